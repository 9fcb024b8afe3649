package org.pivotlab.explain.internal;

import java.util.List;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.text.Escapes;
import org.pivotlab.core.internal.text.Tables;

/** The three outputs that are read from top to bottom. */
public enum Markup {
  TEXT {
    @Override
    String heading(int level, String text) {
      return Escapes.terminal(text)
          + "\n"
          + (level < 3 ? (level == 1 ? "=" : "-").repeat(text.length()) + "\n" : "")
          + "\n";
    }

    @Override
    String paragraph(String text) {
      return Escapes.terminal(text).replaceAll("(.{1,99})(?: +|$)", "$1\n") + "\n";
    }

    @Override
    String table(List<List<Cell>> rows) {
      return Tables.text(
                  Tables.map(
                      rows,
                      cell ->
                          switch (cell.mark()) {
                            case PLAIN -> cell.text() + " ";
                            case CHARGED -> cell.text() + " *";
                            case CHOSEN -> "(" + cell.text() + ")";
                            case PIVOT -> "[" + cell.text() + "]";
                          }))
              .indent(2)
          + "\n";
    }

    @Override
    String key() {
      return "A star marks an infeasible row, parentheses a choice, and square brackets the pivot.";
    }
  },
  MARKDOWN {
    @Override
    String heading(int level, String text) {
      return "#".repeat(level) + " " + Escapes.markdown(text) + "\n\n";
    }

    @Override
    String paragraph(String text) {
      return Escapes.markdown(text).replaceFirst("^(\\d*)([-+.)])(?= )", "$1\\\\$2") + "\n\n";
    }

    @Override
    String table(List<List<Cell>> rows) {
      return Tables.markdown(
              Tables.map(
                  rows,
                  cell ->
                      switch (cell.mark()) {
                        case PLAIN -> Escapes.markdown(cell.text());
                        case CHARGED -> Escapes.markdown(cell.text()) + " \\*";
                        case CHOSEN -> "**" + Escapes.markdown(cell.text()) + "**";
                        case PIVOT -> "**\\[" + cell.text() + "\\]**";
                      }))
          + "\n";
    }

    @Override
    String key() {
      return "A star marks an infeasible row, bold type a choice, and square brackets the pivot.";
    }
  },
  LATEX {
    @Override
    String heading(int level, String text) {
      return "\\" + "sub".repeat(level - 1) + "section*{" + Escapes.latex(text) + "}\n";
    }

    @Override
    String paragraph(String text) {
      return Escapes.latex(text).replaceAll("(?<= )-(?=\\d)", "\\$-\\$") + "\n\n";
    }

    @Override
    String table(List<List<Cell>> rows) {
      return "\\fitted{"
          + Tables.latex(
              Tables.map(
                  rows,
                  cell -> {
                    String text =
                        cell.isNumber()
                            ? "$"
                                + cell.text().replaceFirst("(\\d+)/(\\d+)", "\\\\frac{$1}{$2}")
                                + "$"
                            : Escapes.latex(cell.text());
                    return switch (cell.mark()) {
                      case PLAIN -> text;
                      case CHARGED -> text + "$^*$";
                      case CHOSEN -> "{\\bfseries\\boldmath " + text + "}";
                      case PIVOT -> "\\fbox{" + text + "}";
                    };
                  }))
          + "}\n\n";
    }

    @Override
    String key() {
      return "A star marks an infeasible row, bold type a choice, and a box the pivot.";
    }

    @Override
    String document(String body) {
      return """
          \\documentclass{article}
          \\usepackage[margin=2cm]{geometry}
          \\usepackage{graphicx}
          \\setlength{\\parindent}{0pt}
          \\setlength{\\parskip}{6pt}
          \\renewcommand{\\arraystretch}{1.4}
          \\newcommand{\\fitted}[1]{\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{#1}}
          \\raggedright
          \\begin{document}
          """
          + body
          + "\\end{document}\n";
    }
  };

  static final String HOW_TO_READ =
      "Each row reads: basic variable + entries times nonbasic variables = rhs. The last row gives the change in the infeasibility w, or the objective z, per unit of each nonbasic variable, and then its value. A row's slack has the row's name.";

  abstract String heading(int level, String text);

  abstract String paragraph(String text);

  abstract String table(List<List<Cell>> rows);

  abstract String key();

  String document(String body) {
    return body.stripTrailing() + "\n";
  }

  static String title(LinearProgram model) {
    return (model.name().isBlank() ? "A solve" : model.name()) + ", step by step";
  }

  public String render(LinearProgram model, List<Walkthrough> walkthroughs) {
    StringBuilder out =
        new StringBuilder(heading(1, title(model)))
            .append(table(Statement.of(model)))
            .append(paragraph(HOW_TO_READ + " " + key()));
    if (walkthroughs.size() > 1) {
      out.append(heading(2, "Side by side"))
          .append(
              table(
                  Walkthrough.sideBySide(walkthroughs).stream()
                      .map(row -> row.stream().map(Cell::of).toList())
                      .toList()));
    }
    for (Walkthrough walkthrough : walkthroughs) {
      out.append(heading(2, walkthrough.method()));
      for (Walkthrough.Frame frame : walkthrough.frames()) {
        out.append(heading(3, frame.title()))
            .append(table(frame.dictionary()))
            .append(frame.ratios().isEmpty() ? "" : table(frame.ratios()))
            .append(paragraph(frame.sentence()));
      }
    }
    return document(out.toString());
  }
}
