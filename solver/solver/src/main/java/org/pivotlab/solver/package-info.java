/** The solver, its solutions, and the analyses that start from them. */
@NullMarked
package org.pivotlab.solver;

import org.jspecify.annotations.NullMarked;
