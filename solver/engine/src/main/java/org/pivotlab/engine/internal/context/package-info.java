/**
 * What a simplex run is given and leaves behind: the scaled model, strategies, limits and counters.
 * Start with {@link org.pivotlab.engine.internal.context.WorkingModel}.
 */
@NullMarked
package org.pivotlab.engine.internal.context;

import org.jspecify.annotations.NullMarked;
