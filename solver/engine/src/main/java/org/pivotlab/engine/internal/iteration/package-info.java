/**
 * The primal and the dual simplex iteration, and the checks on what strategies choose in them.
 * Start with {@link org.pivotlab.engine.internal.iteration.SimplexIteration}.
 */
@NullMarked
package org.pivotlab.engine.internal.iteration;

import org.jspecify.annotations.NullMarked;
