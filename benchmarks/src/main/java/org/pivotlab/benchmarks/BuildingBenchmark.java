package org.pivotlab.benchmarks;

import static com.google.common.base.Preconditions.checkState;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.Expression;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Variable;

/**
 * Times building a model from expressions beside building it from arrays, at three sizes and in two
 * shapes.
 */
final class BuildingBenchmark {
  private BuildingBenchmark() {}

  static void run() {
    Timing.print("nonzeros  row length   nanoseconds for each: arrays, sums, chains of plus%n");
    for (int nonzeros : new int[] {100_000, 1_000_000, 4_000_000}) {
      for (int length : new int[] {10, nonzeros / 10}) {
        Timing.print(
            "%8d %11d %30.0f %5.0f %5.0f%n",
            nonzeros,
            length,
            time(
                nonzeros,
                length,
                (row, x) -> row.add(DoubleStream.generate(() -> 2).limit(length).toArray(), x)),
            time(nonzeros, length, (row, x) -> row.add(Expression.sum(x, each -> each.times(2)))),
            time(
                nonzeros,
                length,
                (row, x) ->
                    row.add(
                        x.stream()
                            .map(each -> each.times(2))
                            .reduce(Expression::plus)
                            .orElseThrow())));
      }
    }
  }

  private static double time(
      int nonzeros, int length, BiConsumer<Constraint, List<Variable>> fill) {
    return 1e9
        / nonzeros
        * Timing.best(
            () ->
                Timing.seconds(
                    () -> {
                      LinearProgramBuilder lp = LinearProgram.builder();
                      List<Variable> x = lp.variables(nonzeros / 10 + length, 0, 1);
                      for (int i = 0; i < nonzeros / length; i++) {
                        fill.accept(lp.constraint().atMost(1), x.subList(i, i + length));
                      }
                      checkState(lp.build().nonzeroCount() == nonzeros);
                    }));
  }
}
