package org.pivotlab.solver;

import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.ImmutableIntArray;

/**
 * The nonzeros of a row or a column of the tableau, as a {@link Stepper} has it: a basic variable
 * plus the sum of each entry of its row times that nonbasic variable is constant.
 *
 * <p>The variables are the columns, and then the slacks. That of row {@code i} is number {@code
 * columnCount() + i}, and it falls as the row's activity rises.
 *
 * @param variables in ascending order
 * @param entries one for each variable
 */
public record TableauLine(ImmutableIntArray variables, ImmutableDoubleArray entries) {}
