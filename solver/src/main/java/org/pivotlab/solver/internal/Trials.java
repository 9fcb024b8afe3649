package org.pivotlab.solver.internal;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Deadline;
import org.pivotlab.core.internal.solve.Halt;

/**
 * Holds a slow route up, on its own thread, to try another. The interior route is tried once, when
 * it looks quicker than the rest of the way. The rival simplex is tried now and then, for half the
 * work done so far, once the count of iterations is unusual for the problem's size.
 */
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

  final Forecast forecast;
  final InteriorRoute interior;
  private final Problem problem;
  private final Legs leader;
  private final Function<Legs, Answer> rival;
  private long nextTrial;
  private boolean triedInterior;
  private Legs.@Nullable Finish won;

  Trials(Problem problem, Legs leader, Function<Legs, Answer> rival) {
    this.problem = problem;
    this.leader = leader;
    this.rival = rival;
    forecast = new Forecast(leader);
    interior = new InteriorRoute(problem);
    nextTrial = 500 + (long) USUAL_ITERATIONS * Math.min(problem.rowCount(), problem.columnCount());
  }

  /** Follows the leader's route alone. */
  Legs.Finish run(Function<Legs, Answer> route) {
    return winner(
        leader.travel(
            route,
            () -> {
              stopIfLost();
              if (forecast.update()) {
                holdIfDue();
              }
            }));
  }

  Legs.Finish winner(Legs.Finish leaders) {
    return won == null ? leaders : won;
  }

  /** Call with a new forecast. It stops the leader once a trial has reached a verdict. */
  void holdIfDue() {
    if (!triedInterior && interiorStandsAChance(GRACE)) {
      long expected = planInterior();
      if (expected < forecast.workLeft() && forecast.workDone() > GRACE / 2 * expected) {
        triedInterior = true;
        hold(interior::travel, OVERRUN * expected);
      }
    }
    if (won == null && leader.context.statistics().iterations() >= nextTrial) {
      nextTrial *= 4;
      hold(rival, leader.context.deadline().work() / 2);
    }
    stopIfLost();
  }

  void stopIfLost() {
    if (won != null) {
      throw new Halt(Status.CANCELLED);
    }
  }

  boolean interiorStandsAChance(double grace) {
    return forecast.workDone() > 4L * problem.matrix().columns().nz_length
        && forecast.workDone() > grace * interior.leastWork()
        && forecast.workLeft() > 1.3 * interior.leastWork();
  }

  private long planInterior() {
    Legs legs = leader.fork();
    long expected = interior.expectedWork(leader.scaled(problem), forecast.workLeft(), legs);
    leader
        .context
        .deadline()
        .spend(legs.context.deadline().work() - leader.context.deadline().work());
    return expected;
  }

  private void hold(Function<Legs, Answer> route, long budget) {
    Deadline own = leader.context.deadline();
    Legs legs = leader.fork();
    Legs.Finish trial = legs.context.deadline().within(budget, () -> legs.travel(route, () -> {}));
    own.spend(legs.context.deadline().work() - own.work());
    won = trial.answer().status.isVerdict() ? trial : null;
  }

  /**
   * The way of a second thread: the interior route and then the rival simplex. If the factor is so
   * full that the first will take long, the second has a short turn before it.
   */
  Function<Legs, Answer> forSecondThread() {
    var model = leader.scaled(problem);
    long rivalWork = forecast.workLeft();
    return legs -> {
      Answer answer = null;
      long expected;
      try {
        expected = triedInterior ? Long.MAX_VALUE : interior.expectedWork(model, rivalWork, legs);
      } catch (Halt halt) {
        return Answer.stopped(halt.status(), problem, problem.slackBasis());
      }
      if (expected < Long.MAX_VALUE) {
        if (expected > 12 * interior.leastWork()) {
          answer = legs.context.deadline().within(expected / 5, () -> rival.apply(legs));
        }
        if (answer == null || answer.status == Status.NUMERICAL_FAILURE) {
          answer = legs.context.deadline().within(OVERRUN * expected, () -> interior.travel(legs));
        }
      }
      return answer == null || answer.status == Status.NUMERICAL_FAILURE
          ? rival.apply(legs)
          : answer;
    };
  }
}
