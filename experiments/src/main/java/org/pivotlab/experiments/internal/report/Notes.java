package org.pivotlab.experiments.internal.report;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Joiner;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.SolverOptions;
import org.pivotlab.core.internal.text.Decimals;
import org.pivotlab.experiments.Shard;
import org.pivotlab.experiments.internal.plan.Dimension;
import org.pivotlab.experiments.internal.plan.Plan;
import org.pivotlab.experiments.internal.results.Results;
import org.pivotlab.experiments.internal.results.Run;

/** What a reader must know before trusting a study's tables. */
final class Notes {
  private static final int MODELS_NAMED = 4;

  /**
   * A strategy that made less than this share of the iterations that it could have was hardly
   * tested.
   */
  private static final double FEW = 0.1;

  private Notes() {}

  /** How the runs were made and compared. */
  static String method(Results results, String baseline) {
    Plan plan = results.plan();
    SolverOptions options = plan.solverOptions();
    return "Presolve was "
        + plan.setting(Dimension.PRESOLVE, SolverOption.PRESOLVE)
        + ", scaling "
        + plan.setting(Dimension.SCALING, SolverOption.SCALING)
        + ", the crash "
        + plan.setting(Dimension.CRASH, SolverOption.CRASH)
        + " and perturbation "
        + plan.setting(Dimension.PERTURBATION, SolverOption.PERTURBATION)
        + (options.get(SolverOption.STOP_ON_CYCLE)
            ? ", and a cycle ended a run"
            : ", and the engine broke any cycle")
        + ". The limit was "
        + Decimals.text(plan.timeLimitSeconds())
        + " s"
        + (options.isChosen(SolverOption.WORK_LIMIT)
            ? " or " + Decimals.text(options.get(SolverOption.WORK_LIMIT) / 1e6) + " M of work"
            : "")
        + (options.isChosen(SolverOption.ITERATION_LIMIT)
            ? " or " + options.get(SolverOption.ITERATION_LIMIT) + " iterations"
            : "")
        + ". Geometric means over "
        + counted(plan.models().size(), "model")
        + " and "
        + counted(plan.seeds(), "seed")
        + ", shifted by 10 ms, 10 iterations and 0.1 million (M) of work. Ratios are to "
        + baseline
        + ", with bootstrap intervals over the models and their seeds. A failed or refuted run loses, and is charged the time limit, or twice the higher count of the two runs plus the shift; 'both solved' leaves such pairs out."
        + " The p-value is Wilcoxon's signed-rank test over six models or more, with Holm's correction for the rows of its table. A win is a lead of 10% in time, or any lead in a count. 'By engine' is the share of all iterations that the engine chose itself.";
  }

  static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Those that a table must not be printed without. */
  static List<String> warnings(Results results) {
    List<String> notes = new ArrayList<>();
    if (results.missingRuns() > 0) {
      String shards =
          results.missingShards().equals(List.of(Shard.WHOLE))
              ? ""
              : " in shard " + Joiner.on(", ").join(results.missingShards());
      notes.add(
          "Missing: "
              + counted(results.missingRuns(), "run")
              + shards
              + ". Each ratio covers only the models and seeds that both configurations have run.");
    }
    List<Run> solved = results.runs().values().stream().filter(Run::solved).toList();
    boolean presolves =
        results.plan().setting(Dimension.PRESOLVE, SolverOption.PRESOLVE).equals("on");
    List<Run> idle =
        solved.stream()
            .filter(
                run ->
                    run.number("iterations") == 0
                        && (presolves || run.get("presolve").equals("on")))
            .toList();
    if (!idle.isEmpty()) {
      notes.add(
          "Warning: presolve and the crash left nothing to pivot on "
              + where(idle)
              + ". These say nothing about a rule; try --no-presolve or --textbook.");
    }
    for (Plan.Configuration configuration : results.plan().configurations()) {
      configuration
          .strategies()
          .forEach(
              (dimension, value) -> {
                String column = Run.ITERATIONS_PREFIX + dimension.column();
                List<Run> counted =
                    results.of(configuration.label()).stream()
                        .filter(run -> !run.get(column).isEmpty() && run.number("iterations") > 0)
                        .toList();
                List<Run> few =
                    counted.stream()
                        .filter(
                            run ->
                                run.number(column)
                                        < FEW
                                            * run.number(
                                                switch (dimension) {
                                                  case PHASE1, PHASE1_PRICING ->
                                                      "phase1_iterations";
                                                  case PHASE2 -> "phase2_iterations";
                                                  default -> "iterations";
                                                })
                                    || run.number(column) == 0)
                        .toList();
                if (!few.isEmpty()) {
                  notes.add(
                      "Warning: "
                          + value
                          + " made "
                          + (few.stream().allMatch(run -> run.number(column) == 0)
                              ? "none"
                              : "under a tenth")
                          + " of the iterations"
                          + (configuration.strategies().size() > 1
                              ? " of " + configuration.label() + " "
                              : " ")
                          + where(few)
                          + ". Those runs say little about it.");
                }
              });
    }
    List<String> noOptimum =
        models(
            solved.stream()
                .filter(
                    run ->
                        run.get("status").equals("infeasible")
                            || run.get("status").equals("unbounded"))
                .toList());
    if (2 * noOptimum.size() > models(solved).size()) {
      notes.add(
          "Warning: "
              + noOptimum.size()
              + " of the "
              + counted(models(solved).size(), "solved model")
              + " were unbounded or infeasible, so the tables mostly measure how soon that is found.");
    }
    Multimaps.index(
            results.runs().values().stream()
                .filter(
                    run ->
                        run.number("cycles") + run.number("bland_pivots") > 0
                            && !run.get("status").equals("cycling"))
                .toList(),
            run -> run.get("configuration"))
        .asMap()
        .forEach(
            (label, runs) ->
                notes.add(
                    "Warning: the engine broke a cycle or a stall of "
                        + label
                        + " "
                        + where(runs)
                        + ". With --stop-on-cycle a run ends at a cycle instead."));
    return notes;
  }

  /** The warnings, and what was skipped or failed. */
  static List<String> all(Results results) {
    List<String> notes = warnings(results);
    results.disagreements().forEach(line -> notes.add("Disagreement on " + line));
    results.plan().skipped().forEach(line -> notes.add("Skipped " + line));
    Multimaps.index(
            results.runs().values().stream()
                .filter(run -> !run.solved() || run.hasCaveat())
                .toList(),
            run ->
                (run.solved()
                        ? "With a caveat: "
                        : run.isRefuted()
                            ? "Refuted: "
                            : run.isSpoiled()
                                ? "Spoiled by the machine, and tried again by the same command: "
                                : "Failed: ")
                    + run.get("configuration")
                    + (run.isRefuted() ? "" : ", " + run.get("status")))
        .asMap()
        .forEach(
            (what, runs) -> {
              String message = runs.iterator().next().get("message");
              notes.add(
                  what
                      + ", "
                      + where(runs)
                      + (message.isEmpty() ? "" : " (first: " + message + ")"));
            });
    return notes;
  }

  private static List<String> models(Collection<Run> runs) {
    return runs.stream().map(run -> run.get("model")).distinct().toList();
  }

  private static String where(Collection<Run> runs) {
    List<String> models = models(runs);
    return "in "
        + counted(runs.size(), "run")
        + " on "
        + models.stream().limit(MODELS_NAMED).collect(joining(", "))
        + (models.size() > MODELS_NAMED ? ", ..." : "");
  }
}
