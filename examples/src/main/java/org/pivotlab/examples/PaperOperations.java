package org.pivotlab.examples;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Statistics;
import org.pivotlab.experiments.internal.report.Figure;
import org.pivotlab.experiments.internal.report.SvgPlot;
import org.pivotlab.io.AtomicFile;

/** The paper's figures 1 to 3: the arithmetic of SP1 and DP1 on the dense dictionary. */
final class PaperOperations {
  private static final int[] COLUMNS = {15, 30, 50, 70, 90, 110, 135};

  /** The two savings that the paper's text gives. */
  private static final ImmutableMap<String, String> CLAIMED =
      ImmutableMap.of("90x15", "80%", "90x135", "about 10%");

  private PaperOperations() {}

  static void print(Path folder, int sample) throws IOException {
    ListMultimap<String, Figure.Point> multiplications = LinkedListMultimap.create();
    ListMultimap<String, Figure.Point> additions = LinkedListMultimap.create();
    ListMultimap<String, Figure.Point> savings = LinkedListMultimap.create();
    Main.print(
        "%7s %12s %12s %12s %12s %7s   %s%n",
        "size", "sp1 mult.", "dp1 mult.", "sp1 add.", "dp1 add.", "saved", "paper");
    for (int rows : new int[] {30, 50, 90}) {
      for (int columns : COLUMNS) {
        double[] times =
            counts(
                multiplications,
                rows,
                columns,
                sample,
                statistics -> statistics.multiplications(Phase.PHASE1));
        double[] plus =
            counts(
                additions, rows, columns, sample, statistics -> statistics.additions(Phase.PHASE1));
        double saved = 100 - 100 * (times[1] + plus[1]) / (times[0] + plus[0]);
        savings.put(rows + " rows", new Figure.Point(rows - columns, saved));
        Main.print(
            "%7s %12.0f %12.0f %12.0f %12.0f %6.1f%%   %s%n",
            rows + "x" + columns,
            times[0],
            times[1],
            plus[0],
            plus[1],
            saved,
            CLAIMED.getOrDefault(rows + "x" + columns, ""));
      }
    }
    savings.putAll(
        "the paper, 90 rows",
        List.of(new Figure.Point(90 - 135, 10), new Figure.Point(90 - 15, 80)));
    draw(
        folder,
        "figure-1-multiplications",
        multiplications,
        "columns",
        "multiplications (thousands)");
    draw(folder, "figure-2-additions", additions, "columns", "additions (thousands)");
    draw(folder, "figure-3-savings", savings, "rows less columns", "operations that DP1 saves (%)");
    Main.print("%nMeans over %d models a size. The three figures are in %s.%n", sample, folder);
  }

  /** The mean count for SP1 and for DP1, which it also plots. */
  private static double[] counts(
      ListMultimap<String, Figure.Point> plot,
      int rows,
      int columns,
      int sample,
      ToLongFunction<Statistics> count) {
    return Stream.of("sp1", "dp1")
        .mapToDouble(
            method -> {
              double mean =
                  Paper.mean(
                      Paper.phase1(method).matrix(MatrixBackend.DENSE),
                      rows,
                      columns,
                      sample,
                      count);
              plot.put(method + ", " + rows + " rows", new Figure.Point(columns, mean / 1000));
              return mean;
            })
        .toArray();
  }

  private static void draw(
      Path folder, String name, ListMultimap<String, Figure.Point> lines, String x, String y)
      throws IOException {
    List<Figure.Series> series =
        lines.keySet().stream()
            .map(
                line ->
                    new Figure.Series(
                        line,
                        List.copyOf(lines.keySet()).indexOf(line),
                        lines.get(line),
                        lines.get(line)))
            .toList();
    AtomicFile.write(
        Files.createDirectories(folder).resolve(name + ".svg"),
        SvgPlot.of(
            new Figure(name, "", new Figure.Axis(x, false), new Figure.Axis(y, false), series)));
  }
}
