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

  /** How much rounding the sums may hold. */
  final double[] error;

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
    error = new double[rows];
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

  /** Brings a row's sums up to date if that is affordable. Returns whether they may be read. */
  boolean prepare(int row) {
    if (!current[row] && (matrix.rowLength[row] <= SHORT_ROW || summedIn[row] != round)) {
      sum(row);
    }
    return current[row];
  }

  private void sum(int row) {
    double low = 0;
    double high = 0;
    double terms = 0;
    double largest = 0;
    int lowInfinite = 0;
    int highInfinite = 0;
    for (int e = matrix.rowFirst[row]; e >= 0; e = matrix.nextInRow[e]) {
      double a = matrix.value[e];
      int j = matrix.column[e];
      double small = a * (a > 0 ? lower[j] : upper[j]);
      double big = a * (a > 0 ? upper[j] : lower[j]);
      if (small == NEGATIVE_INFINITY) {
        lowInfinite++;
      } else {
        low += small;
        terms += Math.abs(small);
      }
      if (big == POSITIVE_INFINITY) {
        highInfinite++;
      } else {
        high += big;
        terms += Math.abs(big);
      }
      if (Math.abs(a) > largest) {
        largest = Math.abs(a);
      }
    }
    least[row] = low;
    most[row] = high;
    leastInfinite[row] = lowInfinite;
    mostInfinite[row] = highInfinite;
    error[row] = Math.min(ROUNDING * terms, Workspace.FEASIBILITY);
    largestEntry[row] = largest;
    current[row] = true;
    summedIn[row] = round;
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
