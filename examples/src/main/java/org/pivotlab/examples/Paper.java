package org.pivotlab.examples;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.internal.text.Tables;
import org.pivotlab.experiments.Generators;
import org.pivotlab.solver.Solver;
import org.pivotlab.solver.SolverBuilder;

/** What the paper's experiments share: its published figures, and phase 1 run as it describes. */
final class Paper {
  private Paper() {}

  /** The rows of one of the paper's tables, without the header. */
  static List<List<String>> table(String name) {
    return Tables.resource(Paper.class.getResource(name))
        .lines()
        .skip(1)
        .map(line -> Splitter.on('\t').splitToList(line))
        .toList();
  }

  static SolverBuilder phase1(String method) {
    return Solver.builder().textbook().phase1(method).phase1Only(true);
  }

  /** The mean of some count of phase 1 over the first seeds of one size. */
  static double mean(
      SolverBuilder builder, int rows, int columns, int sample, ToLongFunction<Statistics> count) {
    Solver solver = builder.build();
    return IntStream.range(0, sample)
        .mapToLong(
            seed ->
                count.applyAsLong(
                    solver.solve(Generators.randomDictionary(rows, columns, seed)).statistics()))
        .average()
        .orElseThrow();
  }
}
