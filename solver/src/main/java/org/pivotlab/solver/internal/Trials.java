package org.pivotlab.solver.internal;

import java.util.function.Function;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Deadline;

/** Decides when a slow route is challenged, by the interior route or by the rival simplex. */
final class Trials {
  /**
   * Nearly all solves end within this many iterations for each row, or each column if those are
   * fewer.
   */
  private static final int USUAL_ITERATIONS = 8;

  /** A simplex run gets this share of the interior route's least work to show that it is short. */
  private static final double GRACE = 0.2;

  /** The interior route is given up after so many times the work that was expected. */
  private static final int OVERRUN = 20;

  /**
   * A simplex run that beats the interior route mostly does so within this share of that one's
   * expected work.
   */
  private static final double LEAD = 0.75;

  /** On a thread of its own, the rival simplex is given the time to win by this factor. */
  private static final int CLEAR_WIN = 4;

  private final Problem problem;
  private final Race race;
  private final Legs leader;
  private final Function<Legs, Answer> rival;
  private final Forecast forecast;
  private final InteriorRoute interior;
  private long nextTrial;
  private boolean triedInterior;
  private boolean racedRival;

  Trials(Problem problem, Race race, Function<Legs, Answer> rival) {
    this.problem = problem;
    this.race = race;
    this.rival = rival;
    leader = race.leader;
    forecast = new Forecast(leader);
    interior = new InteriorRoute(problem);
    nextTrial = 500 + (long) USUAL_ITERATIONS * Math.min(problem.rowCount(), problem.columnCount());
  }

  Legs.Finish run(Function<Legs, Answer> route) {
    return race.run(
        route,
        () -> {
          if (forecast.update()) {
            forecast.aside(this::considerInterior);
            forecast.aside(this::considerRival);
          }
        });
  }

  /**
   * Once, when it looks quicker than the rest of the way; beside the leader, also when in doubt.
   */
  private void considerInterior() {
    double workLeft = (race.isParallel() ? 1.5 : 1) * forecast.workLeft();
    // Even the least work takes a pass over the matrix to find.
    if (triedInterior
        || forecast.workDone() <= 4L * problem.matrix().columns().nz_length
        || forecast.workDone() <= GRACE * interior.leastWork()
        || workLeft <= 1.3 * interior.leastWork()) {
      return;
    }
    long expected = planInterior();
    if (expected < workLeft && forecast.workSeen() > GRACE / 2 * expected) {
      triedInterior = true;
      race.enter(interior::travel, OVERRUN * expected, (long) (LEAD * expected));
    }
  }

  /** Under other counters, so that the leader's referee is not asked meanwhile. */
  private long planInterior() {
    Legs legs = leader.fork();
    long expected = interior.expectedWork(leader.scaled(problem), forecast.workLeft(), legs);
    Deadline own = leader.context.deadline();
    own.spend(legs.context.deadline().work() - own.work());
    return expected;
  }

  /**
   * Whenever the count of iterations is unusual for the size, and once before if a thread is idle.
   */
  private void considerRival() {
    if (leader.context.statistics().iterations() >= nextTrial) {
      nextTrial *= 4;
      race.enter(
          rival,
          race.isParallel() ? 2 * forecast.workDone() : forecast.workDone() / 2,
          Long.MAX_VALUE);
    } else if (race.isParallel()
        && !racedRival
        && !triedInterior
        && forecast.workDone() > 2 * GRACE * interior.leastWork()
        && forecast.workLeft() > CLEAR_WIN * forecast.workDone()) {
      racedRival = true;
      race.enter(rival, forecast.workLeft() / CLEAR_WIN, Long.MAX_VALUE);
    }
  }
}
