package org.pivotlab.examples;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Statistics;
import org.pivotlab.experiments.internal.report.Plots;
import org.pivotlab.io.internal.file.AtomicFile;

/** The paper's figures 1 to 3: the arithmetic of SP1 and DP1 on the dense dictionary. */
final class PaperOperations {
  private static final int[] COLUMNS = {15, 30, 50, 70, 90, 110, 135};

  /** The two savings that the paper's text gives. */
  private static final ImmutableMap<String, String> CLAIMED =
      ImmutableMap.of("90x15", "80%", "90x135", "about 10%");

  private PaperOperations() {}

  static void print(Path folder, int sample) throws IOException {
    Plots multiplications = new Plots();
    Plots additions = new Plots();
    Plots savings = new Plots();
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
        savings.add(rows + " rows", rows - columns, saved);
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
    savings.add("the paper, 90 rows", 90 - 135, 10);
    savings.add("the paper, 90 rows", 90 - 15, 80);
    AtomicFile.write(
        Files.createDirectories(folder).resolve("figure-1-multiplications.svg"),
        multiplications.svg("columns", "multiplications (thousands)"));
    AtomicFile.write(
        folder.resolve("figure-2-additions.svg"),
        additions.svg("columns", "additions (thousands)"));
    AtomicFile.write(
        folder.resolve("figure-3-savings.svg"),
        savings.svg("rows less columns", "operations that DP1 saves (%)"));
    Main.print("%nMeans over %d models a size. The three figures are in %s.%n", sample, folder);
  }

  /** The mean count for SP1 and for DP1, which it also plots. */
  private static double[] counts(
      Plots plot, int rows, int columns, int sample, ToLongFunction<Statistics> count) {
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
              plot.add(method + ", " + rows + " rows", columns, mean / 1000);
              return mean;
            })
        .toArray();
  }
}
