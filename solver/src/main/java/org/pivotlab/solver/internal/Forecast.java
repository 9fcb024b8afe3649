package org.pivotlab.solver.internal;

/** Follows a route, and guesses now and then how much work it has left. */
final class Forecast {
  /** Each guess reads the whole state, so the next waits until the work has grown by this share. */
  private static final double INTERVAL = 0.2;

  /** Fewer do not show what an iteration costs. */
  private static final int LEAST_ITERATIONS = 20;

  private final Legs legs;
  private long startWork;
  private long lastWork;
  private long lastIterations;
  private long earlierWork;
  private long earlierIterations;
  private long workLeft;

  Forecast(Legs legs) {
    this.legs = legs;
    startWork = legs.context.deadline().work();
  }

  /** Returns whether there is a new guess. */
  boolean update() {
    long iterations = legs.context.statistics().iterations();
    if (iterations < lastIterations + LEAST_ITERATIONS || workDone() < (1 + INTERVAL) * lastWork) {
      return false;
    }
    // Over two intervals, as one may or may not hold a factorisation. The first has the set-up in
    // it.
    double perIteration =
        lastIterations == 0
            ? 0
            : (double) (workDone() - earlierWork) / (iterations - earlierIterations);
    earlierWork = lastIterations == 0 ? workDone() : lastWork;
    earlierIterations = lastIterations == 0 ? iterations : lastIterations;
    lastWork = workDone();
    lastIterations = iterations;
    workLeft = Math.max(lastWork / 2, (long) (perIteration * legs.iterationsLeft()));
    return true;
  }

  /** Does something whose work the route is charged with, but which says nothing of the route. */
  void aside(Runnable task) {
    long before = workDone();
    task.run();
    startWork += workDone() - before;
  }

  long workDone() {
    return legs.context.deadline().work() - startWork;
  }

  /**
   * Often out by a factor of four. It is never less than half of what was done, so a slow route is
   * found out.
   */
  long workLeft() {
    return workLeft;
  }
}
