/** How a solve is put together. */
@NullMarked
package org.pivotlab.solver.internal;

import org.jspecify.annotations.NullMarked;
