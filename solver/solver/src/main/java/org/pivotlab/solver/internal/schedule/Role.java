package org.pivotlab.solver.internal.schedule;

/**
 * An algorithm's part in a schedule. The next turn goes to the one that is expected to have the
 * least work left, with half of the work that it has done counted too, and for a trial all of it.
 * One that overruns its estimate so hands the turn back.
 *
 * <p>Estimates are often wrong by ten times, so each algorithm also has a floor: the work that the
 * solve is known to take if it runs alone. It is owed the turn once the whole work is {@link
 * #patience} times its floor, and the lowest floor goes first.
 *
 * <p>That bounds the loss. Let {@code F} be the work of the solve with the best algorithm alone,
 * which its floor never passes. The last turn that is not owed begins at a whole work {@code T <
 * 8.5F}, with every floor above {@code T / 8.5}, and a turn adds at most an eighth. After it, each
 * of the {@code k <= 3} others is served only until its floor is {@code 9F / 8}. The sum is at most
 * {@code 9.6F + kF / 8}, but for a step that cannot be cut, such as one factorisation.
 */
enum Role {
  /** The one that the model's shape speaks for, or the only one. It has the first turn. */
  LEADER(8.5),

  /**
   * Another simplex method. Its first estimates are far too low, so it begins only when it is owed
   * a turn, and never gets far ahead of the leader.
   */
  TRIAL(8.5),

  /** Its estimate rests on the pattern of its factor, and is good enough to give it a floor. */
  INTERIOR(8.5),

  /**
   * A run from a given basis. It gets five parts in nine, so that a basis of no use costs little
   * more than twice the work of having none.
   */
  WARM(1.8),

  /** It runs only if all the others give up. */
  FALLBACK(Double.POSITIVE_INFINITY);

  /** The whole work over that with the best algorithm alone stays below this. */
  static final double WORST_LOSS = 10;

  /** A trial does at most so many times the work of the leader. */
  static final int MOST_AHEAD = 2;

  /**
   * The interior point takes at least one part in so many of its estimate, which is seven
   * iterations.
   */
  private static final int SUREST_PART = 4;

  final double patience;

  Role(double patience) {
    this.patience = patience;
  }

  /** The lower the sooner. */
  double priority(long done, long estimatedLeft) {
    return this == FALLBACK || this == WARM || (this == TRIAL && done == 0)
        ? Double.MAX_VALUE
        : (this == TRIAL ? (double) done : done / 2.0) + (double) estimatedLeft;
  }

  /** Without the work that all the algorithms on the presolved model share. */
  long floor(long done, long estimatedLeft, long setUpWork) {
    return this == INTERIOR ? done + estimatedLeft / SUREST_PART : Math.max(done, setUpWork);
  }
}
