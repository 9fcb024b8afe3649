package org.pivotlab.interior.internal;

import static org.pivotlab.core.simplex.SimplexView.NONE;
import static org.pivotlab.interior.internal.CrossoverBasis.LEAST_PIVOT;
import static org.pivotlab.interior.internal.CrossoverBasis.OVERSHOOT;

import java.util.Arrays;
import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * Moves the nonbasic variables that are between their bounds to the nearer ones. Most such moves
 * are not blocked, so a whole group makes them together, for the price of one solve.
 *
 * <p>With a share {@code s} of the way still to go, a member {@code j} is at {@code x_j - s move_j}
 * and the basic variable of row {@code i} at {@code x_i + s fall_i}, where {@code B fall} is the
 * sum of {@code move_j a_j}. So {@code x} holds the values at the end of the way. As {@code s}
 * falls from one to zero, each basic variable that meets a bound gives its place to a member. This
 * is the parametric dual simplex method, in which only the members may enter.
 */
final class PrimalPushes {
  /** A member may enter if its entry in the pivot row is this share of the largest. */
  private static final double PIVOT_SHARE = 0.01;

  /** A slower fall is what cancellation leaves of zero. */
  private static final double LEAST_FALL = 1e-12;

  /**
   * A larger group needs fewer pivots, as each has more to choose from, but every member's entry
   * must be computed for each. That may take this share of the work of the pivot's solves.
   */
  private static final double GROUP_SHARE = 0.25;

  private static final int RECENT_PIVOTS = 16;
  private static final int SMALLEST_GROUP = 48;
  private static final int LARGEST_GROUP = 1024;

  private final CrossoverBasis basis;
  private final WorkLimit workLimit;
  private final double[] x;

  /** The least sure are last, and go first: they are the nearest to their bounds. */
  private final int[] waiting;

  private int waitingCount;

  // By member.
  private final int[] members = new int[LARGEST_GROUP];
  private final double[] move = new double[LARGEST_GROUP];
  private final double[] entry = new double[LARGEST_GROUP];
  private int memberCount;

  private final IndexedVector fall;
  private double shareLeft;

  /** Among these rows are all whose variable would end outside its bounds. */
  private final IndexedVector blocking;

  private double workOfSolves;

  PrimalPushes(CrossoverBasis basis) {
    this.basis = basis;
    workLimit = basis.context.workLimit;
    x = basis.x;
    waiting = Arrays.stream(basis.inside).filter(this::isBetweenBounds).toArray();
    waitingCount = waiting.length;
    fall = new IndexedVector(basis.basic.length);
    blocking = new IndexedVector(basis.basic.length);
  }

  private boolean isBetweenBounds(int j) {
    return !basis.isBasic[j] && x[j] != basis.nearestBound(j);
  }

  /** The variables that may still have to be pushed. */
  int left() {
    return waitingCount + memberCount;
  }

  /** Goes as far as the next pivot, or the end of a group's way. */
  void step() {
    if (memberCount == 0) {
      formGroup();
    }
    int row = firstBlocking();
    if (row == NONE) {
      memberCount = 0;
      return;
    }
    double before = shareLeft;
    shareLeft = Math.min(shareLeft, excess(row) / Math.abs(fall.values[row]));
    long work = workLimit.work();
    basis.algebra.inverseRow(row, basis.inverseRow);
    work -= workLimit.work();
    int member = chooseEntering(row);
    if (member == NONE) {
      // The entries are noise, so the variable stays where it is.
      x[basis.basic[row]] += shareLeft * fall.values[row];
      fall.add(row, -fall.values[row]);
      return;
    }
    work += workLimit.work();
    exchange(row, member, shareLeft == before);
    workOfSolves += (workLimit.work() - work - workOfSolves) / RECENT_PIVOTS;
  }

  private void formGroup() {
    fall.clear();
    blocking.clear();
    long work = 0;
    while (waitingCount > 0
        && memberCount < (work < GROUP_SHARE * workOfSolves ? LARGEST_GROUP : SMALLEST_GROUP)) {
      int j = waiting[--waitingCount];
      if (isBetweenBounds(j)) {
        double bound = basis.nearestBound(j);
        members[memberCount] = j;
        move[memberCount++] = bound - x[j];
        basis.matrix.addColumn(j, bound - x[j], fall);
        x[j] = bound;
        work += workOfEntry(j);
      }
    }
    basis.algebra.solve(fall);
    shareLeft = 1;
    for (int k = 0; k < fall.count; k++) {
      int i = fall.indices[k];
      x[basis.basic[i]] -= fall.values[i];
      listIfBlocking(i);
    }
    workLimit.spend(work + 5L * fall.count);
  }

  private int workOfEntry(int variable) {
    return 3 + basis.matrix.length(variable);
  }

  /** How far a row's variable would end past the bound that it moves towards. */
  private double excess(int row) {
    int j = basis.basic[row];
    return fall.values[row] > 0 ? basis.model.lower[j] - x[j] : x[j] - basis.model.upper[j];
  }

  /**
   * Few variables are outside their bounds, so that test is predicted, unlike the sign of a fall.
   */
  private void listIfBlocking(int row) {
    int j = basis.basic[row];
    boolean isOutside =
        basis.model.lower[j] - x[j] > OVERSHOOT || x[j] - basis.model.upper[j] > OVERSHOOT;
    if (isOutside && excess(row) > OVERSHOOT) {
      blocking.add(row, 1);
    }
  }

  /** Harris's two passes: of the rows that block about first, the one that moves fastest. */
  private int firstBlocking() {
    workLimit.spend(100 + 8L * blocking.count);
    int row = NONE;
    double share = 0;
    int count = 0;
    for (int k = 0; k < blocking.count; k++) {
      int i = blocking.indices[k];
      double excess = excess(i) - OVERSHOOT;
      double pivotSize = Math.abs(fall.values[i]);
      if (excess > 0 && pivotSize > LEAST_FALL) {
        blocking.indices[count++] = i;
        if (excess > share * pivotSize) {
          row = i;
          share = excess / pivotSize;
        }
      } else {
        blocking.values[i] = 0;
      }
    }
    blocking.count = count;
    share = Math.min(share, shareLeft);
    double largestPivot = 0;
    for (int k = 0; k < count; k++) {
      int i = blocking.indices[k];
      double pivotSize = Math.abs(fall.values[i]);
      if (pivotSize > largestPivot && excess(i) >= share * pivotSize) {
        row = i;
        largestPivot = pivotSize;
      }
    }
    return row;
  }

  /**
   * The member that does the most to drive a row's variable to its bound, among the safe pivots.
   */
  private int chooseEntering(int row) {
    double largest = 0;
    for (int k = 0; k < memberCount; k++) {
      // The repair of a singular factor may have made it basic.
      entry[k] =
          basis.isBasic[members[k]] ? 0 : basis.matrix.dot(members[k], basis.inverseRow.values);
      largest = Math.abs(entry[k]) > largest ? Math.abs(entry[k]) : largest;
      workLimit.spend(workOfEntry(members[k]));
    }
    double least = Math.max(LEAST_PIVOT, PIVOT_SHARE * largest);
    int best = NONE;
    double most = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < memberCount; k++) {
      double drive = entry[k] * move[k] * fall.values[row];
      if (Math.abs(entry[k]) > least && drive > most) {
        best = k;
        most = drive;
      }
    }
    return best;
  }

  /** The member slows down by just so much that the row's variable rests on its bound. */
  private void exchange(int row, int member, boolean degenerate) {
    int entering = members[member];
    IndexedVector column = basis.column;
    basis.algebra.column(entering, column);
    double slowing = fall.values[row] / entry[member];
    for (int k = 0; k < column.count; k++) {
      int i = column.indices[k];
      fall.add(i, -slowing * column.values[i]);
      x[basis.basic[i]] += shareLeft * slowing * column.values[i];
      listIfBlocking(i);
    }
    workLimit.spend(7L * column.count);
    fall.add(row, slowing - move[member] - fall.values[row]);
    x[entering] -= shareLeft * slowing;
    memberCount--;
    members[member] = members[memberCount];
    move[member] = move[memberCount];
    basis.pivot(row, entering, column.values[row], degenerate);
    listIfBlocking(row);
  }
}
