package org.pivotlab.engine.internal.context;

import java.util.Optional;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Residuals;

/**
 * The service that finds a basis by an interior-point method and a crossover. The solver works
 * without it.
 */
public interface InteriorMethod {
  /** A run that makes no factor of more than so many bytes. */
  InteriorRun start(WorkingModel model, long mostBytes, SolveContext context);

  /** The work of a run whose factor has little fill. */
  long leastWork(int rows, int columns, int entries);

  /** The optimum that the crossover ended on, and the factor of its basis. */
  record Result(Answer optimum, WarmStartState factor) {}

  /** One run, made a step at a time. */
  interface InteriorRun {
    /** Begins with the crossover, from optimal values and duals whose statuses need be no basis. */
    void skipPathTo(Answer optimum);

    /** Returns false once there is no more to do. */
    boolean step();

    long estimatedWorkLeft();

    /** Whether the cost of the next iteration is still being found out. */
    boolean isOrdering();

    /** Whether the next step can keep several threads busy. */
    boolean isParallel();

    Residuals residuals();

    /** Empty until the end, and then if no optimum was approached, which proves nothing. */
    Optional<Result> result();
  }
}
