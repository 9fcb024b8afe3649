package org.pivotlab.experiments.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pivotlab.core.internal.text.Escapes;
import org.pivotlab.experiments.internal.results.Results;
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
      texts.put("report.html", ReportPage.of(summary, figures, folder));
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
}
