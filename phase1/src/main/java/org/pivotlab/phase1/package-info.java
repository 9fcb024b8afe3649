/** Phase-1 methods, and {@link org.pivotlab.phase1.FeasibleBasis} to run one alone. */
@NullMarked
package org.pivotlab.phase1;

import org.jspecify.annotations.NullMarked;
