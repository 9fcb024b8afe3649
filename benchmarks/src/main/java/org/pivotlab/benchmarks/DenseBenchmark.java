package org.pivotlab.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.pivotlab.algebra.internal.dense.BlockUpdate;

/** Times the dense update {@code C -= A B} beside OpenBLAS's {@code dgemm}, each on one thread. */
final class DenseBenchmark {
  private static final int SIZE = 1024;
  private static final int RANK = 64;
  private static final int COLUMN_MAJOR = 102;
  private static final int NOT_TRANSPOSED = 111;

  private DenseBenchmark() {}

  /** The argument is the path of the OpenBLAS library. */
  static void run(List<String> arguments) {
    checkArgument(arguments.size() == 1, "name the file libopenblas.so");
    com.sun.jna.NativeLibrary blas = com.sun.jna.NativeLibrary.getInstance(arguments.get(0));
    blas.getFunction("openblas_set_num_threads").invokeVoid(new Object[] {1});
    Object[] call = {
      COLUMN_MAJOR,
      NOT_TRANSPOSED,
      NOT_TRANSPOSED,
      SIZE,
      SIZE,
      RANK,
      -1.0,
      nativeMatrix(RANK),
      SIZE,
      nativeMatrix(RANK),
      RANK,
      1.0,
      nativeMatrix(SIZE),
      SIZE
    };
    double peer = rate(() -> blas.getFunction("cblas_dgemm").invokeVoid(call));
    Timing.print("%-12s %5.1f GFlop/s%n", "OpenBLAS", peer);
    double[][] sources = matrix(RANK);
    double[][] targets = matrix(SIZE);
    for (double multiplications : new double[] {0, POSITIVE_INFINITY}) {
      BlockUpdate update = BlockUpdate.forMultiplications(multiplications);
      double own = rate(() -> subtract(update, sources, targets));
      Timing.print(
          "%-12s %5.1f GFlop/s, %.2f of OpenBLAS's%n",
          update.isVectorized() ? "Vector API" : "plain loops", own, own / peer);
    }
  }

  private static void subtract(BlockUpdate update, double[][] sources, double[][] targets) {
    double[] ones = DoubleStream.generate(() -> 1).limit(RANK).toArray();
    for (int j = 0; j < SIZE; j++) {
      update.addTarget(targets[j], SIZE);
      if (update.isFull() || j == SIZE - 1) {
        update.setFactors(sources, 0, RANK, ones);
        update.subtract(sources, 0, RANK, 0, null);
      }
    }
  }

  /** The best of many, which also warms the code. */
  private static double rate(Runnable update) {
    double best =
        DoubleStream.generate(() -> Timing.seconds(update)).limit(1000).min().orElseThrow();
    return 2e-9 * SIZE * SIZE * RANK / best;
  }

  private static double[][] matrix(int columns) {
    Random random = new Random(columns);
    return Stream.generate(() -> random.doubles(SIZE).toArray())
        .limit(columns)
        .toArray(double[][]::new);
  }

  private static com.sun.jna.Memory nativeMatrix(int columns) {
    com.sun.jna.Memory memory = new com.sun.jna.Memory((long) Double.BYTES * SIZE * columns);
    memory.write(0, Doubles.concat(matrix(columns)), 0, SIZE * columns);
    return memory;
  }
}
