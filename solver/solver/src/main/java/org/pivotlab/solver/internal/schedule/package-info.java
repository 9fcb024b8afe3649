/**
 * Which algorithm gets the next turn, and on which thread. Start with {@link
 * org.pivotlab.solver.internal.schedule.Scheduler}.
 */
@NullMarked
package org.pivotlab.solver.internal.schedule;

import org.jspecify.annotations.NullMarked;
