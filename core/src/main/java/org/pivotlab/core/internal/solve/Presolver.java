package org.pivotlab.core.internal.solve;

import java.util.Optional;
import java.util.function.Function;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.strategy.StrategyContext;
import org.pivotlab.core.strategy.StrategyFactory;

/** Shrinks a problem. The solver finds one through the registry, and works without. */
public interface Presolver {
  /**
   * The smaller problem; empty if the original looks infeasible or unbounded, which only a solve of
   * it can prove.
   */
  Optional<Reduction> reduce(Problem problem, Deadline deadline);

  /** A smaller problem and the way back. */
  interface Reduction {
    Problem problem();

    /** The original index of a column or logical of the smaller problem. */
    int originalVariable(int variable);

    /**
     * Maps any basis of the smaller problem to a basis of the original, with its optimum, Farkas
     * vector or ray.
     */
    Answer restore(Answer answer);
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

  /** The service that provides a presolver. */
  abstract class Factory extends StrategyFactory<Presolver> {
    protected Factory(String name, String description, Function<StrategyContext, Presolver> maker) {
      super(name, description, maker);
    }
  }
}
