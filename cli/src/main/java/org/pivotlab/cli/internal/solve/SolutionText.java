package org.pivotlab.cli.internal.solve;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import com.google.common.collect.Streams;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Rational;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.text.Decimals;
import org.pivotlab.core.internal.text.Escapes;
import org.pivotlab.core.internal.text.Tables;
import org.pivotlab.solver.Conflict;
import org.pivotlab.solver.FeasibilityRelaxation;
import org.pivotlab.solver.Ranging;
import org.pivotlab.solver.Solution;

/** A result for people. */
final class SolutionText {
  private static final MathContext SHOWN_DIGITS = new MathContext(12);

  private final StringBuilder text = new StringBuilder();

  private SolutionText() {}

  static String of(SolveResult result, boolean withValues) {
    SolutionText out = new SolutionText();
    out.summary(result);
    if (result.pivots != null) {
      out.table(
          List.of("phase", "enters", "leaves"),
          result.pivots.stream()
              .map(
                  move ->
                      List.of(
                          move.cleanup() ? "clean-up" : Integer.toString(move.phase()),
                          move.enter(),
                          move.leave())));
    }
    if (withValues) {
      out.values(new SolutionTable(result.solution));
    }
    if (result.ranging != null) {
      out.ranging(result.solution.model(), result.ranging);
    }
    if (result.conflict != null) {
      out.conflict(result.conflict);
    }
    if (result.relaxation != null) {
      out.relaxation(result.relaxation);
    }
    return out.text.toString();
  }

  private void summary(SolveResult result) {
    Solution solution = result.solution;
    LinearProgram model = solution.model();
    Statistics statistics = solution.statistics();
    text.append(Escapes.terminal(result.file))
        .append(": ")
        .append(solution.status().label())
        .append(solution.status().isVerdict() ? ", verified" : "")
        .append(
            solution.status().isVerdict() && solution.caveat().isPresent()
                ? " within tolerance\n"
                : "\n");
    if (result.unread) {
      line("model", SolveResult.UNREAD);
      return;
    }
    if (solution.hasDuals()) {
      line("objective", number(solution.objective()));
    }
    solution.caveat().ifPresent(caveat -> line("caveat", caveat));
    solution.advice().ifPresent(advice -> line("reason", advice));
    solution.refutation().ifPresent(refutation -> line("refuted", refutation.message()));
    if (solution.status() == Status.INFEASIBLE
        && result.conflict == null
        && result.relaxation == null) {
      line(
          "next",
          "--iis shows what conflicts, and --feasibility-relaxation the least change that mends it");
    }
    solution
        .exact()
        .ifPresent(
            exact ->
                line(
                    "exact",
                    exact.status() == Status.OPTIMAL
                        ? exact.objective().toString()
                        : exact.status().label()));
    if (result.isExactUnfinished()) {
      line("exact", "not proved: " + SolveResult.EXACT_UNFINISHED);
    }
    line(
        "model",
        model.rowCount()
            + " rows, "
            + model.columnCount()
            + " columns, "
            + model.nonzeroCount()
            + " nonzeros");
    if (result.integerColumns > 0) {
      line("relaxation", "this is the LP relaxation; integer columns: " + result.integerColumns);
    }
    line(
        "iterations",
        statistics.iterations()
            + " (phase 1: "
            + statistics.iterations(Phase.PHASE1)
            + ", phase 2: "
            + statistics.iterations(Phase.PHASE2)
            + ", clean-up: "
            + statistics.iterations(Phase.CLEANUP)
            + ")");
    line("time", millis(solution.time()) + " to solve, " + millis(result.reading) + " to read");
    if (statistics.algorithm() != Algorithm.AUTO) {
      line(
          "algorithm",
          statistics.algorithm().label()
              + (statistics.algorithms().size() == 1
                  ? ""
                  : statistics.algorithms().entrySet().stream()
                      .map(each -> each.getKey().label() + ": " + each.getValue().iterations())
                      .collect(joining(", ", " (iterations of ", ")"))));
    }
    line("strategies", String.join(", ", solution.strategies().values()));
    StringJoiner interventions = new StringJoiner(", ");
    for (Intervention intervention : Intervention.values()) {
      if (statistics.count(intervention) > 0) {
        interventions.add(intervention.label() + " " + statistics.count(intervention));
      }
    }
    if (interventions.length() > 0) {
      line("engine", interventions.toString());
    }
    statistics.counters().forEach((name, count) -> line("counter", name + " " + count));
  }

  private void values(SolutionTable table) {
    table(
        List.of("column", "value", "reduced cost", "status"),
        table.columns().map(SolutionText::cells));
    table(List.of("row", "activity", "dual", "status"), table.rows().map(SolutionText::cells));
    table(
        table.solution().status() == Status.INFEASIBLE
            ? List.of("row", "Farkas multiplier")
            : List.of("column", "ray"),
        table.proof().entrySet().stream()
            .filter(entry -> entry.getValue().rounded() != 0)
            .map(entry -> List.of(entry.getKey(), number(entry.getValue()))));
  }

  private static String number(SolutionTable.Figure figure) {
    return figure.exact().get().map(Rational::toString).orElseGet(() -> number(figure.rounded()));
  }

  private void ranging(LinearProgram model, Ranges ranges) {
    table(
        List.of("column", "cost from", "to"),
        Streams.zip(model.columnNames().stream(), ranges.costs().stream(), SolutionText::cells));
    table(
        List.of("row", "right-hand side from", "to"),
        Streams.zip(
            model.rowNames().stream(), ranges.rightHandSides().stream(), SolutionText::cells));
    if (!ranges.complete()) {
      text.append("\nThe ranging was cut short: the other columns and rows have no range yet.\n");
    }
  }

  private void conflict(Conflict conflict) {
    text.append(
        conflict.minimal()
            ? "\nThese cannot all hold, and without any one of them the rest can:\n"
            : "\nThese cannot all hold. The search was cut short, so the set may not be minimal:\n");
    for (Conflict.Member member : conflict.members()) {

      line(
          member.isRow() ? "row" : "column",
          member.name() + (member.isLower() ? " >= " : " <= ") + number(member.bound()));
    }
  }

  private void relaxation(FeasibilityRelaxation found) {
    Status status = found.solution().status();
    if (!Double.isFinite(found.total())) {
      text.append(
          status == Status.INFEASIBLE
              ? "\nNo change of the rows makes it feasible, as a variable's bounds cross.\n"
              : "\nThe search for the least change ended as " + status.label() + ".\n");
      return;
    }
    text.append(
        "\nThe least change that makes it feasible moves the rows by "
            + number(found.total())
            + " in all:\n");
    table(
        List.of("row", "bound", "from", "to", "change"),
        found.changes().stream()
            .map(
                change ->
                    List.of(
                        change.bound().name(),
                        change.bound().isLower() ? "lower" : "upper",
                        number(change.bound().bound()),
                        number(change.bound().bound() + change.amount()),
                        number(change.amount()))));
    text.append(
        status == Status.OPTIMAL
            ? "\nIts optimum is then " + number(found.solution().objective()) + ".\n"
            : "\nIt then ends as " + status.label() + ".\n");
  }

  private static List<String> cells(SolutionTable.Line line) {
    return List.of(line.name(), number(line.value()), number(line.price()), line.status().label());
  }

  private static List<String> cells(String name, Ranging.Interval interval) {
    return List.of(name, number(interval.lower()), number(interval.upper()));
  }

  private void line(String label, String value) {
    text.append("  ")
        .append(Strings.padEnd(label, 12, ' '))
        .append(Escapes.terminal(value))
        .append('\n');
  }

  private void table(List<String> header, Stream<List<String>> lines) {
    List<List<String>> rows = Stream.concat(Stream.of(header), lines).toList();
    if (rows.size() > 1) {
      text.append('\n').append(Tables.text(rows).indent(2));
    }
  }

  private static String millis(Duration time) {
    return BigDecimal.valueOf(time.toNanos() / 100_000, 1) + " ms";
  }

  static String number(double value) {
    if (Double.isFinite(value)) {
      return Decimals.text(new BigDecimal(value, SHOWN_DIGITS).stripTrailingZeros());
    }
    return Double.isNaN(value) ? "" : value > 0 ? "inf" : "-inf";
  }
}
