package org.pivotlab.experiments.internal.results;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Refutation;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.Status;
import org.pivotlab.experiments.internal.plan.Dimension;
import org.pivotlab.experiments.internal.plan.Plan;
import org.pivotlab.solver.Solution;

/** One row of {@code results.csv}, by column. A cell that does not apply is empty. */
public record Run(Map<String, String> cells) {
  public static final String COUNTER_PREFIX = "counter:";

  /** With a dimension's column: the iterations of the strategy that was named there. */
  public static final String ITERATIONS_PREFIX = "iterations:";

  static final String PARAMETER_PREFIX = "parameter:";
  public static final String REFUTED = "refuted";
  public static final String OUT_OF_MEMORY = "out of memory";

  /** A worker that a signal ended, or whose heap or disk failed it. */
  private static final Pattern SPOILED =
      Pattern.compile(
          OUT_OF_MEMORY + "|the worker JVM exited with code 1(29|[3-5]\\d)|.*: cannot read: .*");

  /**
   * The last is never empty, which shows whether a row was written to its end. Counters come before
   * the last two.
   */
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
          "crash",
          "seed",
          "status",
          "objective",
          "iterations",
          "phase1_iterations",
          "phase2_iterations",
          "cleanup_iterations",
          "work",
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
          "presolve_undone",
          "multiplications",
          "additions",
          "algorithm",
          "phase1_pricing",
          "arc_pricing",
          "presolve",
          "scaling",
          "perturbation",
          "family",
          "cycles",
          "trial_pivots",
          "rows",
          "columns",
          "nonzeros",
          REFUTED,
          "message",
          "verified");

  private static final ImmutableSet<String> TEXT_COLUMNS =
      Stream.concat(
              Arrays.stream(Dimension.values()).map(Dimension::column),
              Stream.of(
                  "model", "configuration", "status", "family", REFUTED, "message", "verified"))
          .collect(toImmutableSet());

  private static final ImmutableSet<String> VERDICTS =
      ImmutableSet.of("optimal", "feasible", "infeasible", "unbounded");

  /** A column that a user has added is taken for text. */
  static boolean isNumeric(String column) {
    return column.startsWith(COUNTER_PREFIX)
        || column.startsWith(ITERATIONS_PREFIX)
        || (COLUMNS.contains(column) && !TEXT_COLUMNS.contains(column));
  }

  public static Run of(Plan plan, Plan.Key key, Solution solution) {
    Map<String, Object> cells =
        start(plan, key, solution.refutation().isPresent() ? REFUTED : solution.status().label());
    for (Dimension dimension : Dimension.values()) {
      if (!dimension.isSwitch()) {
        cells.put(dimension.column(), solution.strategies().getOrDefault(dimension.key, ""));
      }
    }
    cells.put("rows", solution.model().rowCount());
    cells.put("columns", solution.model().columnCount());
    cells.put("nonzeros", solution.model().nonzeroCount());
    Statistics statistics = solution.statistics();
    cells.put(Dimension.ALGORITHM.column(), statistics.algorithm().label());
    cells.put("objective", solution.status() == Status.OPTIMAL ? solution.objective() : "");
    cells.put(
        "message",
        oneLine(solution.refutation().map(Refutation::message).or(solution::caveat).orElse("")));
    cells.put("work", statistics.work());
    cells.put("cycles", statistics.cycles());
    cells.put("trial_pivots", statistics.trialPivots());
    statistics.counters().forEach((name, count) -> cells.put(COUNTER_PREFIX + name, count));
    cells.put("iterations", statistics.iterations());
    plan.configuration(key.configuration())
        .strategies()
        .forEach(
            (dimension, value) -> {
              // Under several algorithms the winner may be of the other side.
              cells.compute(dimension.column(), (column, used) -> "".equals(used) ? value : used);
              dimension
                  .strategyKeys(value)
                  .forEach(
                      strategy ->
                          cells.put(
                              ITERATIONS_PREFIX + dimension.column(),
                              (long) cells.getOrDefault(ITERATIONS_PREFIX + dimension.column(), 0L)
                                  + statistics.iterationsByStrategy().getOrDefault(strategy, 0L)));
            });
    cells.put("seconds", seconds(solution.time()));
    for (Phase phase : Phase.values()) {
      cells.put(phase.label() + "_iterations", statistics.iterations(phase));
      cells.put(phase.label() + "_seconds", seconds(statistics.time(phase)));
    }
    cells.put("degenerate_pivots", statistics.degeneratePivots());
    cells.put("bound_flips", statistics.boundFlips());
    cells.put("refactorizations", statistics.refactorizations());
    for (Intervention intervention : Intervention.values()) {
      String noun = intervention.label().replace('-', '_');
      cells.put(COLUMNS.contains(noun) ? noun : noun + "s", statistics.count(intervention));
    }
    cells.put(
        "multiplications",
        Arrays.stream(Phase.values()).mapToLong(statistics::multiplications).sum());
    cells.put("additions", Arrays.stream(Phase.values()).mapToLong(statistics::additions).sum());
    return finish(cells);
  }

  public static Run failed(Plan plan, Plan.Key key, String status, String message) {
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
                REFUTED,
                status.equals(REFUTED),
                "verified",
                VERDICTS.contains(status)));
    cells.put("family", familyOf(key.model()));
    cells.put("presolve", plan.setting(Dimension.PRESOLVE, SolverOption.PRESOLVE));
    cells.put("scaling", plan.setting(Dimension.SCALING, SolverOption.SCALING));
    cells.put("perturbation", plan.setting(Dimension.PERTURBATION, SolverOption.PERTURBATION));
    Plan.Configuration configuration = plan.configuration(key.configuration());
    configuration.strategies().forEach((dimension, value) -> cells.put(dimension.column(), value));
    configuration.swept().forEach((name, value) -> cells.put(PARAMETER_PREFIX + name, value));
    return cells;
  }

  private static Run finish(Map<String, Object> cells) {
    return new Run(
        Maps.toMap(
            ordered(Iterables.concat(COLUMNS, cells.keySet())),
            column -> cells.getOrDefault(column, "").toString()));
  }

  /** Our columns in their order, with any others before the last two. */
  static ImmutableList<String> ordered(Iterable<String> columns) {
    Set<String> all = ImmutableSet.copyOf(columns);
    int tail = COLUMNS.size() - 2;
    return Stream.of(
            COLUMNS.subList(0, tail).stream(),
            all.stream().filter(column -> !COLUMNS.contains(column)).sorted(),
            COLUMNS.subList(tail, COLUMNS.size()).stream())
        .flatMap(part -> part)
        .filter(all::contains)
        .collect(toImmutableList());
  }

  private static String seconds(Duration time) {
    return BigDecimal.valueOf(time.toNanos(), 9).toPlainString();
  }

  public String get(String column) {
    return cells.getOrDefault(column, "");
  }

  /** Zero for an empty cell. */
  public double number(String column) {
    return get(column).isEmpty() ? 0 : Double.parseDouble(get(column));
  }

  public Plan.Key key() {
    return new Plan.Key(get("model"), get("configuration"), (int) number("seed"));
  }

  /** The message of a solved run is its caveat. */
  public boolean hasCaveat() {
    return solved() && !get("message").isEmpty();
  }

  public boolean solved() {
    return VERDICTS.contains(get("status"));
  }

  public boolean isRefuted() {
    return get("status").equals(REFUTED);
  }

  /** Whether the machine, and not the configuration, made it fail. */
  public boolean isSpoiled() {
    return get("status").equals("error") && SPOILED.matcher(get("message")).matches();
  }

  /** The iterations that the engine chose over the strategies' heads. */
  public double engineIterations() {
    return Math.min(number("iterations"), number("cleanup_iterations") + number("bland_pivots"));
  }

  /**
   * A model's name up to its first number, so that {@code klee-minty-4} and {@code pds-20} belong
   * to {@code klee-minty} and {@code pds}.
   */
  public static String familyOf(String model) {
    return model.replaceFirst("(?s)(?<=\\p{L})[-_. ]?\\d.*", "");
  }
}
