/** How a solve is put together. Start with {@link org.pivotlab.solver.internal.Solve}. */
@NullMarked
package org.pivotlab.solver.internal;

import org.jspecify.annotations.NullMarked;
