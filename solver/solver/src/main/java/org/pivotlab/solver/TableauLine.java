package org.pivotlab.solver;

import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.ImmutableIntArray;

/**
 * The nonzeros of a row or a column of the tableau. Variables are the columns, and then the rows'
 * activities: that of row {@code i} is {@code columnCount() + i}.
 *
 * <p>At every point, a basic variable equals the sum over its row of each rate times that nonbasic
 * variable. A nonbasic variable's column gives the same rates for all the basic variables.
 *
 * @param variables in ascending order
 * @param rates one for each variable
 */
public record TableauLine(ImmutableIntArray variables, ImmutableDoubleArray rates) {}
