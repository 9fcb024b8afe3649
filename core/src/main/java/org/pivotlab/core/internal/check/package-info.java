/**
 * The one rule for rounded numbers, and the one check of a verdict. {@link Rounding} gives the
 * error of a number, {@link Allowances} adds those up by row and column, and {@link Check} says
 * what some {@link Evidence} proves within them.
 */
@NullMarked
package org.pivotlab.core.internal.check;

import org.jspecify.annotations.NullMarked;
