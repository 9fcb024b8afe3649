/**
 * A basis with its values and reduced costs, and the ways to change and read it. Start with {@link
 * org.pivotlab.engine.internal.state.SimplexState}.
 */
@NullMarked
package org.pivotlab.engine.internal.state;

import org.jspecify.annotations.NullMarked;
