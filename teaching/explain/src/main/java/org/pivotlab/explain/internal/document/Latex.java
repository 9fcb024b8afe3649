package org.pivotlab.explain.internal.document;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pivotlab.core.internal.text.Tables;

/** Blocks as a whole document for pdfLaTeX, with drawings in TikZ. */
public final class Latex {
  private static final String PREAMBLE =
      """
      \\documentclass{article}
      \\usepackage[margin=2cm]{geometry}
      \\usepackage{amsmath,graphicx}
      %s\\setlength{\\parindent}{0pt}
      \\setlength{\\parskip}{6pt}
      \\renewcommand{\\arraystretch}{1.4}
      \\newcommand{\\fitted}[1]{\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{#1}}
      \\raggedright
      \\begin{document}
      """;

  /** The names that pdfLaTeX has no letters for, in the order of their stand-ins. */
  private final List<String> replaced = new ArrayList<>();

  private Latex() {}

  public static String document(List<Block> blocks) {
    Latex latex = new Latex();
    String body = blocks.stream().map(latex::block).collect(joining());
    return PREAMBLE.replace(
            "%s",
            blocks.stream().anyMatch(Block.Picture.class::isInstance) ? "\\usepackage{tikz}\n" : "")
        + body
        + latex.legend()
        + "\\end{document}\n";
  }

  private String legend() {
    return replaced.isEmpty()
        ? ""
        : "\\bigskip{\\footnotesize Names in an alphabet that pdf\\LaTeX{} lacks are written $\\nu_1, \\nu_2, \\dots$ in the order in which they first appear.}\n"
            + IntStream.range(0, replaced.size())
                .mapToObj(
                    k -> "% nu_" + (k + 1) + " is " + replaced.get(k).replace('^', '_') + "\n")
                .collect(joining());
  }

  private String block(Block block) {
    if (block instanceof Block.Heading heading) {
      return "\\"
          + "sub".repeat(heading.level() - 1)
          + "section*{"
          + inline(heading.text())
          + "}\n";
    }
    if (block instanceof Block.Table table) {
      return "\\fitted{" + table(table) + "}\n\n";
    }
    return (block instanceof Block.Picture picture
            ? tikz(picture.drawing())
            : inline(((Block.Paragraph) block).text()))
        + "\n\n";
  }

  private String table(Block.Table table) {
    List<List<String>> rows =
        Tables.map(
            table.rows(),
            cell ->
                switch (cell.mark()) {
                  case PLAIN, OBJECTIVE -> inline(cell.text());
                  case INFEASIBLE -> inline(cell.text()) + "$^*$";
                  case CHOSEN -> "{\\bfseries\\boldmath " + inline(cell.text()) + "}";
                  case PIVOT -> "\\fbox{" + inline(cell.text()) + "}";
                });
    boolean ruled = !table.kind().isEquations();
    IntPredicate isObjective = i -> table.rows().get(i).get(0).mark() == Cell.Mark.OBJECTIVE;
    StringBuilder out =
        new StringBuilder(
            "\\begin{tabular}{l"
                + (ruled ? "|r" : "@{\\ }r").repeat(Math.min(1, rows.get(0).size() - 1))
                + (ruled ? "r" : "@{\\ }r").repeat(Math.max(0, rows.get(0).size() - 2))
                + "}\n");
    for (int i = 0; i < rows.size(); i++) {
      out.append(
              ruled && (i < 2 || isObjective.test(i) || isObjective.test(i - 1)) ? "\\hline\n" : "")
          .append(String.join(" & ", rows.get(i)))
          .append(" \\\\\n");
    }
    return out + (ruled ? "\\hline\n" : "") + "\\end{tabular}";
  }

  private String inline(String text) {
    return Inline.render(
        text,
        Latex::words,
        this::name,
        number -> "${" + number.replaceFirst("(\\d+)/(\\d+)", "\\\\frac{$1}{$2}") + "}$");
  }

  private static String words(String text) {
    return text.codePoints()
        .mapToObj(
            c ->
                switch (c) {
                  case '\u2212' -> "${-}$";
                  case '+', '=' -> "${" + (char) c + "}$";
                  case '\u2264' -> "${\\le}$";
                  case '\u2265' -> "${\\ge}$";
                  case '\u221e' -> "$\\infty$";
                  case '\u2009' -> "\\,";
                  default -> LatexLetters.of(new String(Character.toChars(c))).orElse("?");
                })
        .collect(joining());
  }

  private String name(String name) {
    int at = Inline.subscriptOf(name);
    Optional<String> stem = LatexLetters.of(name.substring(0, at));
    if (stem.isEmpty() && !replaced.contains(name)) {
      replaced.add(name);
    }
    return stem.map(
            text ->
                "$"
                    + (text.matches("[A-Za-z]") ? text : "\\textit{" + text + "}")
                    + (at < name.length() ? "_{" + name.substring(at) + "}" : "")
                    + "$")
        .orElseGet(() -> "$\\nu_{" + (replaced.indexOf(name) + 1) + "}$");
  }

  private String tikz(Drawing drawing) {
    return drawing.shapes().stream()
        .map(this::shape)
        .collect(
            joining(
                "",
                "\\begin{tikzpicture}[x=0.55pt, y=-0.55pt, font=\\footnotesize]\n",
                "\\end{tikzpicture}"));
  }

  private String shape(Drawing.Shape shape) {
    String path =
        shape.points().stream()
            .map(
                point ->
                    "(" + Drawing.coordinate(point.x()) + "," + Drawing.coordinate(point.y()) + ")")
            .collect(joining(" -- "));
    return switch (shape.role()) {
          case GRID -> "\\draw[black!10] " + path;
          case AXIS, CONSTRAINT -> "\\draw[black!60] " + path;
          case REGION, FACE -> "\\fill[teal, opacity=0.2] " + path + " -- cycle";
          case PLANE -> "\\filldraw[black!60, fill opacity=0.15] " + path + " -- cycle";
          case HIDDEN_EDGE -> "\\draw[teal, dotted] " + path;
          case EDGE -> "\\draw[teal, thick] " + path;
          case OBJECTIVE -> "\\draw[blue, thick, dashed] " + path;
          case PATH -> "\\draw[orange!80!black, very thick] " + path;
          case VISITED, CURRENT ->
              "\\filldraw[orange!80!black"
                  + (shape.role() == Drawing.Role.VISITED ? ", fill=white] " : "] ")
                  + path
                  + " circle[radius=2.5pt]";
          case TICK, LABEL, OBJECTIVE_LABEL ->
              "\\node[fill=white, inner sep=1pt] at " + path + " {" + inline(shape.text()) + "}";
        }
        + ";\n";
  }
}
