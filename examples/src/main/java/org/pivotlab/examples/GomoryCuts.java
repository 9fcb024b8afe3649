package org.pivotlab.examples;

import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.solver.IncrementalSolver;
import org.pivotlab.solver.Solver;
import org.pivotlab.solver.TableauLine;

/**
 * Gomory's mixed-integer cuts, read from rows of the tableau. Each round cuts off the optimum, and
 * the dual simplex finds the next.
 */
final class GomoryCuts {
  /** A cut from a value that is nearly whole would be mostly rounding error. */
  private static final double LEAST_FRACTION = 0.01;

  private GomoryCuts() {}

  /**
   * Adds a cut for each fractional column of the optimum, all of which must be integer, and returns
   * how many.
   */
  static int addCuts(IncrementalSolver solver) {
    LinearProgram model = solver.model();
    Basis basis = solver.basis();
    double[] point = Doubles.concat(solver.values(), solver.activities());
    List<double[]> cuts = new ArrayList<>();
    for (int j = 0; j < model.columnCount(); j++) {
      double fraction = point[j] - Math.floor(point[j]);
      if (Math.min(fraction, 1 - fraction) > LEAST_FRACTION) {
        cuts.add(cut(model, basis, point, solver.tableauRow(j), fraction));
      }
    }
    int[] columns = IntStream.range(0, model.columnCount()).toArray();
    for (double[] cut : cuts) {
      double atOptimum = Arrays.stream(columns).mapToDouble(j -> cut[j] * point[j]).sum();
      solver.addRow(atOptimum + 1 - 1e-7, POSITIVE_INFINITY, columns, cut);
    }
    return cuts.size();
  }

  /**
   * With {@code t} the distances of the nonbasic variables from their bounds, the row is {@code x +
   * sum a t = b}. At every integer point {@code sum g(a) t >= 1}. This returns that sum in terms of
   * the columns.
   */
  private static double[] cut(
      LinearProgram model, Basis basis, double[] point, TableauLine row, double fraction) {
    int n = model.columnCount();
    double[] cut = new double[n];
    for (int k = 0; k < row.variables().length(); k++) {
      int variable = row.variables().get(k);
      BasisStatus status =
          variable < n ? basis.columns().get(variable) : basis.rows().get(variable - n);
      int away = status == BasisStatus.AT_UPPER ? -1 : 1;
      // A slack falls as its row's activity rises.
      double a = (variable < n ? away : -away) * row.entries().get(k);
      double part = a - Math.floor(a);
      double weight =
          variable < n && point[variable] == Math.rint(point[variable])
              ? Math.min(part / fraction, (1 - part) / (1 - fraction))
              : Math.max(a / fraction, -a / (1 - fraction));
      for (int j = 0; j < n; j++) {
        cut[j] +=
            away
                * weight
                * (variable >= n ? model.coefficient(variable - n, j) : variable == j ? 1 : 0);
      }
    }
    return cut;
  }

  static void print() {
    LinearProgram model = BranchAndBound.knapsack(20, 3);
    IncrementalSolver solver = Solver.create().incremental(model.relaxation());
    for (int round = 0; round < 8 && solver.solve() == Status.OPTIMAL; round++) {
      Main.print(
          "bound %.2f with %d cuts%n", solver.objective(), solver.rowCount() - model.rowCount());
      addCuts(solver);
    }
    Main.print("The integer optimum is %.0f.%n", new BranchAndBound(Solver.create(), model).best);
  }
}
