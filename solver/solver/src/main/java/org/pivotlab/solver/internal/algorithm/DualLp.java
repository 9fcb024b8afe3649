package org.pivotlab.solver.internal.algorithm;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.internal.model.ConstraintMatrix;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Residuals;

/**
 * The dual of a problem, as a minimisation. Each column of the primal is measured from the bound on
 * which it rests, so that {@code min c'x, Ax >= b, x >= 0} becomes {@code min -b'y, A'y <= c, y >=
 * 0}. A variable with two bounds has a further dual column for the upper one. An equation has a
 * free dual column instead.
 */
final class DualLp {
  final Problem problem;
  private final Problem primal;
  private final int m;
  private final int n;

  /** By column of the primal. */
  private final double[] resting;

  /** The primal's variables with two bounds. Their columns follow those of its rows. */
  private final int[] boxed;

  DualLp(Problem primal) {
    this.primal = primal;
    m = primal.rowCount();
    n = primal.columnCount();
    resting = new double[n];
    Arrays.setAll(resting, j -> primal.restingValue(j, BasisStatus.AT_LOWER));
    boxed = IntStream.range(0, n + m).filter(j -> isBoxed(primal, j)).toArray();

    double[] activity = primal.matrix().multiply(resting);
    double[] cost = new double[m + boxed.length];
    double[] lower = new double[cost.length];
    double[] upper = new double[cost.length];
    for (int i = 0; i < m; i++) {
      cost[i] = activity[i] - primal.restingValue(n + i, BasisStatus.AT_LOWER);
      lower[i] = leastReducedCost(n + i);
      upper[i] = greatestReducedCost(n + i);
    }
    for (int k = 0; k < boxed.length; k++) {
      int j = boxed[k];
      cost[m + k] = (j < n ? resting[j] : activity[j - n]) - primal.bound(j, 1);
      lower[m + k] = NEGATIVE_INFINITY;
    }
    double[] rowLower = new double[n];
    double[] rowUpper = new double[n];
    Arrays.setAll(rowLower, j -> primal.cost[j] - greatestReducedCost(j));
    Arrays.setAll(rowUpper, j -> primal.cost[j] - leastReducedCost(j));
    problem = new Problem(new ConstraintMatrix(matrix()), cost, lower, upper, rowLower, rowUpper);
  }

  /**
   * Whether the dual has so few rows that an interior-point method does less work on it. A row
   * costs about 2.5 times as much as a column there, so the dual is cheaper from 1.7 rows for each
   * column on, even if every column has two bounds. Asking for two leaves a margin. Equations do
   * not count, as they become free variables, which slow the convergence.
   */
  static boolean isSmallerThan(Problem primal) {
    int inequalities = 0;
    for (int i = 0; i < primal.rowCount(); i++) {
      inequalities += primal.rowLower[i] < primal.rowUpper[i] ? 1 : 0;
    }
    return inequalities > 2L * primal.columnCount();
  }

  /** A fixed column counts, or its dual row would be free and could rest away from its cost. */
  private static boolean isBoxed(Problem problem, int variable) {
    double width = problem.bound(variable, 1) - problem.bound(variable, -1);
    return width < POSITIVE_INFINITY && (width > 0 || variable < problem.columnCount());
  }

  /** Apart from what the further column of a boxed variable adds. */
  private double leastReducedCost(int variable) {
    return primal.bound(variable, 1) == POSITIVE_INFINITY || isBoxed(primal, variable)
        ? 0
        : NEGATIVE_INFINITY;
  }

  private double greatestReducedCost(int variable) {
    return primal.bound(variable, -1) == NEGATIVE_INFINITY ? 0 : POSITIVE_INFINITY;
  }

  /** The primal's rows, and then again those that are boxed, or a unit vector for a column. */
  private DMatrixSparseCSC matrix() {
    DMatrixSparseCSC rows = primal.matrix().transposed();
    int entries = rows.nz_length;
    for (int j : boxed) {
      entries += j < n ? 1 : rows.col_idx[j - n + 1] - rows.col_idx[j - n];
    }
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(n, m + boxed.length, entries);
    int count = 0;
    for (int k = 0; k < matrix.numCols; k++) {
      int j = primalVariable(k);
      if (j < n) {
        matrix.nz_rows[count] = j;
        matrix.nz_values[count++] = 1;
      } else {
        int from = rows.col_idx[j - n];
        int length = rows.col_idx[j - n + 1] - from;
        System.arraycopy(rows.nz_rows, from, matrix.nz_rows, count, length);
        System.arraycopy(rows.nz_values, from, matrix.nz_values, count, length);
        count += length;
      }
      matrix.col_idx[k + 1] = count;
    }
    matrix.nz_length = count;
    return matrix;
  }

  /** The variable whose bound a column or a row of the dual stands for. */
  private int primalVariable(int variable) {
    return variable < m
        ? n + variable
        : variable < m + boxed.length ? boxed[variable - m] : variable - m - boxed.length;
  }

  /**
   * The complementary basis, in which a variable is on a bound if that bound's dual is basic. It is
   * optimal if the given one is.
   */
  Answer restore(Answer dual) {
    BasisStatus[] statuses = new BasisStatus[n + m];
    Arrays.fill(statuses, BasisStatus.BASIC);
    double[] multipliers = new double[m];
    for (int k = 0; k < dual.statuses.length; k++) {
      int j = primalVariable(k);
      if (dual.statuses[k] == BasisStatus.BASIC) {
        statuses[j] = primal.restingStatus(j, k >= m && k < m + boxed.length ? 1 : -1);
      }
      if (j >= n) {
        multipliers[j - n] += dual.values[k];
      }
    }
    double[] values = new double[n];
    Arrays.setAll(values, j -> resting[j] - dual.multipliers[j]);
    return new Answer(dual.status, statuses, values, multipliers, new double[0]);
  }

  Residuals restore(Residuals dual) {
    return new Residuals(
        primal.objectiveAt(resting) - dual.objective(),
        /* primal= */ dual.dual(),
        /* dual= */ dual.primal());
  }
}
