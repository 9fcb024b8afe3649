package org.pivotlab.solver.internal;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Deadline;
import org.pivotlab.core.internal.solve.Halt;

/**
 * Two routes on one thread. The first goes on alone for as long as its count of iterations is usual
 * for the problem's size. After that the second has a trial now and then, for half the work done so
 * far.
 */
final class Trials {
  /**
   * Nearly all solves end within this many iterations for each row, or each column if those are
   * fewer.
   */
  private static final int USUAL_ITERATIONS = 8;

  private final Legs leader;
  private final Function<Legs, Answer> second;
  private long nextTrial;
  private Legs.@Nullable Finish won;

  private Trials(Legs leader, Function<Legs, Answer> second, int size) {
    this.leader = leader;
    this.second = second;
    nextTrial = 500 + (long) USUAL_ITERATIONS * size;
  }

  static Legs.Finish run(
      Legs legs, Function<Legs, Answer> first, Function<Legs, Answer> second, int size) {
    Trials trials = new Trials(legs, second, size);
    Legs.Finish own = legs.travel(first, trials::holdIfDue);
    return trials.won == null ? own : trials.won;
  }

  private void holdIfDue() {
    if (won == null && leader.context.statistics().iterations() >= nextTrial) {
      nextTrial *= 4;
      Deadline own = leader.context.deadline();
      Legs legs = leader.fork();
      Legs.Finish trial =
          legs.context.deadline().within(own.work() / 2, () -> legs.travel(second, () -> {}));
      own.spend(legs.context.deadline().work() - own.work());
      won = trial.answer().status.isVerdict() ? trial : null;
    }
    if (won != null) {
      throw new Halt(Status.CANCELLED);
    }
  }
}
