/**
 * A basis solved in double-double or in rational arithmetic, and the simplex method in the latter.
 * Start with {@link org.pivotlab.proof.internal.vertex.Vertex}.
 */
@NullMarked
package org.pivotlab.proof.internal.vertex;

import org.jspecify.annotations.NullMarked;
