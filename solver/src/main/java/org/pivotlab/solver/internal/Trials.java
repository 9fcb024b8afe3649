package org.pivotlab.solver.internal;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;

/** Decides when a slow route is challenged, by the interior route or by the rival simplex. */
final class Trials {
  /**
   * Nearly all solves end within this many iterations for each row, or each column if those are
   * fewer.
   */
  private static final int USUAL_ITERATIONS = 10;

  /** A simplex run gets this share of the interior route's least work to show that it is short. */
  private static final double GRACE = 0.1;

  /** Fill raises the interior route's least work by this factor, or more. */
  private static final double LEAST_FILL = 1.3;

  /** The interior route is given up after so many times the work that was expected. */
  private static final int OVERRUN = 20;

  /** The interior route takes about this share of its time with a second thread to help it. */
  private static final double HELPED = 0.85;

  /**
   * A forecast is often out by this factor, so a rival is given only the time to win by as much.
   */
  private static final int CLEAR_WIN = 4;

  /**
   * The second thread begins the interior route once that is within this factor of winning. Any
   * sooner, it would too often slow down a simplex run that wins.
   */
  private static final double DOUBT = 1.5;

  private final Problem problem;
  private final Race race;
  private final Legs leader;
  private final Function<Legs, Answer> rival;
  private final Forecast forecast;
  private final InteriorRoute interior;
  private Race.@Nullable Reserve reserve;
  private long nextTrial;
  private boolean triedInterior;
  private boolean racedRival;

  /** Whether the interior route is likely to be entered soon. */
  private boolean interiorInSight = true;

  Trials(Problem problem, Race race, Function<Legs, Answer> rival) {
    this.problem = problem;
    this.race = race;
    this.rival = rival;
    leader = race.leader;
    forecast = new Forecast(leader, problem.rowCount());
    interior = new InteriorRoute(problem, race);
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

  /** It takes over once, when it looks quicker than the rest of the way. */
  private void considerInterior() {
    // Even the least work takes a pass over the matrix to find.
    if (triedInterior || forecast.workDone() <= 4L * problem.matrix().columns().nz_length) {
      return;
    }
    double share = race.isParallel() ? HELPED : 1;
    double least = share * interior.leastWork();
    if (race.isParallel() && forecast.workDone() > GRACE / 4 * least) {
      interior.prepare(forecast.workLeft()); // So that the plan is ready when it is asked for.
    }
    double doubt = race.isParallel() ? DOUBT : 1;
    double hoped = LEAST_FILL * least;
    if (forecast.workDone() <= GRACE * least || doubt * forecast.workLeft() <= hoped) {
      return;
    }
    long expected = interior.expectedWork(forecast.workLeft());
    double cost = share * expected;
    interiorInSight = cost < CLEAR_WIN * forecast.workLeft();
    if (Math.max(cost, hoped) < forecast.workLeft() && forecast.isFoundedOn(GRACE / 2 * cost)) {
      triedInterior = true;
      interiorInSight = false;
      interiorReserve(expected).takeOver();
    } else if (race.isParallel() && cost < doubt * forecast.workLeft()) {
      interiorReserve(expected);
    }
  }

  private Race.Reserve interiorReserve(long expectedWork) {
    if (reserve == null) {
      reserve = race.enterInReserve(interior::travel, OVERRUN * expectedWork);
    }
    return reserve;
  }

  /**
   * Whenever the count of iterations is unusual for the size, and once before if the way is long
   * and the interior route will not need the second thread.
   */
  private void considerRival() {
    if (reserve != null && !triedInterior) {
      return; // It has the second thread.
    }
    if (leader.context.statistics().iterations() >= nextTrial) {
      nextTrial *= 4;
      if (race.isParallel()) {
        race.enterBeside(rival, 2 * forecast.workDone());
      } else {
        race.enterInReserve(rival, forecast.workDone() / 2).takeOver();
      }
    } else if (race.isParallel()
        && !racedRival
        && !interiorInSight
        && forecast.workLeft() > CLEAR_WIN * forecast.workDone()) {
      racedRival = true;

      race.enterBeside(rival, forecast.workLeft() / CLEAR_WIN);
    }
  }
}
