/**
 * The simplex kept alive between edits of its model. Start with {@link
 * org.pivotlab.engine.internal.incremental.IncrementalSimplex}.
 */
@NullMarked
package org.pivotlab.engine.internal.incremental;

import org.jspecify.annotations.NullMarked;
