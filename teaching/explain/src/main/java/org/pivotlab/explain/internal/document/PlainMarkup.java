package org.pivotlab.explain.internal.document;

import java.util.List;
import org.pivotlab.core.internal.text.Escapes;
import org.pivotlab.core.internal.text.Tables;

/** Text for a terminal, and Markdown. */
public final class PlainMarkup {
  private static final int WIDTH = 99;

  private PlainMarkup() {}

  public static String text(List<Block> blocks) {
    StringBuilder out = new StringBuilder();
    for (Block block : blocks) {
      if (block instanceof Block.Heading heading) {
        String text = Inline.plain(heading.text());
        out.append(
            text
                + "\n"
                + (heading.level() < 3
                    ? (heading.level() == 1 ? "=" : "-").repeat(text.length()) + "\n"
                    : "")
                + "\n");
      } else if (block instanceof Block.Paragraph paragraph) {
        out.append(
            Inline.plain(paragraph.text()).replaceAll("(.{1," + WIDTH + "})(?: +|$)", "$1\n")
                + "\n");
      } else if (block instanceof Block.Table table) {
        out.append(aligned(table).indent(2) + "\n");
      }
    }
    return out.toString().stripTrailing() + "\n";
  }

  private static String aligned(Block.Table table) {
    return Tables.text(
        Tables.map(
            table.rows(),
            cell ->
                switch (cell.mark()) {
                  case PLAIN, OBJECTIVE -> Inline.plain(cell.text()) + " ";
                  case INFEASIBLE -> Inline.plain(cell.text()) + " *";
                  case CHOSEN -> "(" + Inline.plain(cell.text()) + ")";
                  case PIVOT -> "[" + Inline.plain(cell.text()) + "]";
                }));
  }

  public static String markdown(List<Block> blocks) {
    StringBuilder out = new StringBuilder();
    for (Block block : blocks) {
      if (block instanceof Block.Heading heading) {
        out.append("#".repeat(heading.level()) + " " + escaped(heading.text()) + "\n\n");
      } else if (block instanceof Block.Paragraph paragraph) {
        out.append(
            escaped(paragraph.text()).replaceFirst("^(\\d*)([-+.)])(?= )", "$1\\\\$2") + "\n\n");
      } else if (block instanceof Block.Table table && table.kind().isEquations()) {
        out.append(aligned(table).indent(4) + "\n");
      } else if (block instanceof Block.Table table) {
        out.append(
            Tables.markdown(
                    Tables.map(
                        table.rows(),
                        cell ->
                            switch (cell.mark()) {
                              case PLAIN, OBJECTIVE -> escaped(cell.text());
                              case INFEASIBLE -> escaped(cell.text()) + " \\*";
                              case CHOSEN -> "**" + escaped(cell.text()) + "**";
                              case PIVOT -> "**\\[" + escaped(cell.text()) + "\\]**";
                            }))
                + "\n");
      }
    }
    return out.toString().stripTrailing() + "\n";
  }

  private static String escaped(String text) {
    return Escapes.markdown(Inline.plain(text));
  }
}
