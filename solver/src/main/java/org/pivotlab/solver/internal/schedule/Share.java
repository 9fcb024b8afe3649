package org.pivotlab.solver.internal.schedule;

import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.engine.internal.SimplexRun;

/**
 * The algorithms' parts in a schedule. The next turn goes to the one with the lowest priority
 * value, which is mainly its estimate of the work that it has left. Estimates are often wrong by
 * ten times, so a simplex run's value is kept between two multiples of the work that it has done,
 * and the interior point's rises with what it has done. No algorithm can therefore be kept waiting
 * while another does many times its work.
 */
final class Share {
  /** A leader that looks hopeless still gets one part in so many, and a rival half of that. */
  private static final int MOST_BELIEVED = 12;

  /**
   * Work that is done is no reason to stop, but some must count, or a run that always expects to
   * end soon would starve the others.
   */
  private static final double SUNK = 0.5;

  /** A simplex that the model's features speak against wins about one time in five. */
  private static final int HANDICAP = 4;

  /** A rival waits until the others are expected to cost so many times its setting up. */
  private static final int SET_UPS_BEFORE_TRIAL = 100;

  /**
   * Among three algorithms, the whole work over the winner's cannot pass this whatever the simplex
   * runs claim. Each other stops within one turn of the winner's priority.
   */
  static final double WORST_LOSS = 1 + 1.125 * 2 * MOST_BELIEVED * (2 / SUNK);

  /** Of the algorithm that the model's features speak for. */
  static final Candidate.Priority LEADER =
      (done, left) -> Math.min(SUNK * done + left, (double) MOST_BELIEVED * done);

  /** Unlike that of the simplex method, its cost is known once its factor is ordered. */
  static final Candidate.Priority INTERIOR = (done, left) -> SUNK * done + left;

  /**
   * A run from a given basis gets so many times the work of the solve from scratch. Having a basis
   * then costs at most about one more than this times the work of having none.
   */
  static final double WARM = 1.25;

  private Share() {}

  /** Of a simplex run that the features speak against. */
  static Candidate.Priority rival(Problem problem) {
    double first = (double) SET_UPS_BEFORE_TRIAL * SimplexRun.setUpWork(problem);
    return (done, left) ->
        done == 0 ? first : Math.min(HANDICAP * (SUNK * done + left), 2.0 * MOST_BELIEVED * done);
  }
}
