/**
 * The algorithms, each of which can be paused. Start with {@link
 * org.pivotlab.solver.internal.algorithm.PausableAlgorithm}.
 */
@NullMarked
package org.pivotlab.solver.internal.algorithm;

import org.jspecify.annotations.NullMarked;
