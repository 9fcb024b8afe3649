package org.pivotlab.solver.internal;

/** Follows a route, and guesses now and then how much work it has left. */
final class Forecast {
  /** Each guess reads the whole state, so the next waits until the work has grown by this share. */
  private static final double INTERVAL = 0.2;

  /** Fewer do not show what an iteration costs. */
  private static final int LEAST_ITERATIONS = 20;

  private final Legs legs;
  private final long startWork;
  private long lastWork;
  private long lastIterations;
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
    // The first interval has the set-up in it.
    double perIteration =
        lastIterations == 0 ? 0 : (double) (workDone() - lastWork) / (iterations - lastIterations);
    lastWork = workDone();
    lastIterations = iterations;
    workLeft = Math.max(lastWork, (long) (perIteration * legs.iterationsLeft()));
    return true;
  }

  long workDone() {
    return legs.context.deadline().work() - startWork;
  }

  /**
   * Often out by a factor of four. It is never less than was done, so a slow route is found out.
   */
  long workLeft() {
    return workLeft;
  }
}
