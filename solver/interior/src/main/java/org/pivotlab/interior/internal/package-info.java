/**
 * A primal-dual interior-point method, and the crossover from its point to a basis. Start with
 * {@link org.pivotlab.interior.internal.InteriorStart}.
 */
@NullMarked
package org.pivotlab.interior.internal;

import org.jspecify.annotations.NullMarked;
