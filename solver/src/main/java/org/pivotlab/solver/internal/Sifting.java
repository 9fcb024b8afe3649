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
import org.pivotlab.core.strategy.Side;

/**
 * Solves a working set of the rows and columns, adds those that the answer shows to be missing, and
 * goes on from its basis.
 */
final class Sifting {
  private static final int MOST_ROUNDS = 40;

  /** Smaller errors are left to the proof. */
  private static final double NEGLIGIBLE = 1e-9;

  private final Problem problem;
  private final Legs legs;
  private final int n;
  private final BasisStatus[] statuses;
  private final BitSet working = new BitSet();

  private Sifting(Problem problem, Legs legs) {
    this.problem = problem;
    this.legs = legs;
    n = problem.columnCount();
    statuses = problem.slackBasis();
  }

  static Answer ofRows(Problem problem, Legs legs) {
    Sifting sifting = new Sifting(problem, legs);
    sifting.chooseRows();
    return sifting.run();
  }

  static Answer ofColumns(Problem problem, Legs legs) {
    Sifting sifting = new Sifting(problem, legs);
    sifting.chooseColumns();
    return sifting.run();
  }

  private Answer run() {
    int[] earlier = {};
    for (int round = 0; ; round++) {
      if (round == MOST_ROUNDS) {
        working.set(0, statuses.length);
      }
      Part part = new Part(problem, working, statuses);
      legs.context
          .deadline()
          .spend(3L * problem.matrix().columns().nz_length + 30L * statuses.length);
      Answer found =
          part.restore(
              round == 0
                  ? legs.cold(part.problem(), Side.DUAL)
                  : legs.warm(part.problem(), part.statuses(), part.numbersOf(earlier)));
      earlier = part.variables;
      System.arraycopy(found.statuses, 0, statuses, 0, statuses.length);
      if (found.status == Status.UNBOUNDED) {
        // A missing row may block the ray, and this basis is no help in finding it.
        return legs.cold(problem, Side.DUAL);
      }
      if (!found.status.isVerdict() || !addMissing(found)) {
        return found;
      }
    }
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
            0,
            n,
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
   * Columns that would improve the objective or spoil the Farkas vector, and rows that are missed.
   * Returns whether there were any.
   */
  private boolean addMissing(Answer found) {
    int before = working.cardinality();
    long most = 100L + Math.min(problem.rowCount(), n);
    boolean feasible = found.status != Status.INFEASIBLE;
    IntToDoubleFunction rate =
        j -> {
          double d = (feasible ? problem.cost[j] : 0) - problem.matrix().dot(j, found.multipliers);
          return problem.canMove(j, statuses[j], d < 0 ? 1 : -1) ? Math.abs(d) : 0;
        };
    addBest(0, n, rate, NEGLIGIBLE, most);
    if (feasible) {
      double[] activity = problem.matrix().multiply(found.values);
      addBest(
          n,
          statuses.length,
          j ->
              Math.max(
                  problem.bound(j, -1) - activity[j - n], activity[j - n] - problem.bound(j, 1)),
          NEGLIGIBLE,
          most);
    }
    return working.cardinality() > before;
  }

  /**
   * Adds up to so many variables of a range, by falling merit, as far as that exceeds a threshold.
   */
  private void addBest(int from, int stop, IntToDoubleFunction merit, double threshold, long most) {
    Arrays.stream(ranked(from, stop, merit, threshold)).limit(most).forEach(working::set);
  }

  private int[] ranked(int from, int stop, IntToDoubleFunction merit, double threshold) {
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
