package org.pivotlab.experiments.internal;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.Status;
import org.pivotlab.solver.Solution;

/** One row of {@code results.csv}, by column. A cell that does not apply is empty. */
public record Run(Map<String, String> cells) {
  /** The last is never empty, which shows whether a row was written to its end. */
  static final ImmutableList<String> COLUMNS =
      ImmutableList.of(
          "model",
          "configuration",
          "phase1",
          "phase2",
          "pricing",
          "ratio_test",
          "dual_pricing",
          "dual_ratio_test",
          "matrix",
          "seed",
          "status",
          "objective",
          "iterations",
          "phase1_iterations",
          "phase2_iterations",
          "cleanup_iterations",
          "seconds",
          "phase1_seconds",
          "phase2_seconds",
          "cleanup_seconds",
          "degenerate_pivots",
          "bound_flips",
          "refactorizations",
          "perturbations",
          "shifts",
          "bland_pivots",
          "rejected_pivots",
          "missed_candidates",
          "basis_repairs",
          "answer_repairs",
          "multiplications",
          "additions",
          "message",
          "verified");

  private static final ImmutableSet<String> VERDICTS =
      ImmutableSet.of("optimal", "feasible", "infeasible", "unbounded");

  static Run of(Plan plan, Plan.Key key, Solution solution) {
    Map<String, Object> cells = start(plan, key, solution.status().label());
    for (Dimension dimension : Dimension.values()) {
      cells.put(dimension.column(), solution.strategies().getOrDefault(dimension.key, ""));
    }
    Statistics statistics = solution.statistics();
    cells.put("objective", solution.status() == Status.OPTIMAL ? solution.objective() : "");
    cells.put("message", oneLine(solution.caveat().orElse("")));
    cells.put("iterations", statistics.iterations());
    cells.put("seconds", seconds(solution.time()));
    for (Phase phase : Phase.values()) {
      cells.put(phase.label() + "_iterations", statistics.iterations(phase));
      cells.put(phase.label() + "_seconds", seconds(statistics.time(phase)));
    }
    cells.put("degenerate_pivots", statistics.degeneratePivots());
    cells.put("bound_flips", statistics.boundFlips());
    cells.put("refactorizations", statistics.refactorizations());
    for (Intervention intervention : Intervention.values()) {
      cells.put(intervention.label().replace('-', '_') + "s", statistics.count(intervention));
    }
    cells.put(
        "multiplications",
        Arrays.stream(Phase.values()).mapToLong(statistics::multiplications).sum());
    cells.put("additions", Arrays.stream(Phase.values()).mapToLong(statistics::additions).sum());
    return finish(cells);
  }

  static Run failed(Plan plan, Plan.Key key, String status, String message) {
    Map<String, Object> cells = start(plan, key, status);
    cells.put("message", oneLine(message));
    return finish(cells);
  }

  private static String oneLine(String message) {
    return CharMatcher.javaIsoControl().replaceFrom(Ascii.truncate(message, 1000, "..."), ' ');
  }

  private static Map<String, Object> start(Plan plan, Plan.Key key, String status) {
    Map<String, Object> cells =
        new HashMap<>(
            Map.of(
                "model",
                key.model(),
                "configuration",
                key.configuration(),
                "seed",
                key.seed(),
                "status",
                status,
                "verified",
                VERDICTS.contains(status)));
    plan.strategies(key.configuration())
        .forEach((dimension, value) -> cells.put(dimension.column(), value));
    return cells;
  }

  private static Run finish(Map<String, Object> cells) {
    return new Run(Maps.toMap(COLUMNS, column -> cells.getOrDefault(column, "").toString()));
  }

  private static String seconds(Duration time) {
    return BigDecimal.valueOf(time.toNanos(), 9).toPlainString();
  }

  String get(String column) {
    return cells.getOrDefault(column, "");
  }

  /** Zero for an empty cell. */
  double number(String column) {
    return get(column).isEmpty() ? 0 : Double.parseDouble(get(column));
  }

  Plan.Key key() {
    return new Plan.Key(get("model"), get("configuration"), (int) number("seed"));
  }

  /** The message of a solved run is its caveat. */
  boolean hasCaveat() {
    return solved() && !get("message").isEmpty();
  }

  boolean solved() {
    return VERDICTS.contains(get("status"));
  }
}
