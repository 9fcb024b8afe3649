package org.pivotlab.examples;

import static com.google.common.base.Preconditions.checkState;
import static java.lang.Double.NEGATIVE_INFINITY;

import com.google.common.collect.ImmutableMap;
import java.util.Random;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Status;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;

/**
 * Depth-first branch and bound for a maximisation. Each child is re-solved from its parent's basis,
 * which the branch made infeasible.
 */
final class BranchAndBound {
  private static final double WHOLE = 1e-6;

  private final Solver solver;
  double best = NEGATIVE_INFINITY;
  private long nodes;
  private long pivots;

  BranchAndBound(Solver solver, LinearProgram model) {
    this.solver = solver;
    explore(solver.solve(model));
  }

  private void explore(Solution node) {
    nodes++;
    pivots += node.statistics().iterations();
    checkState(
        node.status() == Status.OPTIMAL || node.status() == Status.INFEASIBLE,
        "a node ended as %s",
        node.status());
    if (node.status() == Status.INFEASIBLE || node.objective() <= best + WHOLE) {
      return;
    }
    LinearProgram model = node.model();
    for (int j = 0; j < model.columnCount(); j++) {
      double value = node.value(j);
      if (model.isInteger(j) && Math.abs(value - Math.rint(value)) > WHOLE) {
        branch(node, j, Math.ceil(value), model.columnUpper(j));
        branch(node, j, model.columnLower(j), Math.floor(value));
        return;
      }
    }
    best = node.objective();
  }

  private void branch(Solution parent, int column, double lower, double upper) {
    LinearProgramBuilder child = parent.model().toBuilder();
    child.getVariable(column).between(lower, upper);
    explore(solver.solve(child.build(), parent.basis()));
  }

  /** Items to take or leave, under several capacities that each hold half of them. */
  static LinearProgram knapsack(int items, int capacities) {
    Random random = new Random(1);
    LinearProgramBuilder model = LinearProgram.builder();
    for (int j = 0; j < items; j++) {
      model
          .maximize()
          .add(10 + random.nextInt(90), model.variable("item" + j).between(0, 1).integer(true));
    }
    for (int i = 0; i < capacities; i++) {
      Constraint capacity = model.constraint("capacity" + i).atMost(25.0 * items);
      for (int j = 0; j < items; j++) {
        capacity.add(1 + random.nextInt(99), model.getVariable(j));
      }
    }
    return model.build();
  }

  static void compare() {
    LinearProgram model = knapsack(50, 10);
    ImmutableMap.of(
            "dp1", Solver.builder().phase1("dp1"), "dual simplex", Solver.builder().phase2("dual"))
        .forEach(
            (name, builder) -> {
              BranchAndBound search = new BranchAndBound(builder.build(), model);
              Main.print(
                  "%-12s optimum %.0f, %d nodes, %.2f pivots a node%n",
                  name, search.best, search.nodes, (double) search.pivots / search.nodes);
            });
  }
}
