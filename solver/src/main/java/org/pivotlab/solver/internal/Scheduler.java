package org.pivotlab.solver.internal;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;

/**
 * Decides when a slow algorithm is challenged, by the interior algorithm or by the rival simplex.
 */
final class Scheduler {
  /**
   * Nearly all solves end within this many iterations for each row, or each column if those are
   * fewer.
   */
  private static final int USUAL_ITERATIONS = 10;

  /**
   * A simplex run gets this share of the interior algorithm's least work to show that it is short.
   */
  private static final double GRACE = 0.1;

  /** Fill raises the interior algorithm's least work by this factor, or more. */
  private static final double LEAST_FILL = 1.3;

  /** The interior algorithm is given up after so many times the work that was expected. */
  private static final int OVERRUN = 20;

  /** The interior algorithm takes about this share of its time with a second thread to help it. */
  private static final double HELPED = 0.85;

  /**
   * A estimate is often out by this factor, so a rival is given only the time to win by as much.
   */
  private static final int CLEAR_WIN = 4;

  /**
   * The second thread begins the interior algorithm once that is within this factor of winning. Any
   * sooner, it would too often slow down a simplex run that wins.
   */
  private static final double DOUBT = 1.5;

  private final Problem problem;
  private final ConcurrentSolve concurrent;
  private final SimplexDriver leader;
  private final Function<SimplexDriver, Answer> rival;
  private final WorkEstimate estimate;
  private final InteriorAlgorithm interior;
  private ConcurrentSolve.@Nullable Speculation speculation;
  private long nextTrial;
  private boolean triedInterior;
  private boolean racedRival;

  /** Whether the interior algorithm is likely to be entered soon. */
  private boolean interiorInSight = true;

  Scheduler(Problem problem, ConcurrentSolve concurrent, Function<SimplexDriver, Answer> rival) {
    this.problem = problem;
    this.concurrent = concurrent;
    this.rival = rival;
    leader = concurrent.leader;
    estimate = new WorkEstimate(leader, problem.rowCount());
    interior = new InteriorAlgorithm(problem, concurrent);
    nextTrial = 500 + (long) USUAL_ITERATIONS * Math.min(problem.rowCount(), problem.columnCount());
  }

  SimplexDriver run(Function<SimplexDriver, Answer> algorithm) {
    return concurrent.run(
        algorithm,
        () -> {
          if (estimate.update()) {
            estimate.aside(this::considerInterior);
            estimate.aside(this::considerRival);
          }
        });
  }

  /** It takes over once, when it looks quicker than the rest of the way. */
  private void considerInterior() {
    // Even the least work takes a pass over the matrix to find.
    if (triedInterior || estimate.workDone() <= 4L * problem.matrix().columns().nz_length) {
      return;
    }
    double share = concurrent.isParallel() ? HELPED : 1;
    double least = share * interior.leastWork();
    if (concurrent.isParallel() && estimate.workDone() > GRACE / 4 * least) {
      interior.prepare(estimate.workLeft()); // So that the plan is ready when it is asked for.
    }
    double doubt = concurrent.isParallel() ? DOUBT : 1;
    double hoped = LEAST_FILL * least;
    if (estimate.workDone() <= GRACE * least || doubt * estimate.workLeft() <= hoped) {
      return;
    }
    long expected = interior.expectedWork(estimate.workLeft());
    double cost = share * expected;
    interiorInSight = cost < CLEAR_WIN * estimate.workLeft();
    if (Math.max(cost, hoped) < estimate.workLeft() && estimate.isFoundedOn(GRACE / 2 * cost)) {
      triedInterior = true;
      interiorInSight = false;
      speculativeInterior(expected).takeOver();
    } else if (concurrent.isParallel() && cost < doubt * estimate.workLeft()) {
      speculativeInterior(expected);
    }
  }

  private ConcurrentSolve.Speculation speculativeInterior(long expectedWork) {
    if (speculation == null) {
      speculation = concurrent.startSpeculatively(interior::solve, OVERRUN * expectedWork);
    }
    return speculation;
  }

  /**
   * Whenever the count of iterations is unusual for the size, and once before if the way is long
   * and the interior algorithm will not need the second thread.
   */
  private void considerRival() {
    if (speculation != null && !triedInterior) {
      return; // It has the second thread.
    }
    if (leader.context.statistics().iterations() >= nextTrial) {
      nextTrial *= 4;
      if (concurrent.isParallel()) {
        concurrent.enterBeside(rival, 2 * estimate.workDone());
      } else {
        concurrent.startSpeculatively(rival, estimate.workDone() / 2).takeOver();
      }
    } else if (concurrent.isParallel()
        && !racedRival
        && !interiorInSight
        && estimate.workLeft() > CLEAR_WIN * estimate.workDone()) {
      racedRival = true;

      concurrent.enterBeside(rival, estimate.workLeft() / CLEAR_WIN);
    }
  }
}
