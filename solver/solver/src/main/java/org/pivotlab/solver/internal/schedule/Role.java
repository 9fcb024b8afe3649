package org.pivotlab.solver.internal.schedule;

/**
 * An algorithm's part in a schedule. The next turn goes to the one with the lowest {@link
 * #priority}: the work that it is expected to have left, and some of what it has done. One that
 * overruns its estimate so hands the turn back.
 *
 * <p>Estimates are often wrong by ten times, so each algorithm also has a floor: the work that the
 * solve is known to take if it runs alone. It is owed the turn once the whole work is {@link
 * #patience} times its floor, and the lowest floor goes first.
 *
 * <p>That bounds the loss. Let {@code F} be the work of the solve with the best algorithm alone,
 * which its floor never passes. The last turn that is not owed begins at a whole work {@code T <
 * 9.2F}, with every floor above {@code T / 9.2}, and a turn adds at most a sixteenth. After it,
 * each of the {@code k <= 3} others is served only until its floor is {@code 17F / 16}. The sum is
 * at most {@code 9.8F + kF / 16}, but for a step that cannot be cut, such as one factorisation.
 */
enum Role {
  /** The one that the model's shape speaks for, or the only one. It has the first turn. */
  LEADER,

  /**
   * Another simplex method. The shape speaks against it, so it is taken to need at least as much
   * again as it has done, and never gets far ahead of the leader.
   */
  TRIAL,

  /**
   * Its estimate rests on the pattern of its factor. That is good enough to give it a floor, and to
   * hold against it only the work beyond what it first expected.
   */
  INTERIOR,

  /** A run from a given basis. */
  WARM,

  /** It runs only if all the others give up. */
  FALLBACK;

  /** The whole work over that with the best algorithm alone stays below this. */
  static final double WORST_LOSS = 10;

  /** A trial does at most so many times the work of the leader. */
  static final int MOST_AHEAD = 2;

  /**
   * A trial that has not begun is expected to take so many set-ups, as a run of some length does.
   */
  private static final int SET_UPS_OF_A_TRIAL = 150;

  /**
   * The interior point takes at least one part in so many of its estimate, which is seven
   * iterations.
   */
  private static final int SUREST_PART = 4;

  /**
   * What is known of an algorithm's work.
   *
   * @param left as it estimates now
   * @param expected as it estimated before its first iteration
   * @param setUp that of a simplex run on its problem
   */
  record Progress(long done, long left, long expected, long setUp) {}

  /**
   * A warm start gets five parts in nine, so that a basis of no use costs little more than twice
   * the work of having none.
   */
  double patience() {
    return switch (this) {
      case LEADER, TRIAL, INTERIOR -> 9.2;
      case WARM -> 1.8;
      case FALLBACK -> Double.POSITIVE_INFINITY;
    };
  }

  /** The lower the sooner. */
  double priority(Progress work) {
    double done = (double) work.done;
    double left = (double) work.left;
    return switch (this) {
      case LEADER -> done / 2 + left;
      case TRIAL ->
          done
              + Math.max(left, done > 0 ? done : (double) SET_UPS_OF_A_TRIAL * (double) work.setUp);
      case INTERIOR -> Math.max(0, done - (double) work.expected) + left;
      case WARM, FALLBACK -> Double.MAX_VALUE;
    };
  }

  /** Without the work that all the algorithms on the presolved model share. */
  long floor(Progress work) {
    return this == INTERIOR ? work.done + work.left / SUREST_PART : Math.max(work.done, work.setUp);
  }
}
