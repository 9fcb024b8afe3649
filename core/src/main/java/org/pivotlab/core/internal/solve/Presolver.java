package org.pivotlab.core.internal.solve;

import java.util.function.Function;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.strategy.StrategyContext;
import org.pivotlab.core.strategy.StrategyFactory;

/** Shrinks a problem. The solver finds one through the registry, and works without. */
public interface Presolver {
  /** The smaller problem, which has the verdict of the original. */
  Reduction reduce(Problem problem, WorkLimit workLimit);

  /** A smaller problem and the way back. */
  interface Reduction {
    Problem problem();

    /**
     * Whether presolve stopped at a sign that there is no optimum, and left the proof to the
     * simplex.
     */
    default boolean isCutShort() {
      return false;
    }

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
