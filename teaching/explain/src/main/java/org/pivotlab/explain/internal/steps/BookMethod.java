package org.pivotlab.explain.internal.steps;

import java.util.Arrays;
import java.util.Optional;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.text.Labels;

/** The methods that can be followed by hand. They differ in how they reach a feasible basis. */
public enum BookMethod {
  DP1(
      "DP1",
      "DP1 lowers the sum of the infeasibilities of just those rows that are infeasible now, and needs no artificial variables."),
  ASM(
      "ASM",
      "ASM needs no artificial variables, but keeps each row that was infeasible at the start in its sum until that row's variable leaves the basis."),
  SP1(
      "SP1",
      "SP1, the classical two-phase method, gives each infeasible row an artificial variable, lowers their sum until no column improves it, and then drives out those that are still basic."),
  BIG_M(
      "Big-M",
      "Big-M gives each infeasible row an artificial variable with a huge cost in the objective, passes over any column that nothing blocks, and drives the artificials out once all are zero."),
  X0(
      "the auxiliary method",
      "The auxiliary method adds one and the same variable to every row, and lowers that to zero."),
  DUAL(
      "the dual simplex",
      "The dual simplex keeps the objective row optimal, and lets one infeasible variable after another leave the basis.");

  final String words;
  final String description;

  BookMethod(String words, String description) {
    this.words = words;
    this.description = description;
  }

  public static Optional<BookMethod> of(String label) {
    return Arrays.stream(values()).filter(method -> Labels.of(method).equals(label)).findFirst();
  }

  public Walkthrough walk(LinearProgram model, EnteringRule rule, boolean phase1Only) {
    return new HandSolve(model, this, rule).finish(phase1Only);
  }
}
