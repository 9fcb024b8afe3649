package org.pivotlab.network.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.ConstraintMatrix;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * The dual of a problem whose rows are short apart from their slacks, with an equation for each
 * column that is no slack. A <em>slack</em> here is a row's activity, or a column that only that
 * row has. The bounds of any other column are one more such row, whose slack is the column itself.
 *
 * <p>Write a row as {@code t + sum of w = 0}, where each slack {@code w} has bounds and a price. It
 * is on its upper bound if the row's multiplier {@code y} is above its price, and on its lower if
 * below. The dual's cost of {@code y} is therefore piecewise linear, and its slope between two
 * prices is the sum of those bounds. Each piece of finite slope is a column of the dual.
 */
final class PiecewiseDual {
  /** As in a difference of two columns, each with a part that {@link NestedRows} takes out. */
  private static final int MOST_ENTRIES = 4;

  final Problem problem;
  private final Problem primal;

  /** The columns that are no slacks. */
  private final int[] kept;

  /** The slacks by row, in the order of their prices. */
  private final int[] slackStart;

  private final int[] slacks;

  /** By variable: the entry and the price of a slack. */
  private final double[] entry;

  private final double[] price;

  /**
   * By row: its pieces, the number of slacks below the first, and the multiplier at which all
   * pieces are zero.
   */
  private final int[] pieceStart;

  private final int[] firstBelow;
  private final double[] origin;
  private boolean isFeasible = true;

  /** Empty if a row is too long, or if its slacks alone show that the problem has no optimum. */
  static Optional<PiecewiseDual> of(Problem primal, WorkLimit workLimit) {
    DMatrixSparseCSC matrix = primal.matrix().columns();
    byte[] entries = new byte[matrix.numRows];
    for (int j = 0; j < matrix.numCols; j++) {
      for (int p = matrix.col_idx[j]; !isSlack(matrix, j) && p < matrix.col_idx[j + 1]; p++) {
        if (++entries[matrix.nz_rows[p]] > MOST_ENTRIES) {
          return Optional.empty();
        }
      }
    }
    workLimit.spend(30L * primal.variableCount());
    return Optional.of(new PiecewiseDual(primal)).filter(dual -> dual.isFeasible);
  }

  private static boolean isSlack(DMatrixSparseCSC matrix, int column) {
    return matrix.col_idx[column + 1] - matrix.col_idx[column] == 1;
  }

  private PiecewiseDual(Problem primal) {
    this.primal = primal;
    DMatrixSparseCSC matrix = primal.matrix().columns();
    int m = primal.rowCount();
    int n = primal.columnCount();
    kept = IntStream.range(0, n).filter(j -> !isSlack(matrix, j)).toArray();
    entry = new double[n + m];
    price = new double[n + m];
    Arrays.fill(entry, -1);
    int[] rowOf = new int[n + m];
    for (int j = 0, k = 0; j < n + m; j++) {
      rowOf[j] = j >= n ? j - n : isSlack(matrix, j) ? matrix.nz_rows[matrix.col_idx[j]] : m + k++;
      if (j < n && rowOf[j] < m) {
        entry[j] = matrix.nz_values[matrix.col_idx[j]];
        price[j] = primal.cost[j] / entry[j];
      }
    }
    slackStart = new int[m + kept.length + 1];
    slacks = new int[n + m];
    listSlacks(rowOf);
    pieceStart = new int[slackStart.length];
    firstBelow = new int[slackStart.length - 1];
    origin = new double[firstBelow.length];
    problem = dual();
  }

  private void listSlacks(int[] rowOf) {
    Arrays.stream(rowOf).forEach(row -> slackStart[row + 1]++);
    for (int row = 1; row < slackStart.length; row++) {
      slackStart[row] += slackStart[row - 1];
    }
    int[] end = slackStart.clone();
    double[] own = price.clone();
    for (int j = 0; j < rowOf.length; j++) {
      slacks[end[rowOf[j]]++] = j;
      // A fixed slack makes no bend. It goes last, unless its row has no other to be basic.
      price[j] = primal.bound(j, -1) < primal.bound(j, 1) ? price[j] : POSITIVE_INFINITY;
    }
    for (int row = 0; row + 1 < slackStart.length; row++) {
      if (end[row] - slackStart[row] > 1) {
        Ints.asList(slacks).subList(slackStart[row], end[row]).sort(this::compare);
      }
      price[slacks[slackStart[row]]] = own[slacks[slackStart[row]]];
    }
  }

  /**
   * By price. Among equal ones, those that are open below come first and those that are open above
   * last, so that no piece is lost between them.
   */
  private int compare(int slack, int other) {
    return price[slack] != price[other]
        ? Double.compare(price[slack], price[other])
        : Integer.compare(openness(slack), openness(other));
  }

  private int openness(int slack) {
    return (term(slack, -1) == NEGATIVE_INFINITY ? 0 : 2)
        + (term(slack, 1) == POSITIVE_INFINITY ? 1 : 0);
  }

  /** The upper (side 1) or the lower bound of a slack's term in its row. */
  private double term(int slack, int side) {
    return entry[slack] * primal.bound(slack, entry[slack] > 0 ? side : -side);
  }

  private Problem dual() {
    int most = slacks.length + origin.length;
    double[] cost = new double[most];
    double[] lower = new double[most];
    double[] upper = new double[most];
    for (int row = 0; row < origin.length; row++) {
      addPieces(row, cost, lower, upper);
    }
    int pieces = pieceStart[origin.length];
    int[] rowOfPiece = new int[pieces];
    for (int row = 0; row < origin.length; row++) {
      Arrays.fill(rowOfPiece, pieceStart[row], pieceStart[row + 1], row);
    }
    int[] numbers = IntStream.range(0, Math.max(primal.rowCount(), kept.length)).toArray();
    ConstraintMatrix rows =
        new ConstraintMatrix(
            CommonOps_DSCC.concatColumns(
                primal.matrix().part(Arrays.copyOf(numbers, primal.rowCount()), kept).transposed(),
                CommonOps_DSCC.identity(kept.length),
                null));
    double[] sides = rows.multiply(origin);
    Arrays.setAll(sides, k -> primal.cost[kept[k]] - sides[k]);
    return new Problem(
        rows.part(Arrays.copyOf(numbers, kept.length), rowOfPiece),
        Arrays.copyOf(cost, pieces),
        Arrays.copyOf(lower, pieces),
        Arrays.copyOf(upper, pieces),
        sides,
        sides);
  }

  /** The slope is finite above each slack with no lower bound, and below each with no upper one. */
  private void addPieces(int row, double[] cost, double[] lower, double[] upper) {
    int from = slackStart[row];
    int stop = slackStart[row + 1];
    int first = from;
    int last = stop;
    for (int k = from; k < stop; k++) {
      first = term(slacks[k], -1) == NEGATIVE_INFINITY ? k + 1 : first;
      last =
          term(slacks[k], 1) == POSITIVE_INFINITY || price[slacks[k]] == POSITIVE_INFINITY
              ? Math.min(last, k)
              : last;
    }
    firstBelow[row] = first - from;
    origin[row] = price[slacks[Math.max(from, first - 1)]];
    isFeasible &= first <= last || price[slacks[last]] == origin[row];
    double slope = 0;
    for (int k = from; k < stop; k++) {
      slope += term(slacks[k], k < first ? 1 : -1);
    }
    int piece = pieceStart[row];
    for (int k = first; k <= last; k++, piece++) {
      cost[piece] = slope;
      lower[piece] = k == from ? NEGATIVE_INFINITY : 0;
      upper[piece] =
          k == from ? 0 : k == stop ? POSITIVE_INFINITY : price[slacks[k]] - price[slacks[k - 1]];
      slope += k < last ? term(slacks[k], 1) - term(slacks[k], -1) : 0;
    }
    pieceStart[row + 1] = piece;
  }

  /**
   * A row with a basic piece has all its slacks on their bounds. In any other row one is basic, and
   * takes up the rest.
   */
  Answer restore(Answer dual) {
    int m = primal.rowCount();
    int n = primal.columnCount();
    BasisStatus[] statuses = new BasisStatus[n + m];
    double[] values = new double[n + m];
    for (int k = 0; k < kept.length; k++) {
      values[kept[k]] = 0 - dual.multipliers[k];
    }
    double[] sums =
        Doubles.concat(
            primal.matrix().multiply(values),
            Arrays.stream(kept).mapToDouble(j -> values[j]).toArray());
    double[] multipliers = origin.clone();
    for (int row = 0; row < origin.length; row++) {
      int from = slackStart[row];
      int below = from + firstBelow[row];
      int basicPiece = -1;
      for (int piece = pieceStart[row]; piece < pieceStart[row + 1]; piece++) {
        multipliers[row] += dual.values[piece];
        basicPiece = dual.statuses[piece] == BasisStatus.BASIC ? piece : basicPiece;
        // A piece of no length is neither full nor empty, so the row itself must tell.
        boolean isPassed =
            problem.columnLower[piece] < problem.columnUpper[piece]
                ? dual.statuses[piece] == BasisStatus.AT_UPPER
                : problem.cost[piece] < -sums[row];
        below += isPassed ? 1 : 0;
      }
      below = basicPiece < 0 ? below : from + firstBelow[row] + basicPiece - pieceStart[row];
      int basic =
          basicPiece < 0
              ? slacks[Ints.constrainToRange(below - 1, from, slackStart[row + 1] - 1)]
              : -1;
      double rest = -sums[row];
      for (int k = from; k < slackStart[row + 1]; k++) {
        int slack = slacks[k];
        statuses[slack] =
            slack == basic
                ? BasisStatus.BASIC
                : primal.restingStatus(slack, (k < below) == (entry[slack] > 0) ? 1 : -1);
        values[slack] = slack == basic ? 0 : primal.restingValue(slack, statuses[slack]);
        rest -= entry[slack] * values[slack];
      }
      if (basic >= 0) {
        values[basic] = rest / entry[basic] + 0.0;
      }
    }
    boolean isBasis =
        Arrays.stream(statuses).filter(status -> status == BasisStatus.BASIC).count() == m;
    return new Answer(
        isBasis ? dual.status : Status.NUMERICAL_FAILURE,
        statuses,
        Arrays.copyOf(values, n),
        Arrays.copyOf(multipliers, m),
        new double[0]);
  }
}
