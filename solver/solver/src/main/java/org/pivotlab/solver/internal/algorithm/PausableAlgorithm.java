package org.pivotlab.solver.internal.algorithm;

import java.util.Optional;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Residuals;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.StrategySet;

/**
 * A way from a problem to an answer that can be taken a turn at a time, by one thread after
 * another.
 */
public interface PausableAlgorithm {
  Algorithm name();

  /** Its own counters and limits. */
  SolveContext context();

  /** Runs for about so much work. A limit may throw {@code SolveStopped}. */
  void advance(long work);

  /** It may well be wrong by a factor of ten. */
  long estimatedWorkLeft();

  /** Looking changes nothing. */
  Residuals residuals();

  /**
   * Present once it has ended: with a verdict, at a limit, or with a numerical failure if it gives
   * up.
   */
  Optional<Answer> answer();

  /** The basis so far, under a status that ends the solve. Empty if it has none. */
  Optional<Answer> stop(Status reason);

  /** Drops all that it holds, the basis too. It gets no further turn. */
  void abandon();

  /** The strategies of its first simplex run, if it has begun one. */
  Optional<StrategySet> strategies();

  /** Whether its next turn can keep several threads busy. */
  default boolean isParallel() {
    return false;
  }
}
