package org.pivotlab.cli.internal.solve;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Certificate;
import org.pivotlab.core.Rational;
import org.pivotlab.solver.ExactSolution;
import org.pivotlab.solver.Solution;

/** A solution's numbers by name, for every output to lay out in its own way. */
record SolutionTable(Solution solution) {
  /**
   * A number, with its fraction after an exact solve. Reducing that takes time, so it waits to be
   * asked for.
   */
  record Figure(double rounded, Supplier<Optional<Rational>> exact) {
    static final Figure ABSENT = new Figure(Double.NaN, Optional::empty);
  }

  /**
   * A column's value and reduced cost, or a row's activity and dual. The price is absent without an
   * optimum.
   */
  record Line(String name, Figure value, Figure price, BasisStatus status) {}

  Stream<Line> columns() {
    return IntStream.range(0, solution.hasValues() ? solution.model().columnCount() : 0)
        .mapToObj(
            j ->
                new Line(
                    solution.model().columnNames().get(j),
                    figure(solution.value(j), exact -> exact.value(j)),
                    isOptimal()
                        ? figure(solution.reducedCost(j), exact -> exact.reducedCost(j))
                        : Figure.ABSENT,
                    solution.basis().columns().get(j)));
  }

  Stream<Line> rows() {
    return IntStream.range(0, solution.hasValues() ? solution.model().rowCount() : 0)
        .mapToObj(
            i ->
                new Line(
                    solution.model().rowNames().get(i),
                    figure(solution.activity(i), exact -> exact.activity(i)),
                    isOptimal() ? figure(solution.dual(i), exact -> exact.dual(i)) : Figure.ABSENT,
                    solution.basis().rows().get(i)));
  }

  /** The Farkas vector by row, or the ray by column; else nothing. */
  Map<String, Figure> proof() {
    Certificate certificate = solution.certificate().orElse(null);
    if (certificate instanceof Certificate.Infeasible infeasible) {
      return byName(
          solution.model().rowNames(),
          i -> figure(infeasible.farkas().get(i), exact -> exact.farkas(i)));
    }
    return certificate instanceof Certificate.Unbounded unbounded
        ? byName(
            solution.model().columnNames(),
            j -> figure(unbounded.ray().get(j), exact -> exact.ray(j)))
        : Map.of();
  }

  private Figure figure(double rounded, Function<ExactSolution, Rational> fraction) {
    return new Figure(rounded, () -> solution.exact().map(fraction));
  }

  private boolean isOptimal() {
    return solution.hasDuals();
  }

  private static Map<String, Figure> byName(List<String> names, Function<Integer, Figure> figure) {
    return IntStream.range(0, names.size())
        .boxed()
        .collect(ImmutableMap.toImmutableMap(names::get, figure));
  }
}
