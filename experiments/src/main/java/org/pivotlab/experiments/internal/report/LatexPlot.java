package org.pivotlab.experiments.internal.report;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.pivotlab.core.internal.text.Escapes;

/** Writes a figure for LaTeX's package pgfplots. */
final class LatexPlot {
  private static final ImmutableList<String> DASHES =
      ImmutableList.of("solid", "dashed", "dotted", "dashdotted");
  private static final ImmutableList<String> MARKS =
      ImmutableList.of("*", "square*", "triangle*", "diamond*", "o", "x");

  /** TeX's memory holds some thousand points in a figure. */
  private static final int MOST_POINTS = 4000;

  private LatexPlot() {}

  static String of(Figure figure) {
    StringBuilder text =
        new StringBuilder(
            "\\begin{figure}[!htbp]\n\\centering\n\\begin{tikzpicture}\n\\begin{axis}[width=0.9\\linewidth, height=0.5\\linewidth, grid=major, log ticks with fixed point, font=\\footnotesize,\n");
    text.append(
            "  legend style={at={(0.5,-0.2)}, anchor=north, draw=none}, legend columns=2, legend cell align=left,\n")
        .append(axis("x", figure.x()))
        .append(axis("y", figure.y()))
        .append("]\n");
    for (int k = 0; k < figure.series().size(); k++) {
      Figure.Series series = figure.series().get(k);
      int rgb = series.colour();
      String colour =
          String.format(
              Locale.ROOT,
              "color={rgb,255:red,%d;green,%d;blue,%d}",
              rgb >> 16,
              (rgb >> 8) & 255,
              rgb & 255);
      int most = Math.max(10, MOST_POINTS / figure.series().size());
      if (!series.marks().isEmpty()) {
        text.append(
            "\\addplot[only marks, "
                + (series.curve().isEmpty() ? "" : "forget plot, ")
                + "mark size="
                + (1 + figure.widthOf(k))
                + "pt, mark="
                + MARKS.get(series.style() % MARKS.size())
                + ", "
                + colour
                + "]"
                + coordinates(series.marks(), most));
      }
      if (!series.curve().isEmpty()) {
        text.append(
            "\\addplot[line width="
                + figure.widthOf(k)
                + "pt, no marks, "
                + DASHES.get(series.style() % DASHES.size())
                + ", "
                + colour
                + "]"
                + coordinates(series.curve(), most));
      }
      text.append("\\addlegendentry{{" + Escapes.latex(series.name()) + "}}\n");
    }
    return text
        + "\\end{axis}\n\\end{tikzpicture}\n\\caption{"
        + Escapes.latex(figure.caption())
        + "}\n\\end{figure}\n";
  }

  private static String axis(String name, Figure.Axis axis) {
    return "  "
        + name
        + "label={"
        + Escapes.latex(axis.label())
        + "}, "
        + name
        + "mode="
        + (axis.isLogarithmic() ? "log" : "normal")
        + ",\n";
  }

  private static String coordinates(List<Figure.Point> points, int most) {
    int stride = 1 + points.size() / most;
    return IntStream.range(0, points.size())
        .filter(k -> k % stride == 0 || k == points.size() - 1)
        .mapToObj(
            k -> String.format(Locale.ROOT, "(%.5g,%.5g)", points.get(k).x(), points.get(k).y()))
        .collect(joining(" ", " coordinates {", "};\n"));
  }
}
