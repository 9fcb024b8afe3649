package org.pivotlab.explain.internal.document;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.pivotlab.core.internal.text.Escapes;
import org.pivotlab.core.internal.text.Labels;
import org.pivotlab.core.internal.text.Tables;

/** Blocks as HTML, with drawings as SVG. The styles are in {@code document.css}. */
public final class Html {
  private Html() {}

  /** A whole page from a template that has places for the title, the styles and the body. */
  public static String page(String template, String title, String body) {
    return Tables.resource(Html.class.getResource(template))
        .replace("/*STYLE*/", style())
        .replace("<!--TITLE-->", Escapes.html(Inline.plain(title)))
        .replace("<!--BODY-->", body);
  }

  public static String style() {
    return Tables.resource(Html.class.getResource("document.css"));
  }

  public static String of(List<Block> blocks) {
    return of(blocks, false);
  }

  /**
   * With {@code clickable}, each entry that could be a pivot is a button. Headings are grouped with
   * the block after them, which print keeps on one page.
   */
  public static String of(List<Block> blocks, boolean clickable) {
    StringBuilder out = new StringBuilder();
    boolean afterHeading = false;
    for (Block block : blocks) {
      boolean isHeading = block instanceof Block.Heading;
      out.append(isHeading && !afterHeading ? "<div class=\"together\">" : "")
          .append(of(block, clickable))
          .append(afterHeading && !isHeading ? "</div>\n" : "");
      afterHeading = isHeading;
    }
    return out + (afterHeading ? "</div>\n" : "");
  }

  private static String of(Block block, boolean clickable) {
    if (block instanceof Block.Heading heading) {
      return "<h"
          + heading.level()
          + ">"
          + inline(heading.text())
          + "</h"
          + heading.level()
          + ">\n";
    }
    if (block instanceof Block.Table table) {
      return HtmlTable.of(table, clickable);
    }
    return block instanceof Block.Picture picture
        ? svg(picture.drawing())
        : "<p>" + inline(((Block.Paragraph) block).text()) + "</p>\n";
  }

  public static String inline(String text) {
    return Inline.render(
        text,
        Escapes::html,
        name -> "<var>" + subscripted(name, "<sub>", "</sub>") + "</var>",
        number -> number.replace('-', '\u2212'));
  }

  private static String subscripted(String name, String open, String close) {
    int at = Inline.subscriptOf(name);
    return Escapes.html(name.substring(0, at))
        + (at < name.length() ? open + name.substring(at) + close : "");
  }

  public static String svg(Drawing drawing) {
    return drawing.shapes().stream()
        .map(Html::shape)
        .collect(
            joining(
                "",
                "<svg viewBox=\"0 0 "
                    + Drawing.SIZE
                    + " "
                    + Drawing.SIZE
                    + "\" role=\"img\" aria-label=\""
                    + Escapes.html(Inline.plain(drawing.description()))
                    + "\">\n",
                "</svg>\n"));
  }

  private static String shape(Drawing.Shape shape) {
    String role = " class=\"" + Labels.of(shape.role()) + "\"";
    String x = Drawing.coordinate(shape.points().get(0).x());
    String y = Drawing.coordinate(shape.points().get(0).y());
    if (shape.isDot()) {
      return "<circle" + role + " cx=\"" + x + "\" cy=\"" + y + "\" r=\"6\"/>\n";
    }
    if (!shape.text().isEmpty()) {
      return "<text"
          + role
          + " x=\""
          + x
          + "\" y=\""
          + y
          + "\">"
          + Inline.render(
              shape.text(),
              Escapes::html,
              name ->
                  subscripted(name, "<tspan baseline-shift=\"sub\" font-size=\"75%\">", "</tspan>"),
              number -> number.replace('-', '\u2212'))
          + "</text>\n";
    }
    return shape.points().stream()
        .map(point -> Drawing.coordinate(point.x()) + "," + Drawing.coordinate(point.y()))
        .collect(
            joining(
                " ",
                "<" + (shape.isArea() ? "polygon" : "polyline") + role + " points=\"",
                "\"/>\n"));
  }
}
