package org.pivotlab.algebra.internal.precise;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.algebra.internal.PackedLists;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.core.internal.text.Decimals;

/**
 * Iterative refinement (Wilkinson, 1963): {@code r = b - A x} in double-double arithmetic, then
 * {@code x += inverse(A) r} with a factor in doubles, repeated.
 *
 * <p>An instance solves a square system of decimals to double-double precision. The factor only
 * proposes corrections. What is accepted is a residual, computed from the matrix itself, that is
 * negligible in every equation beside that equation's own terms.
 */
public final class IterativeRefinement {
  /** Two solves usually reach this, and it is well above the rounding of a double-double sum. */
  static final double RESIDUAL = 1e-26;

  /** A round gains up to 14 digits, but only on the largest entries that are still wrong. */
  private static final int MOST_ROUNDS = 24;

  /**
   * Later rounds leave out the equations that are accurate. What is left in a large one cannot be
   * removed, and would drown the error of a tiny one.
   */
  private static final int ROUNDS_FOR_ALL = 3;

  /**
   * The extra digits of a careful solve are near the rounding of a double-double sum, so some
   * equations never reach them. The verdict does not rest on them.
   */
  private static final int ROUNDS_FOR_EXTRA_DIGITS = 2 * ROUNDS_FOR_ALL;

  /**
   * An entry that its correction shrinks to this share was noise. If not, the next round restores
   * it.
   */
  private static final double CANCELLED = 1e-3;

  /** In a correction, a new entry below this share of the largest is taken for noise likewise. */
  private static final double STRAY = 1e-10;

  /** A single step magnifies its residuals so much, or the solve would drop them as noise. */
  private static final double MAGNIFICATION = 0x1p20;

  private final KernelSolver factor;
  private final WorkLimit workLimit;
  private final Lines columns;
  private final Lines rows;
  private final IndexedVector work;
  private final SplittableRandom random = new SplittableRandom(1);

  /** The matrix or its transpose, with what each entry lacks of its decimal. */
  private static final class Lines {
    final DMatrixSparseCSC entries;
    final double[] residues;

    Lines(DMatrixSparseCSC entries) {
      this.entries = entries;
      residues = new double[entries.nz_length];
      for (int p = 0; p < residues.length; p++) {
        residues[p] = Decimals.residue(entries.nz_values[p]);
      }
    }

    int subtract(int line, double times, DoubleDoubleVector from) {
      int first = entries.col_idx[line];
      int stop = entries.col_idx[line + 1];
      for (int p = first; p < stop; p++) {
        from.subtractProduct(entries.nz_rows[p], times, entries.nz_values[p], residues[p]);
      }
      return stop - first;
    }
  }

  IterativeRefinement(DMatrixSparseCSC matrix, KernelSolver factor, WorkLimit workLimit) {
    this.factor = factor;
    this.workLimit = workLimit;
    columns = new Lines(matrix);
    rows = new Lines(CommonOps_DSCC.transpose(matrix, null, null));
    work = new IndexedVector(matrix.numRows);
    workLimit.spend(15L * matrix.nz_length);
  }

  /**
   * A single step for a basis of the working matrix, whose numbers are just the doubles they are.
   * It wins back the digits that an ill-conditioned basis costs one solve.
   *
   * @param lines the equations, each one of these lists
   * @param lineOf by row of the basis, its equation
   * @param target by row of the basis, the right-hand side
   * @param unknownOf by row of the basis, the entry of {@code x} that the step corrects
   */
  public static void correctOnce(
      PackedLists lines,
      IntUnaryOperator lineOf,
      double[] target,
      double[] x,
      IntUnaryOperator unknownOf,
      Consumer<IndexedVector> solve) {
    DoubleDoubleVector residual = new DoubleDoubleVector(target.length);
    IndexedVector correction = new IndexedVector(target.length);
    for (int i = 0; i < target.length; i++) {
      int line = lineOf.applyAsInt(i);
      residual.add(i, target[i]);
      for (int p = lines.start[line]; p < lines.end[line]; p++) {
        residual.subtractProduct(i, x[lines.index[p]], lines.value[p], 0);
      }
      correction.add(i, MAGNIFICATION * (residual.high[i] + residual.low[i]));
    }
    solve.accept(correction);
    for (int i = 0; i < target.length; i++) {
      int j = unknownOf.applyAsInt(i);
      double sum = x[j] + correction.values[i] / MAGNIFICATION;
      // An entry that its correction all but cancels was noise.
      x[j] = Math.abs(sum) < 1e-6 * Math.abs(x[j]) && Math.abs(sum) < IndexedVector.TINY ? 0 : sum;
    }
  }

  /**
   * Solves into a zero vector, and overwrites the right-hand side. Returns whether the residual
   * became negligible.
   *
   * @param careful whether to go three digits further, and have each entry's noise allow for the
   *     condition of the matrix
   */
  boolean solve(
      DoubleDoubleVector residual, DoubleDoubleVector x, boolean transposed, boolean careful) {
    double[] equationScale = transposed ? factor.columnScale() : factor.rowScale();
    double lastError = POSITIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      workLimit.check();
      work.clear();
      boolean accurate = true;
      double goal = careful && round < ROUNDS_FOR_EXTRA_DIGITS ? 1e-3 * RESIDUAL : RESIDUAL;
      for (int k = 0; k < residual.count(); k++) {
        int i = residual.index(k);
        double left = residual.high[i] + residual.low[i];
        boolean small = Math.abs(left) <= goal * residual.terms[i];
        accurate &= small;
        if (!small
            || (round < ROUNDS_FOR_ALL && Math.abs(left) > 1e-4 * RESIDUAL * residual.terms[i])) {
          work.add(i, left * equationScale[i]);
        }
      }
      if (accurate) {
        if (careful) {
          allowForCondition(residual, x, transposed);
          dropStrays(residual, x, transposed);
        }
        return true;
      }
      // If the last round gained nothing, the entries that it took for noise were real.
      double error = largest();
      boolean keepsAll = round == 0 || error > lastError / 2;
      lastError = error;
      double unit = solveScaled(transposed, 0);
      if (!(unit > 0 && Double.isFinite(unit))) {
        return false;
      }
      correct(residual, x, transposed, unit, keepsAll ? 0 : STRAY * largest());
    }
    return false;
  }

  private void correct(
      DoubleDoubleVector residual,
      DoubleDoubleVector x,
      boolean transposed,
      double unit,
      double stray) {
    double[] unknownScale = transposed ? factor.rowScale() : factor.columnScale();
    Lines lines = transposed ? rows : columns;
    long entries = work.count;
    for (int k = 0; k < work.count; k++) {
      int j = work.indices[k];
      double change = work.values[j] * unit * unknownScale[j];
      double old = x.high[j] + x.low[j];
      if (Math.abs(old + change) < CANCELLED * Math.abs(old)) {
        entries += lines.subtract(j, -x.high[j], residual) + lines.subtract(j, -x.low[j], residual);
        x.high[j] = 0;
        x.low[j] = 0;
      } else if (old != 0 || Math.abs(work.values[j]) > stray) {
        entries += lines.subtract(j, change, residual);
        x.add(j, change, 0, Math.abs(change));
        x.normalize(j);
      }
    }
    workLimit.spend(4 * entries);
  }

  /**
   * An unknown's error follows {@code |inverse| terms} (Skeel's condition), which one solve under
   * random signs estimates.
   */
  private void allowForCondition(
      DoubleDoubleVector residual, DoubleDoubleVector x, boolean transposed) {
    work.clear();
    for (int k = 0; k < residual.count(); k++) {
      int i = residual.index(k);
      work.add(
          i,
          residual.terms[i]
              * (transposed ? factor.columnScale() : factor.rowScale())[i]
              * random.nextGaussian());
    }
    // So large that the factor drops no entry as too small.
    double unit = solveScaled(transposed, 200);
    for (int k = 0; k < work.count; k++) {
      int j = work.indices[k];
      x.addDrift(
          j, work.values[j] * unit * (transposed ? factor.rowScale() : factor.columnScale())[j]);
    }
  }

  /**
   * The late rounds leave specks in place of zeros, whose errors {@link #allowForCondition} can
   * lose beside larger ones. So the entries that are negligible beside the largest are all made
   * zero, if every equation holds as well without them.
   */
  private void dropStrays(DoubleDoubleVector residual, DoubleDoubleVector x, boolean transposed) {
    double[] scale = transposed ? factor.rowScale() : factor.columnScale();
    IntToDoubleFunction size = j -> Math.abs(x.high[j]) / scale[j];
    int[] all = IntStream.range(0, x.count()).map(x::index).toArray();
    double negligible = RESIDUAL * Arrays.stream(all).mapToDouble(size).max().orElse(0);
    int[] strays = Arrays.stream(all).filter(j -> size.applyAsDouble(j) < negligible).toArray();
    Lines lines = transposed ? rows : columns;
    for (int j : strays) {
      lines.subtract(j, -x.high[j], residual);
      lines.subtract(j, -x.low[j], residual);
    }
    if (IntStream.range(0, residual.count())
        .map(residual::index)
        .allMatch(
            i -> Math.abs(residual.high[i] + residual.low[i]) <= RESIDUAL * residual.terms[i])) {
      for (int j : strays) {
        x.high[j] = 0;
        x.low[j] = 0;
      }
    }
  }

  /**
   * Solves the work vector, magnified to about two to the exponent. Returns the unit of the result.
   */
  private double solveScaled(boolean transposed, int exponent) {
    int shift = exponent - Math.getExponent(largest());
    double magnification = Math.scalb(1.0, Math.min(shift, 1000));
    for (int k = 0; k < work.count; k++) {
      work.values[work.indices[k]] *= magnification;
    }
    factor.solve().accept(work, transposed);
    return 1 / magnification;
  }

  private double largest() {
    double largest = 0;
    for (int k = 0; k < work.count; k++) {
      double size = Math.abs(work.values[work.indices[k]]);
      largest = size > largest ? size : largest;
    }
    return largest;
  }
}
