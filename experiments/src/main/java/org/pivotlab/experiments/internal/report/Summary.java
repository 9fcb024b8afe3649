package org.pivotlab.experiments.internal.report;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.core.internal.text.Decimals;
import org.pivotlab.core.internal.text.Escapes;
import org.pivotlab.core.internal.text.Tables;
import org.pivotlab.experiments.Shard;
import org.pivotlab.experiments.internal.plan.Plan;
import org.pivotlab.experiments.internal.results.Results;
import org.pivotlab.experiments.internal.results.Run;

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
    List<List<Run>> instances = results.instances();
    List<String> header = new ArrayList<>(List.of("configuration", "solved"));
    results
        .measures()
        .forEach(
            measure -> header.addAll(List.of(measure.heading, "ratio [95% CI]", "wins/losses")));
    table.add(ImmutableList.<String>builder().addAll(header).add("refuted", "by engine").build());
    Map<Measure, Comparison> comparisons =
        Maps.toMap(results.measures(), measure -> new Comparison(results, measure));
    for (int c : IntStream.range(0, instances.isEmpty() ? 0 : labels.size()).toArray()) {
      List<Run> own = instances.stream().map(instance -> instance.get(c)).toList();
      List<String> row =
          new ArrayList<>(
              List.of(labels.get(c), own.stream().filter(Run::solved).count() + "/" + own.size()));
      comparisons.forEach(
          (measure, comparison) -> {
            Comparison.Ratio ratio = comparison.ratio(c, base);
            row.add(measure.text(comparison.mean(c)));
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
      // Format 1 is from before the engine judged claims.
      row.add(
          results.manifest().formatVersion() < 2
              ? "unknown"
              : Long.toString(own.stream().filter(Run::isRefuted).count()));
      double iterations = own.stream().mapToDouble(run -> run.number("iterations")).sum();
      row.add(
          String.format(
              Locale.ROOT,
              "%.1f%%",
              100
                  * own.stream().mapToDouble(Run::engineIterations).sum()
                  / Math.max(1, iterations)));
      table.add(row);
    }
  }

  /**
   * The header, then for each configuration the mean of each counter over the runs that have it.
   */
  List<List<String>> counters() {
    List<String> names = results.counters();
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("mean counts"), names.stream()).toList());
    Multimaps.index(results.runs().values(), run -> run.get("configuration"))
        .asMap()
        .forEach(
            (label, runs) ->
                rows.add(
                    Stream.concat(
                            Stream.of(label),
                            names.stream().map(name -> meanCount(runs, Run.COUNTER_PREFIX + name)))
                        .toList()));
    return names.isEmpty() ? List.of() : rows;
  }

  private static String meanCount(Collection<Run> runs, String column) {
    OptionalDouble mean =
        runs.stream()
            .filter(run -> !run.get(column).isEmpty())
            .mapToDouble(run -> run.number(column))
            .average();
    return mean.isPresent() ? String.format(Locale.ROOT, "%.1f", mean.getAsDouble()) : "";
  }

  String method() {
    Plan plan = results.plan();
    return "Geometric means over "
        + counted(plan.models().size(), "model")
        + " and "
        + counted(plan.seeds(), "seed")
        + ", shifted by 10 ms, 10 iterations and 0.1 million (M) of work. Ratios are to "
        + baseline
        + ", with bootstrap intervals over the models. A win is a lead of 10% in time, or any lead in a count. A failed or refuted run loses, and is charged "
        + Decimals.text(plan.timeLimitSeconds())
        + " s and twice the highest counts on that model, plus the shift. 'By engine' is the share of all iterations that the engine chose itself.";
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
        + (counters().isEmpty() ? "" : Tables.text(counters()) + "\n")
        + Stream.concat(Stream.of(method()), notes().stream())
            .map(line -> Escapes.terminal(line) + "\n")
            .collect(joining());
  }

  String markdown() {
    return Tables.markdown(Tables.map(table, Escapes::markdown))
        + "\n"
        + (counters().isEmpty()
            ? ""
            : Tables.markdown(Tables.map(counters(), Escapes::markdown)) + "\n")
        + Escapes.markdown(method())
        + "\n\n"
        + notes().stream().map(note -> "- " + Escapes.markdown(note) + "\n").collect(joining());
  }

  String latex() {
    String caption = method() + (results.missingRuns() > 0 ? " " + notes().get(0) : "");
    return "\\begin{table}\n\\centering\\footnotesize\\setlength{\\tabcolsep}{3pt}\n"
        + latexPart(0, 1, 2, 3, 4, 5, 6, 7)
        + "\\par\\medskip\n"
        + latexPart(
            IntStream.concat(IntStream.of(0), IntStream.range(8, table.get(0).size())).toArray())
        + "\\caption{"
        + Escapes.latex(caption)
        + "}\n\\end{table}\n";
  }

  /** The whole table is wider than a page. */
  private String latexPart(int... columns) {
    return Tables.latex(
        table.stream()
            .map(row -> Arrays.stream(columns).mapToObj(c -> Escapes.latex(row.get(c))).toList())
            .toList());
  }
}
