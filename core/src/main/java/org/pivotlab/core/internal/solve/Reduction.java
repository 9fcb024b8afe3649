package org.pivotlab.core.internal.solve;

import org.pivotlab.core.internal.model.Problem;

/**
 * A smaller problem, and the way from its answers back to the original. Presolve makes one, and so
 * does each round of sifting.
 */
public interface Reduction {
  Problem problem();

  /** The original index of a column or logical of the smaller problem. */
  int originalVariable(int variable);

  /**
   * Maps a basis of the smaller problem to a basis of the original, with its point and multipliers.
   */
  Answer restore(Answer answer);

  /**
   * Whether presolve stopped at a sign that there is no optimum, and left the proof to the simplex.
   */
  default boolean isCutShort() {
    return false;
  }

  /** This reduction, followed by one of its problem. */
  default Reduction then(Reduction next) {
    return new Chain(this, next);
  }

  /** Two reductions in a row. */
  record Chain(Reduction first, Reduction second) implements Reduction {
    @Override
    public Problem problem() {
      return second.problem();
    }

    @Override
    public int originalVariable(int variable) {
      return first.originalVariable(second.originalVariable(variable));
    }

    @Override
    public Answer restore(Answer answer) {
      return first.restore(second.restore(answer));
    }
  }

  /** No reduction at all. */
  record Unchanged(Problem problem) implements Reduction {
    @Override
    public int originalVariable(int variable) {
      return variable;
    }

    @Override
    public Answer restore(Answer answer) {
      return answer;
    }
  }
}
