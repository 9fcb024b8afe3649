package org.pivotlab.solver.internal.schedule;

/**
 * The algorithms' parts in a schedule. The next turn goes to the one with the lowest priority
 * value, which is mainly its estimate of the work that it has left. Estimates are often wrong by
 * ten times, so a simplex run's value is kept between two multiples of the work that it has done,
 * and the interior point's rises with what it has done. No algorithm can therefore be kept waiting
 * while another does many times its work.
 */
final class Share {
  /** A simplex run that looks hopeless still gets one part in so many. It is fitted. */
  private static final int MOST_BELIEVED = 30;

  /**
   * Work that is done is no reason to stop, but some must count, or a run that always expects to
   * end soon would starve the others.
   */
  private static final double SUNK = 0.5;

  /**
   * A trial costs about four set-ups before its estimate says anything. One that the model's
   * features speak for may add a fifteenth to the solve, so it waits until the others are expected
   * to cost so many set-ups.
   */
  static final int PROMISING = 60;

  /** One that they speak against wins far less often, and may add a fiftieth. */
  static final int UNPROMISING = 200;

  /**
   * Among three algorithms, the whole work over the winner's cannot pass this whatever the simplex
   * runs claim. Each other stops within one turn of the winner's priority.
   */
  static final double WORST_LOSS = 1 + 1.125 * MOST_BELIEVED * (2 / SUNK);

  /** Unlike that of the simplex method, its cost is known once its factor is ordered. */
  static final Candidate.Priority INTERIOR = (done, left) -> SUNK * done + left;

  /**
   * A run from a given basis gets so many times the work of the solve from scratch. Having a basis
   * then costs at most about one more than this times the work of having none.
   */
  static final double WARM = 1.25;

  /** Less is small beside the memory of the JVM itself. */
  private static final long BYTES_WORTH_FREEING = 10_000_000;

  /** To repeat a run that was given up adds at most one part in so many to the solve. */
  private static final int LEAST_LEAD = 3;

  private Share() {}

  /** Whether to give up a paused run, beside an algorithm that is expected to cost so much. */
  static boolean isWorthRenewing(long done, long bytes, double costOfOther) {
    return bytes > BYTES_WORTH_FREEING && (double) LEAST_LEAD * done < costOfOther;
  }

  /** A run that was given up comes back no later than one that looks hopeless. */
  static Candidate.Priority renewed(long done, double priority) {
    return simplex(Math.max(priority, (double) MOST_BELIEVED * done));
  }

  /** Of a simplex run that begins once the others are expected to cost so much. */
  static Candidate.Priority simplex(double joinsAt) {
    return (done, left) ->
        done == 0 ? joinsAt : Math.min(SUNK * done + left, (double) MOST_BELIEVED * done);
  }
}
