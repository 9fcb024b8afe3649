package org.pivotlab.explain;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.function.Function;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.explain.internal.steps.BookMethod;
import org.pivotlab.explain.internal.steps.EnteringRule;
import org.pivotlab.explain.internal.steps.Replay;
import org.pivotlab.explain.internal.steps.Walkthrough;
import org.pivotlab.solver.Solver;

/** A way through a model that an {@link Explanation} can show. Immutable. */
public final class Method {
  final Function<LinearProgram, Walkthrough> walk;

  private Method(Function<LinearProgram, Walkthrough> walk) {
    this.walk = walk;
  }

  /** The pivots of a solver's strategies, in textbook mode. */
  public static Method of(Solver solver) {
    return new Method(model -> Replay.of(model, solver));
  }

  /**
   * The Big-M method with artificial variables and a symbolic M.
   *
   * @param pricing {@code dantzig} or {@code bland}
   */
  public static Method bigM(String pricing, boolean phase1Only) {
    return byHand(BookMethod.BIG_M, pricing, phase1Only);
  }

  /**
   * The phase 1 of Chv&aacute;tal and Vanderbei, which adds one auxiliary variable x0 to every row.
   *
   * @param pricing {@code dantzig} or {@code bland}
   */
  public static Method auxiliary(String pricing, boolean phase1Only) {
    return byHand(BookMethod.X0, pricing, phase1Only);
  }

  private static Method byHand(BookMethod method, String pricing, boolean phase1Only) {
    checkArgument(
        pricing.equals("dantzig") || pricing.equals("bland"),
        "the method %s takes the pricing rule dantzig or bland, not '%s'",
        method.label,
        pricing);
    return new Method(
        model ->
            method.walk(
                model,
                pricing.equals("bland") ? EnteringRule.BLAND : EnteringRule.DANTZIG,
                phase1Only));
  }
}
