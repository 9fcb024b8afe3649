package org.pivotlab.presolve.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

/**
 * The least and the most that each row can reach within the column bounds, computed when asked for.
 */
final class Activities {
  /**
   * A longer row is summed at most once a round, or removing its columns one by one would take
   * quadratic time.
   */
  private static final int SHORT_ROW = 40;

  private static final double ROUNDING = 1e-13;

  // The finite part of each sum, and the number of its infinite terms.
  private final double[] least;
  private final double[] most;
  private final int[] leastInfinite;
  private final int[] mostInfinite;

  /** The sizes of the finite terms, summed. */
  private final double[] terms;

  final double[] largestEntry;
  private final boolean[] current;
  private final int[] summedIn;
  private final LinkedMatrix matrix;
  private final double[] lower;
  private final double[] upper;
  private int round = 1;

  Activities(LinkedMatrix matrix, double[] lower, double[] upper) {
    this.matrix = matrix;
    this.lower = lower;
    this.upper = upper;
    int rows = matrix.rowFirst.length;
    least = new double[rows];
    most = new double[rows];
    terms = new double[rows];
    largestEntry = new double[rows];
    leastInfinite = new int[rows];
    mostInfinite = new int[rows];
    current = new boolean[rows];
    summedIn = new int[rows];
  }

  void invalidate(int row) {
    current[row] = false;
  }

  void nextRound() {
    round++;
  }

  /**
   * Brings every row up to date if a good part of the matrix is not. The entries lie in the order
   * of the columns, so one pass over those is several times quicker than a walk along each row.
   */
  void prepareAllIfMany() {
    long stale = 0;
    for (int i = 0; i < current.length; i++) {
      stale += current[i] ? 0 : matrix.rowLength[i];
    }
    if (3 * stale <= matrix.entries) {
      return;
    }
    for (int i = 0; i < current.length; i++) {
      restart(i);
    }
    for (int j = 0; j < lower.length; j++) {
      for (int e = matrix.columnFirst[j]; e >= 0; e = matrix.nextInColumn[e]) {
        add(matrix.row[e], matrix.value[e], lower[j], upper[j]);
      }
    }
  }

  /** Brings a row's sums up to date if that is affordable. Returns whether they may be read. */
  boolean prepare(int row) {
    if (!current[row] && (matrix.rowLength[row] <= SHORT_ROW || summedIn[row] != round)) {
      restart(row);
      summedIn[row] = round;
      for (int e = matrix.rowFirst[row]; e >= 0; e = matrix.nextInRow[e]) {
        add(row, matrix.value[e], lower[matrix.column[e]], upper[matrix.column[e]]);
      }
    }
    return current[row];
  }

  private void restart(int row) {
    least[row] = 0;
    most[row] = 0;
    leastInfinite[row] = 0;
    mostInfinite[row] = 0;
    terms[row] = 0;
    largestEntry[row] = 0;
    current[row] = true;
  }

  private void add(int row, double a, double columnLower, double columnUpper) {
    double small = a * (a > 0 ? columnLower : columnUpper);
    double big = a * (a > 0 ? columnUpper : columnLower);
    if (small == NEGATIVE_INFINITY) {
      leastInfinite[row]++;
    } else if (small != 0) {
      least[row] += small;
      terms[row] += Math.abs(small);
    }
    if (big == POSITIVE_INFINITY) {
      mostInfinite[row]++;
    } else if (big != 0) {
      most[row] += big;
      terms[row] += Math.abs(big);
    }
    if (Math.abs(a) > largestEntry[row]) {
      largestEntry[row] = Math.abs(a);
    }
  }

  /** How much rounding a row's sums may hold. */
  double error(int row) {
    return Math.min(ROUNDING * terms[row], Workspace.FEASIBILITY);
  }

  double least(int row) {
    return leastInfinite[row] > 0 ? NEGATIVE_INFINITY : least[row];
  }

  double most(int row) {
    return mostInfinite[row] > 0 ? POSITIVE_INFINITY : most[row];
  }

  /** The least that the row reaches without one column's term, whose own least is given. */
  double leastWithout(int row, double term) {
    boolean infinite = term == NEGATIVE_INFINITY;
    return leastInfinite[row] > (infinite ? 1 : 0)
        ? NEGATIVE_INFINITY
        : least[row] - (infinite ? 0 : term);
  }

  double mostWithout(int row, double term) {
    boolean infinite = term == POSITIVE_INFINITY;
    return mostInfinite[row] > (infinite ? 1 : 0)
        ? POSITIVE_INFINITY
        : most[row] - (infinite ? 0 : term);
  }
}
