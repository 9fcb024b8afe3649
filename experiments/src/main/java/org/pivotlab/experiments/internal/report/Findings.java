package org.pivotlab.experiments.internal.report;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Iterables;
import com.google.common.collect.Multimaps;
import com.google.common.collect.TreeBasedTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.pivotlab.experiments.internal.plan.Plan;
import org.pivotlab.experiments.internal.results.Results;
import org.pivotlab.experiments.internal.results.Run;

/** The title of a study, and the few sentences that say what it found. */
final class Findings {
  private static final int MOST_NAMED = 3;

  private Findings() {}

  static String title(Plan plan) {
    List<String> labels = plan.labels();
    Set<String> families =
        plan.models().keySet().stream().map(Run::familyOf).collect(toImmutableSet());
    return (labels.size() > MOST_NAMED
            ? labels.size() + " configurations"
            : String.join(" against ", labels))
        + " on "
        + (plan.models().size() == 1
            ? Iterables.getOnlyElement(plan.models().keySet())
            : Notes.counted(
                plan.models().size(),
                families.size() == 1 ? Iterables.getOnlyElement(families) + " model" : "model"));
  }

  static List<String> of(Results results, List<Ranking> rankings, List<Growth> growths) {
    List<String> sentences = new ArrayList<>();
    List<Ranking> contested =
        rankings.stream().filter(ranking -> !ranking.others.isEmpty()).toList();
    Multimaps.index(
            contested.stream()
                .filter(
                    ranking ->
                        ranking.measure != Measure.TIME || results.plan().warmUpSeconds() > 0)
                .toList(),
            Findings::outcome)
        .asMap()
        .forEach(
            (outcome, won) ->
                sentences.add(
                    won.stream()
                        .map(Findings::margin)
                        .collect(joining(" and ", outcome + " ", "."))));
    if (contested.isEmpty()) {
      sentences.add(
          results.runs().values().stream().filter(Run::solved).count()
              + " of "
              + Notes.counted(results.runs().size(), "run")
              + " ended with a verdict.");
    } else if (results.plan().models().size() < Comparison.LEAST_PAIRS) {
      sentences.add(
          "With fewer than "
              + Comparison.LEAST_PAIRS
              + " models, no difference can be called significant.");
    }
    if (!contested.isEmpty()) {
      sentences.addAll(bestValues(results.plan(), contested.get(contested.size() - 1)));
    }
    growths.stream().limit(MOST_NAMED).forEach(growth -> sentences.add(growth.finding(MOST_NAMED)));
    if (results.plan().warmUpSeconds() == 0) {
      sentences.add(
          "There was no warm-up, so the times include Java's compiling and are no evidence.");
    }
    return sentences;
  }

  /** The tests are against the baseline, so that is one of the two that are named. */
  private static String outcome(Ranking ranking) {
    String other = ranking.bestOf(ranking.others).orElseThrow();
    double ratio = ranking.of(other).value();
    return ratio <= 1
        ? other + (ratio == 1 ? " tied with " : " beat ") + ranking.baseline
        : ranking.baseline
            + " beat "
            + (ranking.others.size() > 1 ? "the next best, " + other + "," : other);
  }

  private static String margin(Ranking ranking) {
    String other = ranking.bestOf(ranking.others).orElseThrow();
    double ratio = ranking.of(other).value();
    return "by "
        + ranking.measure.noun
        + (ratio == 1
            ? ""
            : " ("
                + new Comparison.Ratio(Math.min(ratio, 1 / ratio), Double.NaN, Double.NaN).text()
                + " times as much"
                + (ranking.pText(other).isEmpty()
                    ? ""
                    : ranking.isSignificant(other) ? ", significant" : ", not significant")
                + ")");
  }

  private static List<String> bestValues(Plan plan, Ranking ranking) {
    TreeBasedTable<String, String, String> values = TreeBasedTable.create();
    plan.configurations()
        .forEach(
            each -> {
              each.swept().forEach((key, value) -> values.put(key, each.label(), value));
              each.strategies()
                  .forEach(
                      (dimension, value) -> {
                        if (dimension.isSwitch()) {
                          values.put(dimension.key, each.label(), value);
                        }
                      });
            });
    return values.rowKeySet().stream()
        .flatMap(
            key ->
                ranking
                    .bestOf(values.row(key).keySet())
                    .map(
                        label ->
                            "By "
                                + ranking.measure.noun
                                + ", the best value of "
                                + key
                                + " is "
                                + values.get(key, label)
                                + ", in "
                                + label
                                + ".")
                    .stream())
        .toList();
  }
}
