/**
 * What stands behind an incremental solver. Start with {@link
 * org.pivotlab.solver.internal.incremental.Reoptimizer}.
 */
@NullMarked
package org.pivotlab.solver.internal.incremental;

import org.jspecify.annotations.NullMarked;
