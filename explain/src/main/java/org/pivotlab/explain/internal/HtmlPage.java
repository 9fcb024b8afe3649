package org.pivotlab.explain.internal;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.text.Escapes;
import org.pivotlab.core.internal.text.Labels;
import org.pivotlab.core.internal.text.Tables;

/** One offline page, with the methods in columns under a shared step control. */
public final class HtmlPage {
  private HtmlPage() {}

  public static String render(LinearProgram model, List<Walkthrough> walkthroughs) {
    String title = Escapes.html(Markup.title(model));
    StringBuilder body =
        new StringBuilder(
            "<h1>"
                + title
                + "</h1>\n<details><summary>The model, and how to read a dictionary</summary>\n"
                + table(Statement.of(model), "model")
                + "<p>"
                + Escapes.html(Markup.HOW_TO_READ)
                + " Infeasible rows are red, a choice is blue, and the pivot is boxed.</p></details>\n<main>\n");
    Plane plane = model.columnCount() == 2 ? new Plane(model, walkthroughs) : null;
    for (Walkthrough walkthrough : walkthroughs) {
      body.append("<article><h2>")
          .append(Escapes.html(walkthrough.method()))
          .append("</h2>\n")
          .append(plane == null ? "" : plane.svg(walkthrough))
          .append("<div>\n");
      for (Walkthrough.Frame frame : walkthrough.frames()) {
        body.append("<section><h3>")
            .append(Escapes.html(frame.title()))
            .append("</h3>\n<p>")
            .append(Escapes.html(frame.sentence()))
            .append("</p>\n")
            .append(table(frame.dictionary(), "dictionary"))
            .append(table(frame.ratios(), "ratios"))
            .append("</section>\n");
      }
      body.append("</div></article>\n");
    }
    return Tables.resource(HtmlPage.class.getResource("page.html"))
        .replace("<!--TITLE-->", title)
        .replace("<!--BODY-->", body.append("</main>"));
  }

  private static String table(List<List<Cell>> rows, String kind) {
    return rows.isEmpty()
        ? ""
        : rows.stream()
            .map(row -> "<tr>" + row.stream().map(HtmlPage::cell).collect(joining()) + "</tr>\n")
            .collect(joining("", "<table class=\"" + kind + "\">\n", "</table>\n"));
  }

  private static String cell(Cell cell) {
    return (cell.mark() == Cell.Mark.PLAIN
            ? "<td>"
            : "<td class=\"" + Labels.of(cell.mark()) + "\">")
        + Escapes.html(cell.text())
        + "</td>";
  }
}
