package org.pivotlab.examples;

import static com.google.common.base.Preconditions.checkState;
import static java.lang.Double.NEGATIVE_INFINITY;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.pivotlab.core.Basis;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;
import org.pivotlab.solver.IncrementalSolver;
import org.pivotlab.solver.SolveLimits;
import org.pivotlab.solver.Solver;

/**
 * Depth-first branch and bound for a maximisation. Each child is re-solved from its parent's basis,
 * which the branch made infeasible.
 */
final class BranchAndBound {
  private static final double WHOLE = 1e-6;

  private final IncrementalSolver solver;
  private final LinearProgram model;
  private final double[] lower;
  private final double[] upper;
  double best = NEGATIVE_INFINITY;
  private long nodes;
  private long pivots;

  BranchAndBound(Solver settings, LinearProgram model) {
    this.model = model;
    solver = settings.incremental(model.relaxation());
    lower = IntStream.range(0, model.columnCount()).mapToDouble(model::columnLower).toArray();
    upper = IntStream.range(0, model.columnCount()).mapToDouble(model::columnUpper).toArray();
    explore();
  }

  private void explore() {
    Status status = solver.solve(SolveLimits.none().withCutoff(best));
    nodes++;
    pivots += solver.statistics().iterations();
    if (solver.bound() <= best + WHOLE) {
      return;
    }
    checkState(status == Status.OPTIMAL, "a node ended as %s", status);
    double[] x = solver.values();
    for (int j = 0; j < x.length; j++) {
      if (model.isInteger(j) && Math.abs(x[j] - Math.rint(x[j])) > WHOLE) {
        Basis parent = solver.basis();
        branch(j, Math.ceil(x[j]), upper[j]);
        solver.setBasis(parent);
        branch(j, lower[j], Math.floor(x[j]));
        return;
      }
    }
    best = solver.objective();
  }

  private void branch(int column, double from, double to) {
    double oldLower = lower[column];
    double oldUpper = upper[column];
    setBounds(column, from, to);
    explore();
    setBounds(column, oldLower, oldUpper);
  }

  private void setBounds(int column, double from, double to) {
    lower[column] = from;
    upper[column] = to;
    solver.setColumnBounds(column, from, to);
  }

  /** Items to take or leave, under several capacities that each hold half of them. */
  static LinearProgram knapsack(int count, int capacities) {
    Random random = new Random(1);
    LinearProgramBuilder model = LinearProgram.builder();
    List<Variable> items = model.variables(count, 0, 1);
    items.forEach(item -> model.maximize().add(10 + random.nextInt(90), item.integer(true)));
    for (int i = 0; i < capacities; i++) {
      model
          .constraint()
          .add(random.ints(count, 1, 100).asDoubleStream().toArray(), items)
          .atMost(25.0 * count);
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
