package org.pivotlab.benchmarks;

import static com.google.common.base.Preconditions.checkState;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Variable;
import org.pivotlab.io.ModelFiles;

/**
 * Times reading a plain MPS file beside {@code clp}'s import of it, and reading ten copies of the
 * model in one file.
 */
final class ReadingBenchmark {
  private static final int RUNS = 7;

  private ReadingBenchmark() {}

  static void run(List<String> arguments) throws IOException, InterruptedException {
    LinearProgram model = Instance.load(arguments).get(0).model();
    Path folder = Files.createTempDirectory("pivotlab-reading");
    try {
      Path once = folder.resolve("once.mps");
      Path tenfold = folder.resolve("tenfold.mps");
      ModelFiles.write(copies(model, 1), once);
      ModelFiles.write(copies(model, 10), tenfold);
      Cost small = read(once);
      Cost large = read(tenfold);
      double clp = clp("-import", once.toString(), "-quit") - clp("-quit");
      Timing.print(
          "pivotlab %.0f ms, clp %.0f ms less its start-up: ratio %.2f%n",
          1e3 * small.seconds, 1e3 * clp, small.seconds / clp);
      Timing.print(
          "ten times the model: %.1f times the time, %.1f times the bytes allocated%n",
          large.seconds / small.seconds, (double) large.bytes / small.bytes);
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private record Cost(double seconds, long bytes) {}

  private static Cost read(Path file) throws IOException {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    Cost best = new Cost(POSITIVE_INFINITY, 0);
    for (int run = 0; run < RUNS; run++) {
      System.gc();
      long bytes = threads.getCurrentThreadAllocatedBytes();
      long start = System.nanoTime();
      ModelFiles.read(file);
      best =
          new Cost(
              Math.min(best.seconds, (System.nanoTime() - start) / 1e9),
              threads.getCurrentThreadAllocatedBytes() - bytes);
    }
    return best;
  }

  private static double clp(String... arguments) throws IOException, InterruptedException {
    double best = POSITIVE_INFINITY;
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      String output =
          new String(
              new ProcessBuilder(Lists.asList("clp", arguments))
                  .start()
                  .getInputStream()
                  .readAllBytes(),
              UTF_8);
      best = Math.min(best, (System.nanoTime() - start) / 1e9);
      checkState(!output.contains("errors"), "clp could not read the file: %s", output);
    }
    return best;
  }

  /**
   * Copies of a model side by side. Names are of one length whatever the count, so that the files
   * scale alike.
   */
  private static LinearProgram copies(LinearProgram model, int count) {
    LinearProgramBuilder builder = LinearProgram.builder();
    DMatrixSparseCSC matrix = model.matrix();
    for (int copy = 0; copy < count; copy++) {
      int firstRow = copy * model.rowCount();
      for (int i = 0; i < model.rowCount(); i++) {
        builder
            .constraint("R" + (1_000_000 + firstRow + i))
            .between(model.rowLower(i), model.rowUpper(i));
      }
      for (int j = 0; j < model.columnCount(); j++) {
        Variable column =
            builder
                .variable("C" + (1_000_000 + copy * model.columnCount() + j))
                .between(model.columnLower(j), model.columnUpper(j));
        builder.objective().add(model.cost(j), column);
        for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
          builder.getConstraint(firstRow + matrix.nz_rows[p]).add(matrix.nz_values[p], column);
        }
      }
    }
    return builder.build();
  }
}
