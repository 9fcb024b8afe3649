package org.pivotlab.algebra.internal.cholesky;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;
import org.pivotlab.algebra.internal.WorkingMatrix;
import org.pivotlab.algebra.internal.dense.DenseLoops;
import org.pivotlab.core.internal.solve.ParallelRange;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.core.internal.solve.Workers;

/**
 * The regularised augmented system of an interior-point method (Altman and Gondzio, 1999), for a
 * working matrix {@code M}:
 *
 * <pre>
 * [ -inverse(W)   M'  ] [x]   [g]
 * [      M        d I ] [y] = [r]
 * </pre>
 *
 * The diagonal {@code W} of weights is the books' Theta, and {@code d} is the dual regularisation.
 * A weight of zero holds its variable still. Eliminating {@code x} gives the normal equations
 * {@code (M W M' + d I) y = r + M W g}; the {@link NewtonGraph} says which columns are too long for
 * that.
 */
public final class NewtonSystem {

  private final WorkingMatrix matrix;
  private final WorkLimit workLimit;
  private final Workers workers;

  /** The variables, parted by the work of a product. */
  public final ParallelRange variables;

  private final ParallelRange rowRange;
  private final double[] border;
  private double[] sides = {};
  private @Nullable NormalFactor factor;
  private @Nullable ConjugateGradients iterative;
  private double[] weights = {};

  /** As the factor has them, with each mirrored pair as one column. */
  private double[] merged = {};

  /** It is solved by conjugate gradients until it is told to {@link #useFactor}. */
  public NewtonSystem(WorkingMatrix matrix, WorkLimit workLimit, Workers workers) {
    this.matrix = matrix;
    this.workLimit = workLimit;
    this.workers = workers;
    variables = range(matrix.columns(), workers);
    rowRange = range(matrix.rows(), workers);
    border = new double[matrix.variableCount()];
  }

  /** The pattern must be complete. */
  public void useFactor(NewtonPattern pattern) {
    factor = new NormalFactor(pattern, workLimit, workers);
    iterative = null;
  }

  public boolean isFactorized() {
    return factor != null;
  }

  /** Of one step of conjugate gradients. */
  public static long productWork(WorkingMatrix matrix) {
    return work(matrix.rows(), matrix.rowCount())
        + work(matrix.columns(), matrix.variableCount())
        + 4L * matrix.rowCount();
  }

  /**
   * The weights must stay as they are for the solves that follow.
   *
   * @param dualRegularization keeps a pivot in a row that has only long columns
   * @param allowedError the length of the residual in the rows at which conjugate gradients stop
   */
  public void prepare(double[] weights, double dualRegularization, double allowedError) {
    this.weights = weights;
    merged = factor == null ? weights : factor.graph.mirrored.merged(weights);
    if (factor != null) {
      factor.factorize(merged, dualRegularization);
      return;
    }
    if (iterative == null) {
      iterative = new ConjugateGradients(this, matrix, workLimit);
    }
    iterative.prepare(weights, dualRegularization, allowedError);
  }

  /**
   * By variable {@code g} and {@code x}, and by row {@code r} and {@code y}. Conjugate gradients go
   * on until a limit stops them.
   */
  public void solve(double[] g, double[] r, double[] x, double[] y) {
    if (factor == null || factor.graph.mirrored.first.length == 0) {
      solveMerged(g, r, x, y);
      return;
    }
    MirroredColumns mirrored = factor.graph.mirrored;
    sides = Doubles.ensureCapacity(sides, g.length, 0);
    System.arraycopy(g, 0, sides, 0, g.length);
    for (int pair = 0; pair < mirrored.first.length; pair++) {
      sides[mirrored.first[pair]] = mirrored.side(pair, weights, g);
    }
    solveMerged(sides, r, x, y);
    mirrored.split(weights, g, x);
  }

  private void solveMerged(double[] g, double[] r, double[] x, double[] y) {
    int[] longColumns = factor == null ? new int[0] : factor.graph.longColumns;
    variables.run(
        (from, stop) -> {
          for (int j = from; j < stop; j++) {
            x[j] = merged[j] * g[j];
          }
        });
    for (int j : longColumns) {
      x[j] = 0;
      border[j] = g[j];
    }
    multiply(x, y);
    DenseLoops.subtract(y, 0, y.length, -1, r);
    if (factor != null) {
      factor.solve(y, border);
    } else {
      requireNonNull(iterative).solve(y);
    }
    multiplyTransposed(
        y,
        x,
        (from, stop) -> {
          for (int j = from; j < stop; j++) {
            x[j] = merged[j] * (x[j] - g[j]);
          }
        });
    for (int j : longColumns) {
      x[j] = border[j];
    }
  }

  /** {@code Mx}. */
  public void multiply(double[] x, double[] into) {
    rowRange.run((from, stop) -> multiplyLines(matrix.rows(), from, stop, x, into));
    workLimit.spend(work(matrix.rows(), into.length));
  }

  /** {@code M'y}, and then a loop over each part of it while that is in the cache. */
  public void multiplyTransposed(double[] y, double[] into, ParallelRange.Loop then) {
    variables.run(
        (from, stop) -> {
          multiplyLines(matrix.columns(), from, stop, y, into);
          then.run(from, stop);
        });
    workLimit.spend(work(matrix.columns(), into.length));
  }

  private static void multiplyLines(
      DMatrixSparseCSC lines, int from, int stop, double[] vector, double[] into) {
    int[] start = lines.col_idx;
    int[] index = lines.nz_rows;
    double[] value = lines.nz_values;
    for (int line = from; line < stop; line++) {
      into[line] = DenseLoops.gatheredDot(index, value, start[line], start[line + 1], vector);
    }
  }

  /** Of a product with the first so many lines. */
  private static long work(DMatrixSparseCSC lines, int count) {
    return 2L * lines.col_idx[count] / 3 + 2L * count;
  }

  private static ParallelRange range(DMatrixSparseCSC lines, Workers workers) {
    return ParallelRange.of(lines.numCols, count -> work(lines, count), workers);
  }

  /**
   * By how much a solution misses the first block of equations. Only a long column can, as the
   * others' {@code x} is computed from its equation.
   *
   * @param g is overwritten by the errors
   * @return their length
   */
  public double columnErrors(double[] g, double[] x, double[] y) {
    int[] longColumns = factor == null ? new int[0] : factor.graph.longWithMirrored;
    double squares = 0;
    for (int j : longColumns) {
      border[j] = weights[j] == 0 ? 0 : g[j] + x[j] / weights[j] - matrix.dot(j, y);
      squares += border[j] * border[j];
    }
    Arrays.fill(g, 0);
    for (int j : longColumns) {
      g[j] = border[j];
    }
    return Math.sqrt(squares);
  }
}
