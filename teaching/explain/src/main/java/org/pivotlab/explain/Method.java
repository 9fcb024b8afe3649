package org.pivotlab.explain;

import java.util.Optional;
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
   * A method of the books, every step of which is worked out in fractions.
   *
   * @param name {@code dp1}, {@code sp1}, {@code asm}, {@code big-m} with a symbolic M, {@code x0}
   *     or {@code dual}
   * @param pricing {@code dantzig} or {@code bland}
   * @return empty for any other name or rule
   */
  public static Optional<Method> byHand(String name, String pricing, boolean phase1Only) {
    return BookMethod.of(name)
        .flatMap(
            method ->
                EnteringRule.of(pricing)
                    .filter(rule -> rule != EnteringRule.ANY)
                    .map(rule -> new Method(model -> method.walk(model, rule, phase1Only))));
  }
}
