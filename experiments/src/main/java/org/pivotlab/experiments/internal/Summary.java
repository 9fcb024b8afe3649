package org.pivotlab.experiments.internal;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Joiner;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.core.internal.model.Decimals;
import org.pivotlab.core.internal.text.Escapes;
import org.pivotlab.core.internal.text.Tables;
import org.pivotlab.experiments.Shard;

/**
 * A study's summary table and the notes that go with it, as plain text for any output to escape.
 */
public final class Summary {
  private static final int MODELS_NAMED = 4;

  final Results results;
  final String baseline;

  /** The header, then a row for each configuration; none if no instance is complete. */
  final List<List<String>> table = new ArrayList<>();

  public Summary(Results results, String baseline) {
    this.results = results;
    this.baseline = baseline;
    List<String> labels = results.plan().labels();
    int base = labels.indexOf(baseline);
    table.add(
        List.of(
            "configuration",
            "solved",
            "time (ms)",
            "ratio [95% CI]",
            "wins/losses",
            "iterations",
            "ratio [95% CI]",
            "wins/losses"));
    List<List<Run>> instances = results.instances();
    Map<Measure, Comparison> comparisons =
        Maps.toMap(List.of(Measure.values()), measure -> new Comparison(results, measure));
    for (int c : IntStream.range(0, instances.isEmpty() ? 0 : labels.size()).toArray()) {
      List<String> row =
          new ArrayList<>(
              List.of(
                  labels.get(c),
                  instances.stream().filter(instance -> instance.get(c).solved()).count()
                      + "/"
                      + instances.size()));
      comparisons.forEach(
          (measure, comparison) -> {
            Comparison.Ratio ratio = comparison.ratio(c, base);
            row.add(
                measure == Measure.TIME
                    ? String.format(Locale.ROOT, "%.2f", 1e3 * comparison.mean(c))
                    : String.format(Locale.ROOT, "%.1f", comparison.mean(c)));
            row.add(
                c == base
                    ? "baseline"
                    : String.format(
                        Locale.ROOT,
                        "%.2f [%.2f, %.2f]",
                        ratio.value(),
                        ratio.low(),
                        ratio.high()));
            row.add(c == base ? "" : comparison.wins(c, base) + "/" + comparison.wins(base, c));
          });
      table.add(row);
    }
  }

  String method() {
    Plan plan = results.plan();
    return "Geometric means over "
        + counted(plan.models().size(), "model")
        + " and "
        + counted(plan.seeds(), "seed")
        + ", shifted by 10 ms and 10 iterations. Ratios are to "
        + baseline
        + ", with bootstrap intervals over the models. A win is a lead of 10% in time, or any lead in iterations. A failure loses, and is charged "
        + Decimals.text(plan.timeLimitSeconds())
        + " s and twice the most iterations made on that model, plus 10.";
  }

  private static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** What a reader must know before trusting the table. */
  List<String> notes() {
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
              + ". The table covers only the models and seeds that every configuration has run.");
    }
    results.disagreements().forEach(line -> notes.add("Disagreement on " + line));
    results.plan().skipped().forEach(line -> notes.add("Skipped " + line));
    Multimaps.index(
            results.runs().values().stream()
                .filter(run -> !run.solved() || run.hasCaveat())
                .toList(),
            run ->
                (run.solved() ? "With a caveat: " : "Failed: ")
                    + run.get("configuration")
                    + ", "
                    + run.get("status"))
        .asMap()
        .forEach((what, runs) -> notes.add(failures(what, runs)));
    return notes;
  }

  private static String failures(String what, Collection<Run> runs) {
    List<String> models = runs.stream().map(run -> run.get("model")).distinct().toList();
    String message = runs.iterator().next().get("message");
    return what
        + ", in "
        + counted(runs.size(), "run")
        + " on "
        + models.stream().limit(MODELS_NAMED).collect(joining(", "))
        + (models.size() > MODELS_NAMED ? ", ..." : "")
        + (message.isEmpty() ? "" : " (first: " + message + ")");
  }

  public String text() {
    return Tables.text(table)
        + "\n"
        + Stream.concat(Stream.of(method()), notes().stream())
            .map(line -> Escapes.terminal(line) + "\n")
            .collect(joining());
  }

  String markdown() {
    return Tables.markdown(Tables.map(table, Escapes::markdown))
        + "\n"
        + Escapes.markdown(method())
        + "\n\n"
        + notes().stream().map(note -> "- " + Escapes.markdown(note) + "\n").collect(joining());
  }

  String latex() {
    String caption = method() + (results.missingRuns() > 0 ? " " + notes().get(0) : "");
    return "\\begin{table}\n\\centering\\footnotesize\\setlength{\\tabcolsep}{3pt}\n"
        + Tables.latex(Tables.map(table, Escapes::latex))
        + "\\caption{"
        + Escapes.latex(caption)
        + "}\n\\end{table}\n";
  }
}
