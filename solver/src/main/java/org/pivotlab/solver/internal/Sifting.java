package org.pivotlab.solver.internal;

import static java.lang.Double.NEGATIVE_INFINITY;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.core.strategy.Side;

/**
 * Solves a working set of the rows and columns, adds those that the answer shows to be missing,
 * drops those that are idle, and goes on from its basis.
 */
final class Sifting {
  /** Sifting ends once short rounds in a row have cost this many set-ups of the whole problem. */
  private static final int PATIENCE = 6;

  /** Fewer idle variables than this share of their kind do not slow the iterations down. */
  private static final double IDLE_SHARE = 0.05;

  /** By this much, a row is clearly slack or a column clearly too costly. */
  private static final double IDLE_MARGIN = 1e-6;

  /** Smaller errors are left to the proof. */
  private static final double NEGLIGIBLE = 1e-9;

  private final Problem problem;
  private final SimplexDriver driver;
  private final int n;
  private final BasisStatus[] statuses;
  private final BitSet working = new BitSet();

  /** None is dropped twice, or the rounds could go in a circle. */
  private final BitSet dropped = new BitSet();

  /** The range of variables that is sifted: the columns or the rows. */
  private final int from;

  private final int stop;

  private Sifting(Problem problem, SimplexDriver driver, int from, int stop) {
    this.from = from;
    this.stop = stop;
    this.problem = problem;
    this.driver = driver;
    n = problem.columnCount();
    statuses = problem.slackBasis();
  }

  static Answer ofRows(Problem problem, SimplexDriver driver) {
    Sifting sifting = new Sifting(problem, driver, problem.columnCount(), problem.variableCount());
    sifting.chooseRows();
    return sifting.run();
  }

  static Answer ofColumns(Problem problem, SimplexDriver driver) {
    Sifting sifting = new Sifting(problem, driver, 0, problem.columnCount());
    sifting.chooseColumns();
    return sifting.run();
  }

  private Answer run() {
    WorkLimit workLimit = driver.context.workLimit();
    RestrictedLp earlier = null;
    long wasted = 0;
    while (true) {
      RestrictedLp part = new RestrictedLp(problem, working, statuses);
      long cutting = 3L * problem.matrix().columns().nz_length + 30L * statuses.length;
      long before = workLimit.work();
      workLimit.spend(cutting);
      Answer found =
          part.restore(
              earlier == null
                  ? driver.cold(part.problem(), Side.DUAL)
                  : driver.warm(part.problem(), part.statuses(), part.numbersOf(earlier)));
      earlier = part;
      System.arraycopy(found.statuses, 0, statuses, 0, statuses.length);
      if (found.status == Status.UNBOUNDED) {
        // A missing row may block the ray, and this basis is no help in finding it.
        return driver.cold(problem, Side.DUAL);
      }
      if (!found.status.isVerdict()) {
        return found;
      }
      double[] need = need(found);
      if (!addMissing(need)) {
        return found;
      }
      long setUp = cutting + setUpWork(part.problem());
      wasted = workLimit.work() - before < 2 * setUp ? wasted + setUp : 0;
      if (wasted > PATIENCE * setUpWork(problem)) {
        working.set(0, statuses.length);
      } else if (wasted == 0 && found.status == Status.OPTIMAL) {
        dropIdle(need);
      }
    }
  }

  /** What a round takes without any iteration. */
  private static long setUpWork(Problem problem) {
    return 80L * problem.variableCount() + 25L * problem.matrix().columns().nz_length;
  }

  /** Every row, and in each the few columns that cost least for their length. */
  private void chooseColumns() {
    working.set(n, statuses.length);
    DMatrixSparseCSC matrix = problem.matrix().columns();
    int[] taken = new int[problem.rowCount()];
    // Two, and more only where there are hundreds to choose from.
    double perRow = Math.max(2, Math.log10((double) n / Math.max(1, taken.length)));

    for (int j :
        ranked(
            j -> -problem.cost[j] / (1 + matrix.col_idx[j + 1] - matrix.col_idx[j]),
            NEGATIVE_INFINITY)) {
      boolean wanted =
          statuses[j] == BasisStatus.FREE || matrix.col_idx[j + 1] - matrix.col_idx[j] == 1;
      for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
        wanted |= taken[matrix.nz_rows[p]] < perRow;
      }
      for (int p = matrix.col_idx[j]; wanted && p < matrix.col_idx[j + 1]; p++) {
        taken[matrix.nz_rows[p]]++;
      }
      working.set(j, wanted);
    }
  }

  /** Every column, and the equations. */
  private void chooseRows() {
    working.set(0, n);
    IntStream.range(n, statuses.length)
        .filter(j -> problem.bound(j, -1) == problem.bound(j, 1))
        .forEach(working::set);
  }

  /**
   * By variable, how fast a column would improve the objective or spoil the Farkas vector, or how
   * far a row is missed. It is negative for one that is idle.
   */
  private double[] need(Answer found) {
    double[] need = new double[stop];
    boolean feasible = found.status != Status.INFEASIBLE;
    for (int j = from; j < n; j++) {
      if (statuses[j] != BasisStatus.BASIC) {
        double d = (feasible ? problem.cost[j] : 0) - problem.matrix().dot(j, found.multipliers);
        need[j] = problem.canMove(j, statuses[j], d < 0 ? 1 : -1) ? Math.abs(d) : -Math.abs(d);
      }
    }
    if (feasible && stop > n) {
      double[] activity = problem.matrix().multiply(found.values);
      for (int i = 0; i < activity.length; i++) {
        if (statuses[n + i] == BasisStatus.BASIC) {
          need[n + i] =
              Math.max(problem.rowLower[i] - activity[i], activity[i] - problem.rowUpper[i]);
        }
      }
    }
    return need;
  }

  /** Adds those that are needed most. Returns whether there were any. */
  private boolean addMissing(double[] need) {
    int[] missing = ranked(j -> need[j], NEGLIGIBLE);
    Arrays.stream(missing).limit(100L + Math.min(problem.rowCount(), n)).forEach(working::set);
    return missing.length > 0;
  }

  /** The basis stays optimal without them. */
  private void dropIdle(double[] need) {
    BitSet idle = new BitSet();
    int sifted = 0;
    for (int j = working.nextSetBit(from); j >= 0 && j < stop; j = working.nextSetBit(j + 1)) {
      sifted++;
      if (need[j] < -IDLE_MARGIN && !dropped.get(j)) {
        idle.set(j);
      }
    }
    if (idle.cardinality() > IDLE_SHARE * sifted) {
      working.andNot(idle);
      dropped.or(idle);
    }
  }

  /** The variables outside the working set whose merit exceeds a threshold, the best first. */
  private int[] ranked(IntToDoubleFunction merit, double threshold) {
    long[] ranked = new long[stop - from];
    int count = 0;
    for (int j = working.nextClearBit(from); j < stop; j = working.nextClearBit(j + 1)) {
      double own = merit.applyAsDouble(j);
      if (own > threshold) {
        int bits = Float.floatToIntBits((float) -own);
        ranked[count++] = (long) (bits ^ (bits >> 31 >>> 1)) << 32 | j;
      }
    }
    Arrays.sort(ranked, 0, count);
    return Arrays.stream(ranked, 0, count).mapToInt(key -> (int) key).toArray();
  }
}
