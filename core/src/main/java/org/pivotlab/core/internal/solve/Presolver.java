package org.pivotlab.core.internal.solve;

import java.util.Optional;
import java.util.function.Function;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.strategy.StrategyContext;
import org.pivotlab.core.strategy.StrategyFactory;

/** Shrinks a problem. The solver finds one through the registry, and works without. */
public interface Presolver {
  /** The smaller problem, which has the verdict of the original. */
  Reduction reduce(Problem problem, WorkLimit workLimit);

  /**
   * A much smaller problem whose optimum maps back to an optimal point that need not be a vertex,
   * if the problem has the symmetry for one.
   */
  Optional<Reduction> fold(Problem problem, WorkLimit workLimit);

  /** The service that provides a presolver. */
  abstract class Factory extends StrategyFactory<Presolver> {
    protected Factory(String name, String description, Function<StrategyContext, Presolver> maker) {
      super(name, description, maker);
    }
  }
}
