/**
 * The entrance to the simplex method. Start with {@link org.pivotlab.engine.internal.SimplexRun},
 * which goes through phase 1, phase 2 and the clean-up. Other modules use this package and {@code
 * context}, and never see the arrays of the state.
 */
@NullMarked
package org.pivotlab.engine.internal;

import org.jspecify.annotations.NullMarked;
