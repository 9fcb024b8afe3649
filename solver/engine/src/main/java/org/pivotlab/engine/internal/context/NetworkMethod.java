package org.pivotlab.engine.internal.context;

import java.util.Optional;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Choice;
import org.pivotlab.pricing.ArcPricingRule;

/** The service that finds a basis by the network simplex. The solver works without it. */
public interface NetworkMethod {
  /**
   * Empty unless the problem is a network or the dual of one. That takes little time to rule out.
   */
  Optional<NetworkRun> start(Problem problem, Choice<ArcPricingRule> rule, SolveContext context);

  /** One run, made a turn at a time. */
  interface NetworkRun {
    /**
     * Pivots until the count of work has reached a mark. Returns false once there is no more to do.
     */
    boolean advanceTo(long work);

    /**
     * The point so far. It is optimal only if its statuses are a basis too, and else a numerical
     * failure for the general simplex to go on from.
     */
    Answer answer();
  }
}
