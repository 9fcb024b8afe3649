package org.pivotlab.solver.internal;

import org.pivotlab.engine.internal.SimplexRun;

/** Follows a algorithm, and guesses now and then how much work it has left. */
final class WorkEstimate {
  /** Each guess reads the whole state, so the next waits until the work has grown by this share. */
  private static final double INTERVAL = 0.2;

  /** Fewer do not show what an iteration costs. */
  private static final int LEAST_ITERATIONS = 20;

  /** Infeasible rows that are falling steadily mostly do so a little more slowly later on. */
  private static final double SLOWING = 1.3;

  /** Before one iteration for so many rows, a guess shows mostly the cost of starting. */
  private static final int ROWS_PER_EARLY_ITERATION = 50;

  private final SimplexDriver driver;
  private final int rows;
  private long startWork;
  private Sample last = new Sample(0, 0, 0);
  private Sample earlier = last;
  private long setUpWork;
  private long workLeft;

  private record Sample(long work, long iterations, int infeasibleRows) {}

  WorkEstimate(SimplexDriver driver, int rows) {
    this.driver = driver;
    this.rows = rows;
    startWork = driver.context.workLimit().work();
  }

  /** Returns whether there is a new guess. */
  boolean update() {
    long iterations = driver.context.statistics().iterations();
    if (iterations < last.iterations + LEAST_ITERATIONS
        || workDone() < (1 + INTERVAL) * last.work) {
      return false;
    }
    Sample now =
        new Sample(
            workDone(), iterations, driver.running().map(SimplexRun::rowsToRepair).orElse(0));
    boolean first = last.iterations == 0;
    setUpWork = first ? now.work : setUpWork;
    workLeft = Math.max(now.work / 2, first ? 0 : extrapolate(earlier, now));
    earlier = first ? now : last;
    last = now;
    return true;
  }

  /** Over two intervals, as one may or may not hold a factorisation. */
  private long extrapolate(Sample from, Sample to) {
    double iterations = (double) (to.iterations - from.iterations);
    double left = driver.running().map(SimplexRun::iterationsLeft).orElse(0.0);
    int repaired = from.infeasibleRows - to.infeasibleRows;
    if (repaired > 0 && to.infeasibleRows > 0) {
      left = Math.min(left, SLOWING * iterations * to.infeasibleRows / repaired);
    }
    return (long) (left * (to.work - from.work) / iterations);
  }

  /**
   * Does something whose work the algorithm is charged with, but which says nothing of the
   * algorithm.
   */
  void aside(Runnable task) {
    long before = workDone();
    task.run();
    startWork += workDone() - before;
  }

  long workDone() {
    return driver.context.workLimit().work() - startWork;
  }

  /**
   * Whether the algorithm is well under way, and has done so much work besides that of starting.
   */
  boolean isFoundedOn(double work) {
    return workDone() - setUpWork > work && ROWS_PER_EARLY_ITERATION * last.iterations > rows;
  }

  /**
   * Often out by a factor of four. It is never less than half of what was done, so a slow algorithm
   * is found out.
   */
  long workLeft() {
    return workLeft;
  }
}
