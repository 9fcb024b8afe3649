/** Pivotlab in place of Commons Math's SimplexSolver. */
@NullMarked
package org.pivotlab.commonsmath;

import org.jspecify.annotations.NullMarked;
