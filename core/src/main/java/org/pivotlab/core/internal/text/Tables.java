package org.pivotlab.core.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lays out rows of cells, the first row being the header. The first column is flush left and the
 * others flush right.
 */
public final class Tables {
  private Tables() {}

  public static String text(List<? extends List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    rows.forEach(
        row -> {
          for (int c = 0; c < row.size(); c++) {
            widths[c] = Math.max(widths[c], row.get(c).length());
          }
        });
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c < row.size(); c++) {
        String cell = Escapes.terminal(row.get(c));
        line.append(
            c == 0
                ? Strings.padEnd(cell, widths[c], ' ')
                : Strings.padStart(cell, widths[c] + 2, ' '));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** The cells are Markdown already. */
  public static String markdown(List<? extends List<String>> rows) {
    List<String> lines =
        new ArrayList<>(Lists.transform(rows, row -> "| " + String.join(" | ", row) + " |\n"));
    lines.add(1, "|---|" + "--:|".repeat(rows.get(0).size() - 1) + "\n");
    return String.join("", lines);
  }

  /** The cells are LaTeX already. */
  public static String latex(List<? extends List<String>> rows) {
    List<String> lines =
        new ArrayList<>(Lists.transform(rows, row -> String.join(" & ", row) + " \\\\\n"));
    lines.add(1, "\\hline\n");
    return "\\begin{tabular}{l"
        + "r".repeat(rows.get(0).size() - 1)
        + "}\n\\hline\n"
        + String.join("", lines)
        + "\\hline\n\\end{tabular}\n";
  }

  public static <T> List<List<String>> map(List<? extends List<T>> rows, Function<T, String> cell) {
    return rows.stream().map(row -> row.stream().map(cell).toList()).toList();
  }

  /** A text file in a jar. Only its own module can look it up, so the caller does. */
  public static String resource(@Nullable URL location) {
    try {
      return Resources.toString(requireNonNull(location), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
