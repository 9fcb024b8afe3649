/** The CPLEX LP format. Start with {@link org.pivotlab.io.internal.lp.LpReader}. */
@NullMarked
package org.pivotlab.io.internal.lp;

import org.jspecify.annotations.NullMarked;
