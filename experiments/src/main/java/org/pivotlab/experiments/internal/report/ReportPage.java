package org.pivotlab.experiments.internal.report;

import static java.lang.Double.POSITIVE_INFINITY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Streams;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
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

/** The report as one offline page. */
final class ReportPage {
  private static final int EXTREMES = 3;

  private final Results results;
  private final Set<String> traced;

  private ReportPage(Results results, Path folder) {
    this.results = results;
    traced = TraceFiles.tracedModels(results, folder);
  }

  static String of(Summary summary, String figures, Path folder) throws IOException {
    ReportPage page = new ReportPage(summary.results, folder);
    StringBuilder body =
        new StringBuilder("<p class=\"findings\">" + Escapes.html(summary.findings()) + "</p>\n");
    Notes.all(summary.results)
        .forEach(note -> body.append("<p class=\"note\">" + Escapes.html(note) + "</p>\n"));
    summary.tables.forEach(
        table ->
            body.append("<h2>" + Escapes.html(table.title()) + "</h2>\n")
                .append(table(Tables.map(table.rows(), Escapes::html))));
    body.append("<p class=\"caption\">" + Escapes.html(summary.method()) + "</p>\n")
        .append("<h2>Figures</h2>\n<div class=\"figures\">" + figures + "</div>\n")
        .append(TraceFiles.html(summary.results, folder));
    for (Ranking ranking : summary.rankings) {
      body.append("<h2>By model: " + ranking.measure.heading + "</h2>\n")
          .append(page.extremes(ranking))
          .append(table(page.byModel(ranking)));
    }
    body.append(
            "<p class=\"caption\">Means over the seeds, the best in bold. A ratio is to the baseline, with the shift added to both sides and failures charged. Click a heading to sort.</p>\n<h2>Set-up</h2>\n")
        .append(setUp(summary.results.manifest()));
    String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    return Tables.resource(ReportPage.class.getResource("report.html"))
        .replace("<!--TITLE-->", Escapes.html(name + ": " + Findings.title(summary.results.plan())))
        .replace("<!--BODY-->", body);
  }

  private String link(String model) {
    return traced.contains(model)
        ? "<a href=\"#trace="
            + URLEncoder.encode(model, UTF_8)
            + "\">"
            + Escapes.html(model)
            + "</a>"
        : Escapes.html(model);
  }

  private static String ratioText(double ratio) {
    return new Comparison.Ratio(ratio, Double.NaN, Double.NaN).text();
  }

  private String extremes(Ranking ranking) {
    return ranking.others.stream()
        .map(
            label -> {
              List<Map.Entry<String, Double>> sorted =
                  ranking.of(label).ratioByModel().entrySet().stream()
                      .sorted(Map.Entry.comparingByValue())
                      .toList();
              return "<li>"
                  + Escapes.html(label)
                  + ": best wins "
                  + listed(sorted.stream().filter(each -> each.getValue() < 1))
                  + "; worst losses "
                  + listed(Lists.reverse(sorted).stream().filter(each -> each.getValue() > 1))
                  + ".</li>\n";
            })
        .collect(joining("", "<ul class=\"extremes\">", "</ul>\n"));
  }

  private String listed(Stream<Map.Entry<String, Double>> ratios) {
    String text =
        ratios
            .limit(EXTREMES)
            .map(each -> link(each.getKey()) + " (" + ratioText(each.getValue()) + ")")
            .collect(joining(", "));
    return text.isEmpty() ? "none" : text;
  }

  private List<List<String>> byModel(Ranking ranking) {
    List<String> labels = results.plan().labels();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Streams.concat(
                Stream.of("model", "rows", "columns"),
                labels.stream(),
                ranking.others.stream().map(label -> "ratio of " + label))
            .map(label -> Escapes.html(label).replace("/", "/<wbr>"))
            .toList());
    ListMultimap<String, Run> byModel =
        Multimaps.index(results.runs().values(), run -> run.get("model"));
    for (String model : results.modelsInOrder().stream().filter(byModel::containsKey).toList()) {
      ListMultimap<String, Run> byLabel =
          Multimaps.index(byModel.get(model), run -> run.get("configuration"));
      double[] means =
          labels.stream()
              .mapToDouble(
                  label ->
                      byLabel.get(label).stream()
                          .mapToDouble(
                              run ->
                                  run.solved()
                                      ? run.number(ranking.measure.column)
                                      : POSITIVE_INFINITY)
                          .average()
                          .orElse(POSITIVE_INFINITY))
              .toArray();
      List<String> row = new ArrayList<>(List.of(link(model)));
      for (String size : List.of("rows", "columns")) {
        row.add(
            Escapes.html(
                byModel.get(model).stream()
                    .map(run -> run.get(size))
                    .max(Comparator.naturalOrder())
                    .orElse("")));
      }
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
                    ? "<strong>" + ranking.measure.text(means[c]) + "</strong>"
                    : ranking.measure.text(means[c]));
      }
      ranking.others.forEach(
          label ->
              row.add(ratioText(ranking.of(label).ratioByModel().getOrDefault(model, Double.NaN))));
      rows.add(row);
    }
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
            .map(
                row ->
                    "<tr"
                        + marks(row.get(row.size() - 1))
                        + "><td>"
                        + String.join("</td><td>", row)
                        + "</td></tr>\n")
            .collect(joining())
        + "</tbody></table></div>\n";
  }

  private static String marks(String finding) {
    return finding.startsWith(Table.BEST) || finding.startsWith(Table.SIGNIFICANT)
        ? " class=\"" + finding.replace(",", "") + "\""
        : "";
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
