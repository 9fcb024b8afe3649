/**
 * The loops that programs embed a solver for, timed beside CLP and GLOP. Start with {@link
 * org.pivotlab.benchmarks.loops.LoopBenchmark}.
 */
@NullMarked
package org.pivotlab.benchmarks.loops;

import org.jspecify.annotations.NullMarked;
