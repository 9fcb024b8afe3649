package org.pivotlab.cli.internal;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableDoubleArray;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Certificate;
import org.pivotlab.core.Status;
import org.pivotlab.solver.Solution;

/** A solution's numbers by name, for every output to lay out in its own way. */
record SolutionTable(Solution solution) {
  /**
   * A column's value and reduced cost, or a row's activity and dual. The price is NaN without an
   * optimum.
   */
  record Line(String name, double value, double price, BasisStatus status) {}

  Stream<Line> columns() {
    return IntStream.range(0, solution.hasValues() ? solution.model().columnCount() : 0)
        .mapToObj(
            j ->
                new Line(
                    solution.model().columnNames().get(j),
                    solution.value(j),
                    isOptimal() ? solution.reducedCost(j) : Double.NaN,
                    solution.basis().columns().get(j)));
  }

  Stream<Line> rows() {
    return IntStream.range(0, solution.hasValues() ? solution.model().rowCount() : 0)
        .mapToObj(
            i ->
                new Line(
                    solution.model().rowNames().get(i),
                    solution.activity(i),
                    isOptimal() ? solution.dual(i) : Double.NaN,
                    solution.basis().rows().get(i)));
  }

  /** The Farkas vector by row, or the ray by column; else nothing. */
  Map<String, Double> proof() {
    Certificate certificate = solution.certificate().orElse(null);
    if (certificate instanceof Certificate.Infeasible infeasible) {
      return byName(solution.model().rowNames(), infeasible.farkas());
    }
    return certificate instanceof Certificate.Unbounded unbounded
        ? byName(solution.model().columnNames(), unbounded.ray())
        : Map.of();
  }

  private boolean isOptimal() {
    return solution.status() == Status.OPTIMAL;
  }

  private static Map<String, Double> byName(List<String> names, ImmutableDoubleArray numbers) {
    return IntStream.range(0, names.size())
        .boxed()
        .collect(ImmutableMap.toImmutableMap(names::get, numbers::get));
  }
}
