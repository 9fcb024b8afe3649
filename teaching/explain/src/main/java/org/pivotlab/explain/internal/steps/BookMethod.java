package org.pivotlab.explain.internal.steps;

import java.util.Arrays;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.solver.Solver;

/** The methods that can be followed by hand. They differ in how they reach a feasible basis. */
public enum BookMethod {
  DP1("dp1"),
  ASM("asm"),
  SP1("sp1"),
  BIG_M("big-m"),
  X0("x0"),
  DUAL("dual");

  public final String label;

  BookMethod(String label) {
    this.label = label;
  }

  public static BookMethod of(String label) {
    return Arrays.stream(values())
        .filter(method -> method.label.equals(label))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("unknown method '" + label + "'"));
  }

  /**
   * The solver's own pivots, except for the two methods that it lacks: it has no symbolic M, and no
   * variable in every row.
   */
  public Walkthrough walk(LinearProgram model, EnteringRule rule, boolean phase1Only) {
    if (this == BIG_M || this == X0) {
      return new HandSolve(model, this, rule).finish(phase1Only);
    }
    String pricing = rule == EnteringRule.BLAND ? "bland" : "dantzig";
    return Replay.of(
        model,
        (this == DUAL
                ? Solver.builder().dualPricing(pricing)
                : Solver.builder().phase1(label).pricing(pricing))
            .phase1Only(phase1Only)
            .build());
  }
}
