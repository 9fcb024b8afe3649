package org.pivotlab.experiments.internal.report;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.pivotlab.core.internal.text.Escapes;
import org.pivotlab.core.internal.text.Tables;
import org.pivotlab.experiments.internal.results.Results;
import org.pivotlab.experiments.internal.results.Run;

/** A study's tables and figures, and the text that goes with them. */
public final class Summary {
  /** Of a collection with many small families, a table for each would bury the rest. */
  private static final int MOST_FAMILIES = 8;

  final Results results;
  final List<Table> tables = new ArrayList<>();
  final List<Ranking> rankings;
  private final String baseline;
  private final List<Growth> growths;

  public Summary(Results results, String baseline) {
    this.results = results;
    this.baseline = baseline;
    growths = results.families().size() <= MOST_FAMILIES ? Growth.of(results) : List.of();
    tables.add(outcomes());
    rankings =
        results.measures().stream()
            .map(measure -> new Ranking(results, measure, baseline))
            .toList();
    rankings.forEach(ranking -> tables.add(ranking.table()));
    if (results.plan().labels().size() > 1
        && results.plan().models().keySet().stream().map(Run::familyOf).distinct().count() > 1
        && !results.families().isEmpty()) {
      tables.add(byFamily());
    }
    growths.forEach(growth -> tables.add(growth.table()));
    if (!results.counters().isEmpty()) {
      tables.add(counters());
    }
  }

  private Table outcomes() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("configuration", "solved", "trial pivots", "refuted", "by engine"));
    for (String label : results.plan().labels()) {
      List<Run> own = results.of(label);
      rows.add(
          List.of(
              label,
              own.stream().filter(Run::solved).count() + "/" + own.size(),
              "" + own.stream().mapToLong(run -> (long) run.number("trial_pivots")).sum(),
              // Format 1 is from before the engine judged claims.
              own.stream().anyMatch(run -> run.get(Run.REFUTED).isEmpty())
                  ? "unknown"
                  : "" + own.stream().filter(Run::isRefuted).count(),
              String.format(
                  Locale.ROOT,
                  "%.1f%%",
                  100
                      * own.stream().mapToDouble(Run::engineIterations).sum()
                      / Math.max(
                          1, own.stream().mapToDouble(run -> run.number("iterations")).sum()))));
    }
    return new Table("Runs", rows);
  }

  private Table byFamily() {
    List<Measure> counts =
        results.measures().stream().filter(measure -> measure != Measure.TIME).toList();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(
                Stream.of("family and configuration", "solved"),
                counts.stream().map(measure -> measure.noun + " ratio"))
            .toList());
    for (String family :
        results.families().subList(0, Math.min(MOST_FAMILIES, results.families().size()))) {
      Results part = results.ofFamily(family);
      for (String label : results.plan().labels()) {
        rows.add(
            Stream.concat(
                    Stream.of(
                        family + ", " + label,
                        part.of(label).stream().filter(Run::solved).count()
                            + "/"
                            + part.of(label).size()),
                    counts.stream()
                        .map(
                            measure ->
                                label.equals(baseline)
                                    ? "baseline"
                                    : new Comparison(part, measure, label, baseline)
                                        .ratio()
                                        .text()))
                .toList());
      }
    }
    return new Table("By family", rows);
  }

  /** For each configuration, the mean of each counter over the runs that have it. */
  private Table counters() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("mean counts"), results.counters().stream()).toList());
    for (String label : results.plan().labels()) {
      rows.add(
          Stream.concat(
                  Stream.of(label),
                  results.counters().stream()
                      .map(name -> meanCount(results.of(label), Run.COUNTER_PREFIX + name)))
              .toList());
    }
    return new Table("The strategies' own counters", rows);
  }

  private static String meanCount(Collection<Run> runs, String column) {
    OptionalDouble mean =
        runs.stream()
            .filter(run -> !run.get(column).isEmpty())
            .mapToDouble(run -> run.number(column))
            .average();
    return mean.isPresent() ? String.format(Locale.ROOT, "%.1f", mean.getAsDouble()) : "";
  }

  List<Figure> figures() {
    return Streams.concat(
            Sweeps.figures(results, baseline).stream(),
            growths.stream().map(Growth::figure),
            rankings.stream()
                .filter(ranking -> !ranking.others.isEmpty())
                .map(ranking -> ranking.scatter(results.plan())),
            results.measures().stream().map(measure -> Profiles.figure(results, measure)))
        .toList();
  }

  String findings() {
    return String.join(" ", Findings.of(results, rankings, growths));
  }

  String method() {
    return Notes.method(results, baseline);
  }

  public String text() {
    return Escapes.terminal(findings())
        + "\n\n"
        + tables.stream()
            .map(table -> Escapes.terminal(table.title()) + "\n" + Tables.text(table.rows()) + "\n")
            .collect(joining())
        + Stream.concat(Stream.of(method()), Notes.all(results).stream())
            .map(line -> Escapes.terminal(line) + "\n")
            .collect(joining());
  }

  String markdown() {
    return "# "
        + Escapes.markdown(Findings.title(results.plan()))
        + "\n\n"
        + Escapes.markdown(findings())
        + "\n\n"
        + tables.stream()
            .map(
                table ->
                    "## "
                        + Escapes.markdown(table.title())
                        + "\n\n"
                        + Tables.markdown(Tables.map(table.rows(), Escapes::markdown))
                        + "\n")
            .collect(joining())
        + Escapes.markdown(method())
        + "\n\n"
        + Notes.all(results).stream()
            .map(note -> "- " + Escapes.markdown(note) + "\n")
            .collect(joining());
  }

  /** Each table may be printed alone, so each caption says what the engine added. */
  String latex() {
    String settings = Splitter.on(". ").splitToList(method()).get(0) + ".";
    return Escapes.latex(findings())
        + "\n\n"
        + tables.stream()
            .map(
                table ->
                    "\\begin{table}[!htbp]\n\\centering\\footnotesize\\setlength{\\tabcolsep}{3pt}\n"
                        + Tables.latex(Tables.map(table.rows(), Escapes::latex))
                        + "\\caption{"
                        + Escapes.latex(
                            table.title()
                                + ". "
                                + (table.equals(tables.get(0))
                                    ? method()
                                        + Notes.warnings(results).stream()
                                            .limit(MOST_FAMILIES)
                                            .map(note -> " " + note)
                                            .collect(joining())
                                    : settings))
                        + "}\n\\end{table}\n")
            .collect(joining());
  }
}
