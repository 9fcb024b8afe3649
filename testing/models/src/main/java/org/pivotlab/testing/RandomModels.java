package org.pivotlab.testing;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Sense;

/** Small seeded models of whole numbers, which makes ties and degeneracy common. */
public final class RandomModels {
  private RandomModels() {}

  /**
   * Every kind of bound and all three verdicts, with repeated rows and columns. Most have a planted
   * feasible point.
   */
  public static LinearProgram general(long seed, int largest) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int rows = random.nextInt(largest + 1);
    int columns = 1 + random.nextInt(largest);
    double density = (1.2 + 2.5 * random.nextDouble()) / columns;
    DMatrixRMaj matrix = new DMatrixRMaj(rows, columns);
    Arrays.setAll(matrix.data, unused -> random.nextDouble() < density ? random.nextInt(7) - 3 : 0);
    double[] costs = random.ints(columns, -3, 4).asDoubleStream().toArray();
    repeatSome(matrix, costs, random);
    int[] point = random.ints(columns, -1, 3).toArray();
    boolean planted = random.nextInt(5) > 0;
    double[][] column = bounds(columns, j -> point[j], random);
    double[][] row =
        bounds(
            rows,
            i ->
                planted
                    ? IntStream.range(0, columns)
                        .mapToDouble(j -> matrix.get(i, j) * point[j])
                        .sum()
                    : random.nextInt(9) - 4,
            random);
    return LinearProgram.of(
        random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE,
        costs,
        matrix,
        row[0],
        row[1],
        column[0],
        column[1]);
  }

  private static void repeatSome(DMatrixRMaj matrix, double[] costs, Random random) {
    int factor = random.nextBoolean() ? 2 : -1;
    if (matrix.numCols > 1 && random.nextBoolean()) {
      for (int i = 0; i < matrix.numRows; i++) {
        matrix.set(i, 1, factor * matrix.get(i, 0));
      }
      costs[1] = random.nextBoolean() ? factor * costs[0] : costs[1];
    }
    if (matrix.numRows > 1 && random.nextBoolean()) {
      for (int j = 0; j < matrix.numCols; j++) {
        matrix.set(1, j, factor * matrix.get(0, j));
      }
    }
  }

  private static double[][] bounds(int count, IntToDoubleFunction inside, Random random) {
    double[][] bounds = new double[2][count];
    for (int k = 0; k < count; k++) {
      int kind = random.nextInt(11);
      double value = inside.applyAsDouble(k);
      bounds[0][k] = kind < 3 ? NEGATIVE_INFINITY : value - (kind > 8 ? 0 : random.nextInt(3));
      bounds[1][k] =
          kind >= 2 && kind < 6 ? POSITIVE_INFINITY : value + (kind > 8 ? 0 : random.nextInt(3));
    }
    return bounds;
  }

  /**
   * Copies of a model, each of whose entries joins its row's copies to its column's at a shift of
   * its own. Turning all the copies by one is a symmetry, and the optimum is that of the one model
   * times their number.
   */
  public static LinearProgram symmetric(LinearProgram one, int copies) {
    Random random = new Random(copies);
    DMatrixSparseCSC entries = one.matrix();
    DMatrixRMaj matrix = new DMatrixRMaj(copies * one.rowCount(), copies * one.columnCount());
    for (int i = 0; i < one.rowCount(); i++) {
      for (int j = 0; j < one.columnCount(); j++) {
        int shift = random.nextInt(copies);
        for (int k = 0; k < copies; k++) {
          matrix.set(i * copies + k, j * copies + (k + shift) % copies, entries.get(i, j));
        }
      }
    }
    return LinearProgram.of(
        one.sense(),
        repeated(one::cost, matrix.numCols, copies),
        matrix,
        repeated(one::rowLower, matrix.numRows, copies),
        repeated(one::rowUpper, matrix.numRows, copies),
        repeated(one::columnLower, matrix.numCols, copies),
        repeated(one::columnUpper, matrix.numCols, copies));
  }

  private static double[] repeated(IntToDoubleFunction number, int length, int copies) {
    return IntStream.range(0, length).mapToDouble(k -> number.applyAsDouble(k / copies)).toArray();
  }

  /** Minimises over {@code Ax <= b} and {@code x >= 0}. */
  public static LinearProgram dictionary(long seed, int largest, int spread) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int rows = 2 + random.nextInt(largest - 1);
    int columns = 2 + random.nextInt(largest - 1);
    IntFunction<double[]> draw =
        count -> random.ints(count, -spread, spread + 1).asDoubleStream().toArray();
    return LinearProgram.of(
        Sense.MINIMIZE,
        draw.apply(columns),
        new DMatrixRMaj(rows, columns, true, draw.apply(rows * columns)),
        filled(rows, NEGATIVE_INFINITY),
        draw.apply(rows),
        new double[columns],
        filled(columns, POSITIVE_INFINITY));
  }

  private static double[] filled(int count, double value) {
    return DoubleStream.generate(() -> value).limit(count).toArray();
  }

  /** A model in the textbook format, with equations, and with rows that repeat or add up others. */
  public static String redundant(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int n = 2 + random.nextInt(3);
    List<int[]> rows = new ArrayList<>();
    for (int i = 3 + random.nextInt(3); i > 0; i--) {
      if (rows.isEmpty() || random.nextInt(3) > 0) {
        rows.add(random.ints(n + 1, -1, 7).toArray());
      } else {
        int[] first = rows.get(random.nextInt(rows.size()));
        int[] second = rows.get(random.nextInt(rows.size()));
        int factor = random.nextInt(3);
        rows.add(IntStream.rangeClosed(0, n).map(j -> first[j] + factor * second[j]).toArray());
      }
    }
    Function<int[], String> sum =
        row ->
            IntStream.range(0, n)
                .mapToObj(j -> row[j] + (j == 0 && seed % 5 == 0 ? "/3" : "") + " x" + (j + 1))
                .collect(joining(" + "));
    return (random.nextBoolean() ? "max " : "min ")
        + sum.apply(random.ints(n, 1, 7).toArray())
        + rows.stream()
            .map(
                row ->
                    "\n"
                        + sum.apply(row)
                        + List.of(" <= ", " >= ", " >= ", " = ").get(random.nextInt(4))
                        + row[n])
            .collect(joining())
        + "\nall variables >= 0";
  }
}
