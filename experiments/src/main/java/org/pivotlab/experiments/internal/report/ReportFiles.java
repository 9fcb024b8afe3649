package org.pivotlab.experiments.internal.report;

import static java.lang.Double.POSITIVE_INFINITY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.internal.text.Decimals;
import org.pivotlab.core.internal.text.Escapes;
import org.pivotlab.core.internal.text.Tables;
import org.pivotlab.experiments.internal.plan.Plan;
import org.pivotlab.experiments.internal.results.Manifest;
import org.pivotlab.experiments.internal.results.Results;
import org.pivotlab.experiments.internal.results.Run;
import org.pivotlab.experiments.internal.results.StudyFolder;
import org.pivotlab.io.OutputFolder;

/** Writes a report's files. */
public final class ReportFiles {
  public static final ImmutableList<String> NAMES =
      ImmutableList.of(
          "report.html",
          "summary.md",
          "summary.tex",
          "figures.tex",
          "paper.tex",
          "profile-time.svg",
          "profile-iterations.svg",
          "profile-work.svg");

  private static final String PAPER =
      """
    \\documentclass{article}
    \\usepackage[margin=2cm]{geometry}
    \\usepackage{pgfplots}
    \\pgfplotsset{compat=1.16}
    \\begin{document}
    \\input{summary}
    \\clearpage
    \\input{figures}
    \\end{document}
    """;

  private ReportFiles() {}

  public static void write(Summary summary, OutputFolder output) throws IOException {
    Results results = summary.results;
    Path folder = output.path();
    try (StudyFolder open = StudyFolder.lock(folder, results.plan())) {
      open.merge(results.manifest(), results.runs());
      TraceFiles.gather(results, folder);
      Map<String, String> texts = new LinkedHashMap<>();
      List<Figure> all = summary.figures();
      String figures = all.stream().map(figure -> draw(figure, texts)).collect(joining());
      texts.put("figures.tex", all.stream().map(LatexPlot::of).collect(joining()));
      texts.put("summary.md", summary.markdown());
      texts.put("summary.tex", summary.latex());
      texts.put("report.html", page(summary, figures, TraceFiles.html(results, folder)));
      Set<String> listed = output.listed().keySet();
      if (listed.isEmpty()) {
        setAsideUnlisted(folder, texts);
      }
      // The paper is the user's to edit. It only includes the other files, so it is never out of
      // date.
      if (output.force() || !Files.exists(folder.resolve("paper.tex"))) {
        texts.put("paper.tex", PAPER);
      }
      output.write(
          Maps.transformValues(texts, text -> out -> out.write(text)),
          name -> name.endsWith(".svg") && listed.contains(name));
    }
  }

  /**
   * A study that an earlier release reported on has no checksums, so its report may have been
   * edited.
   */
  private static void setAsideUnlisted(Path folder, Map<String, String> texts) throws IOException {
    for (Map.Entry<String, String> text : texts.entrySet()) {
      Path file = folder.resolve(text.getKey());
      if (Files.exists(file)
          && !Arrays.equals(Files.readAllBytes(file), text.getValue().getBytes(UTF_8))) {
        Files.move(
            file, Files.createDirectories(folder.resolve("earlier-report")).resolve(text.getKey()));
      }
    }
  }

  private static String draw(Figure figure, Map<String, String> texts) {
    String svg;
    try {
      svg = SvgPlot.of(figure);
    } catch (LinkageError | InternalError | RuntimeException e) {
      // Java needs a font to lay out a plot, and a cluster's node often has none.
      return "<p class=\"note\">The figure "
          + figure.name()
          + " could not be drawn ("
          + Escapes.html(e.toString())
          + "). Run <code>pivotlab report</code> on a machine with fonts.</p>\n";
    }
    texts.put(figure.name() + ".svg", svg);
    return "<figure>"
        + svg
        + "<figcaption>"
        + Escapes.html(figure.caption())
        + "</figcaption></figure>\n";
  }

  private static String page(Summary summary, String figures, String traces) {
    StringBuilder body =
        new StringBuilder("<p class=\"caption\">")
            .append(Escapes.html(summary.method()))
            .append("</p>\n");
    Notes.all(summary.results)
        .forEach(
            note -> body.append("<p class=\"note\">").append(Escapes.html(note)).append("</p>\n"));
    summary.tables.forEach(
        table ->
            body.append("<h2>")
                .append(Escapes.html(table.title()))
                .append("</h2>\n")
                .append(table(Tables.map(table.rows(), Escapes::html))));
    body.append(traces);
    body.append("<h2>Figures</h2>\n<div class=\"figures\">").append(figures).append("</div>\n");
    for (Measure measure : summary.results.measures()) {
      body.append("<h2>By model: ")
          .append(measure.heading)
          .append("</h2>\n")
          .append(table(byModel(summary.results, measure)));
    }
    body.append(
            "<p class=\"caption\">Means over the seeds, the best in bold. Click a heading to sort.</p>\n<h2>Set-up</h2>\n")
        .append(setUp(summary.results.manifest()));
    return Tables.resource(ReportFiles.class.getResource("report.html"))
        .replace("<!--BODY-->", body);
  }

  private static List<List<String>> byModel(Results results, Measure measure) {
    List<String> labels = results.plan().labels();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(Stream.of("model"), labels.stream())
            .map(label -> Escapes.html(label).replace("/", "/<wbr>"))
            .toList());
    Multimaps.index(results.runs().values(), run -> run.get("model"))
        .asMap()
        .forEach(
            (model, runs) -> {
              ListMultimap<String, Run> byLabel =
                  Multimaps.index(runs, run -> run.get("configuration"));
              double[] means =
                  labels.stream()
                      .map(byLabel::get)
                      .mapToDouble(
                          own ->
                              own.stream()
                                  .mapToDouble(
                                      run ->
                                          run.solved()
                                              ? run.number(measure.column)
                                              : POSITIVE_INFINITY)
                                  .average()
                                  .orElse(POSITIVE_INFINITY))
                      .toArray();
              List<String> row = new ArrayList<>(List.of(Escapes.html(model)));
              for (int c = 0; c < means.length; c++) {
                String failure =
                    byLabel.get(labels.get(c)).stream()
                        .filter(run -> !run.solved())
                        .map(run -> run.get("status"))
                        .findFirst()
                        .orElse("missing");
                row.add(
                    means[c] == POSITIVE_INFINITY
                        ? "<em>" + Escapes.html(failure) + "</em>"
                        : means[c] == Doubles.min(means)
                            ? "<strong>" + measure.text(means[c]) + "</strong>"
                            : measure.text(means[c]));
              }
              rows.add(row);
            });
    return rows;
  }

  private static String table(List<List<String>> rows) {
    return "<div class=\"scroll\"><table><thead><tr>"
        + rows.get(0).stream()
            .map(cell -> "<th tabindex=\"0\">" + cell + "</th>")
            .collect(joining())
        + "</tr></thead><tbody>\n"
        + rows.stream()
            .skip(1)
            .map(row -> "<tr><td>" + String.join("</td><td>", row) + "</td></tr>\n")
            .collect(joining())
        + "</tbody></table></div>\n";
  }

  private static String setUp(Manifest manifest) {
    Plan plan = manifest.study();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Pivotlab "
            + plan.pivotlabVersion()
            + plan.options().entrySet().stream()
                .filter(option -> !option.getKey().equals(SolverOption.TIME_LIMIT.label()))
                .map(
                    option ->
                        switch (option.getValue()) {
                          case "true" -> " --" + option.getKey();
                          case "false" -> " --no-" + option.getKey();
                          default -> " --" + option.getKey() + " " + option.getValue();
                        })
                .collect(joining())
            + (plan.shuffles() ? "" : " --no-shuffle")
            + (plan.splitsEqualities() ? " --split-equalities" : ""));
    lines.add(
        "Each time is the best of "
            + plan.repeats()
            + ", after a warm-up of "
            + Decimals.text(plan.warmUpSeconds())
            + " s per configuration. Every verdict was verified.");
    manifest
        .machines()
        .forEach(
            machine ->
                lines.add(
                    machine.processor()
                        + ", "
                        + machine.cores()
                        + " cores; "
                        + machine.os()
                        + "; "
                        + machine.jvm()));
    return lines.stream()
        .map(line -> "<li>" + Escapes.html(line) + "</li>\n")
        .collect(joining("", "<ul>\n", "</ul>\n"));
  }
}
