/**
 * The scaled matrix, sparse vectors, and the two back ends that solve with a basis. Start with
 * {@link org.pivotlab.algebra.internal.BasisAlgebra}.
 */
@NullMarked
package org.pivotlab.algebra.internal;

import org.jspecify.annotations.NullMarked;
