package org.pivotlab.examples;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.Expression;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;
import org.pivotlab.solver.IncrementalSolver;
import org.pivotlab.solver.Solver;

/**
 * Benders decomposition of {@code min c'x + q'y} with {@code Tx + Wy >= h}, where {@code x} is the
 * first few columns of a model and all columns are at least zero. The master chooses {@code x}. The
 * subproblem answers with a cut: from its duals if it is feasible, and from its Farkas vector if
 * not.
 */
final class Benders {
  private Benders() {}

  /** The minimum of a model whose costs are not negative. */
  static double solve(LinearProgram model, int first) {
    LinearProgramBuilder second = model.toBuilder();
    IncrementalSolver master = Solver.create().incremental(LinearProgram.builder().build());
    for (int j = 0; j < first; j++) {
      second.getVariable(j).remove();
      master.addColumn(model.cost(j), 0, model.columnUpper(j), new int[0], new double[0]);
    }
    int estimate = master.addColumn(1, 0, POSITIVE_INFINITY, new int[0], new double[0]);
    IncrementalSolver sub = Solver.create().incremental(second.build());
    while (master.solve() == Status.OPTIMAL) {
      double[] x = master.values();
      for (int i = 0; i < model.rowCount(); i++) {
        double used = 0;
        for (int j = 0; j < first; j++) {
          used += model.coefficient(i, j) * x[j];
        }
        sub.setRowBounds(i, model.rowLower(i) - used, POSITIVE_INFINITY);
      }
      boolean feasible = sub.solve() == Status.OPTIMAL;
      if (feasible && sub.objective() <= x[estimate] + 1e-9 * (1 + x[estimate])) {
        return master.objective();
      }
      // Either way u'(h - Tx) is at most the estimate, or at most zero.
      double[] u = feasible ? sub.duals() : sub.farkas();
      double[] cut = new double[first + 1];
      Arrays.setAll(
          cut, j -> j == estimate ? (feasible ? 1 : 0) : dot(u, i -> model.coefficient(i, j)));
      master.addRow(
          dot(u, model::rowLower),
          POSITIVE_INFINITY,
          IntStream.rangeClosed(0, first).toArray(),
          cut);
    }
    return POSITIVE_INFINITY;
  }

  private static double dot(double[] u, IntToDoubleFunction entry) {
    return IntStream.range(0, u.length).mapToDouble(i -> u[i] * entry.applyAsDouble(i)).sum();
  }

  /** Capacities are bought first, and then goods are shipped from them to meet the demands. */
  static LinearProgram capacityPlan(int plants, int markets, long seed) {
    Random random = new Random(seed);
    var lp = LinearProgram.builder();
    List<Variable> capacities = lp.variables(plants, 0, 40 * markets);
    List<Constraint> demands =
        IntStream.range(0, markets)
            .mapToObj(k -> lp.constraint().atLeast(5 + random.nextInt(30)))
            .toList();
    for (Variable capacity : capacities) {
      List<Variable> shipped = lp.variables(markets, 0, POSITIVE_INFINITY);
      lp.minimize()
          .add(5 + random.nextInt(10), capacity)
          .add(random.ints(markets, 1, 20).asDoubleStream().toArray(), shipped);
      lp.constraint().add(capacity).atLeast(Expression.sum(shipped));
      IntStream.range(0, markets).forEach(k -> demands.get(k).add(shipped.get(k)));
    }
    return lp.build();
  }

  static void print() {
    LinearProgram model = capacityPlan(6, 20, 1);
    Main.print(
        "Benders gives %.2f, and the whole model %.2f.%n",
        solve(model, 6), Solver.create().solve(model).objective());
  }
}
