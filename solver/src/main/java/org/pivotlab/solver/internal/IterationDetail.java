package org.pivotlab.solver.internal;

import java.util.Map;
import org.pivotlab.core.Iteration;

/** What a replay needs to know of an iteration beyond its pivot. Every {@link Iteration} is one. */
public interface IterationDetail extends Iteration {
  /** Whether it was an iteration of the dual simplex. */
  boolean isDual();

  /** By variable, the nonzero costs under which it was priced. */
  Map<Integer, Double> workingCosts();

  /** 1 if a primal iteration raised the engine's entering variable, and -1 if it lowered it. */
  int direction();

  /** Whether the method chose the pivot itself. */
  boolean wasForced();

  /** Whether the model's costs counted beside the working costs. */
  boolean weighedCosts();
}
