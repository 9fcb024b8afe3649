/**
 * Models that can be solved by hand, with a sheet and a worked key. Start with {@link
 * org.pivotlab.explain.internal.exercise.Exercises}.
 */
@NullMarked
package org.pivotlab.explain.internal.exercise;

import org.jspecify.annotations.NullMarked;
