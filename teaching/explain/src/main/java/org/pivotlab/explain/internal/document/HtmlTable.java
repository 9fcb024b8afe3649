package org.pivotlab.explain.internal.document;

import static java.util.stream.Collectors.joining;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.core.internal.text.Labels;

/** A table in HTML, which tells the style sheet how wide it is, so that it can be shrunk to fit. */
final class HtmlTable {
  /** In em: a bold digit of the widest common fonts, and a cell's padding with its star. */
  private static final double LETTER = 0.7;

  private static final double PADDING = 1.4;

  /** The cells before a dictionary's terms, which stay in view as one. */
  private static final int LEAD = 3;

  private HtmlTable() {}

  static String of(Block.Table table, boolean clickable) {
    return table.rows().stream()
        .map(row -> "<tr>" + row(row, table.kind() == Block.Kind.DICTIONARY, clickable) + "</tr>\n")
        .collect(
            joining(
                "",
                "<div class=\"scroll\"><table class=\""
                    + Labels.of(table.kind())
                    + "\" style=\"--width: "
                    + width(table)
                    + (table.kind() == Block.Kind.DICTIONARY
                        ? "; --constant: " + letters(table, LEAD - 1) + "ch"
                        : "")
                    + "\">\n",
                "</table></div>\n"));
  }

  private static long width(Block.Table table) {
    return Math.round(
        IntStream.range(0, table.rows().get(0).size())
                .mapToDouble(
                    j ->
                        (table.kind().isEquations() ? PADDING / 2 : PADDING)
                            + LETTER * letters(table, j))
                .sum()
            + PADDING);
  }

  private static int letters(Block.Table table, int column) {
    return table.rows().stream()
        .flatMap(row -> terms(row.get(column)))
        .mapToInt(term -> Inline.plain(term).length())
        .max()
        .orElse(0);
  }

  /**
   * A cell of the objective row may break before a sign, which halves the width of Big-M's table.
   */
  private static Stream<String> terms(Cell cell) {
    return Arrays.stream(cell.text().split(" (?=[+\u2212] )", -1));
  }

  private static String row(List<Cell> row, boolean hasLead, boolean clickable) {
    String lead =
        !hasLead
            ? ""
            : "<td><div class=\"lead\">"
                + element("span", row.get(0), false)
                + " <span>"
                + Html.inline(row.get(1).text())
                + "</span> "
                + element("span", row.get(2), false)
                + "</div></td>";
    return row.stream()
        .skip(hasLead ? LEAD : 0)
        .map(cell -> element("td", cell, clickable))
        .collect(joining("", lead, ""));
  }

  private static String element(String tag, Cell cell, boolean clickable) {
    String text =
        terms(cell).map(term -> "<span>" + Html.inline(term) + "</span>").collect(joining(" "));
    String attributes =
        cell.mark() == Cell.Mark.PLAIN ? "" : " class=\"" + Labels.of(cell.mark()) + "\"";
    Cell.Exchange pivot =
        cell.pivot().filter(each -> clickable && !cell.text().isEmpty()).orElse(null);
    if (pivot != null && pivot.leaving() == NONE) {
      attributes += " data-column=\"" + pivot.entering() + "\"";
    } else if (pivot != null) {
      text =
          "<button data-entering=\""
              + pivot.entering()
              + "\" data-leaving=\""
              + pivot.leaving()
              + "\">"
              + text
              + "</button>";
    }
    return "<" + tag + attributes + ">" + text + "</" + tag + ">";
  }
}
