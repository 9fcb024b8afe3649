package org.pivotlab.examples;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;
import org.pivotlab.solver.IncrementalSolver;
import org.pivotlab.solver.Solver;

/**
 * Dantzig-Wolfe decomposition of a minimisation whose first few rows, {@code Dx <= b}, link blocks
 * that are otherwise apart. The master mixes the vertices and rays that the blocks propose under
 * its prices. Here the origin is feasible, so the master starts with it.
 */
final class DantzigWolfe {
  private DantzigWolfe() {}

  /** The minimum of a model whose blocks are so many columns wide. */
  static double solve(LinearProgram model, int links, int width) {
    IncrementalSolver master = Solver.create().incremental(LinearProgram.builder().build());
    IntStream.range(0, links)
        .forEach(
            i -> master.addRow(NEGATIVE_INFINITY, model.rowUpper(i), new int[0], new double[0]));
    List<IncrementalSolver> blocks = new ArrayList<>();
    for (int from = 0; from < model.columnCount(); from += width) {
      blocks.add(Solver.create().incremental(block(model, links, from, from + width)));
      // The shares of its vertices add up to one, and the origin has the rest.
      master.addRow(NEGATIVE_INFINITY, 1, new int[0], new double[0]);
    }
    for (int columns = -1; columns < master.columnCount() && master.solve() == Status.OPTIMAL; ) {
      columns = master.columnCount();
      double[] prices = master.duals();
      for (int b = 0; b < blocks.size(); b++) {
        IncrementalSolver block = blocks.get(b);
        int from = b * width;
        for (int j = 0; j < width; j++) {
          int column = from + j;
          block.setCost(
              j,
              model.cost(column)
                  - dot(Arrays.copyOf(prices, links), i -> model.coefficient(i, column)));
        }
        boolean isRay = block.solve() == Status.UNBOUNDED;
        if (isRay || block.objective() < prices[links + b] - 1e-7) {
          double[] x = isRay ? block.ray() : block.values();
          int share = links + b;
          double[] entries = new double[master.rowCount()];
          Arrays.setAll(
              entries,
              i ->
                  i < links
                      ? dot(x, j -> model.coefficient(i, from + j))
                      : i == share && !isRay ? 1 : 0);
          master.addColumn(
              dot(x, j -> model.cost(from + j)),
              0,
              Double.POSITIVE_INFINITY,
              IntStream.range(0, entries.length).toArray(),
              entries);
        }
      }
    }
    return master.objective();
  }

  /** The other blocks' rows are left empty, and hold. */
  private static LinearProgram block(LinearProgram model, int links, int from, int stop) {
    LinearProgramBuilder block = model.toBuilder();
    IntStream.range(0, links).forEach(i -> block.getConstraint(i).remove());
    IntStream.range(0, model.columnCount())
        .filter(j -> j < from || j >= stop)
        .forEach(j -> block.getVariable(j).remove());
    return block.build();
  }

  private static double dot(double[] x, IntToDoubleFunction entry) {
    return IntStream.range(0, x.length).mapToDouble(k -> x[k] * entry.applyAsDouble(k)).sum();
  }

  /** Workshops that share three resources. Without those, some could make a profit for ever. */
  static LinearProgram workshops(int count, int products, long seed) {
    Random random = new Random(seed);
    var lp = LinearProgram.builder();
    List<Constraint> shared =
        IntStream.range(0, 3).mapToObj(k -> lp.constraint().atMost(100 * count)).toList();
    for (int shop = 0; shop < count; shop++) {
      List<Variable> made = lp.variables(products, 0, Double.POSITIVE_INFINITY);
      lp.minimize().add(random.ints(products, -20, 0).asDoubleStream().toArray(), made);
      shared.forEach(row -> row.add(random.ints(products, 1, 9).asDoubleStream().toArray(), made));
      IntStream.range(0, 3)
          .forEach(
              k ->
                  lp.constraint()
                      .add(random.ints(products, -4, 9).asDoubleStream().toArray(), made)
                      .atMost(40));
    }
    return lp.build();
  }

  static void print() {
    LinearProgram model = workshops(5, 6, 1);
    Main.print(
        "Dantzig-Wolfe gives %.2f, and the whole model %.2f.%n",
        solve(model, 3, 6), Solver.create().solve(model).objective());
  }
}
