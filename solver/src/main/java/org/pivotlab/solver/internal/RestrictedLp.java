package org.pivotlab.solver.internal;

import java.util.BitSet;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;

/**
 * Some of a problem's rows and columns. The other columns rest on their bounds, and the other rows
 * are basic.
 */
final class RestrictedLp {
  private final Problem whole;
  private final BasisStatus[] wholeStatuses;
  final int[] variables;
  private final double[] resting;
  private final Problem problem;

  /** The variables are the columns, then the rows. */
  RestrictedLp(Problem whole, BitSet kept, BasisStatus[] statuses) {
    this.whole = whole;
    wholeStatuses = statuses.clone();
    variables = members(kept);
    int n = whole.columnCount();
    resting = new double[n];
    for (int j = kept.nextClearBit(0); j < n; j = kept.nextClearBit(j + 1)) {
      resting[j] = whole.restingValue(j, statuses[j]);
    }
    int[] columns = members(kept.get(0, n));
    int[] rows = members(kept.get(n, statuses.length));
    double[] taken = whole.matrix().multiply(resting);
    problem =
        new Problem(
            whole.matrix().part(rows, columns),
            pick(columns, whole.cost),
            pick(columns, whole.columnLower),
            pick(columns, whole.columnUpper),
            pickLess(rows, whole.rowLower, taken),
            pickLess(rows, whole.rowUpper, taken));
  }

  // Plain loops, as a long way of sifting makes dozens of parts.
  private static int[] members(BitSet set) {
    int[] members = new int[set.cardinality()];
    for (int k = 0, j = -1; k < members.length; k++) {
      j = set.nextSetBit(j + 1);
      members[k] = j;
    }
    return members;
  }

  private static double[] pick(int[] indices, double[] values) {
    double[] picked = new double[indices.length];
    for (int k = 0; k < picked.length; k++) {
      picked[k] = values[indices[k]];
    }
    return picked;
  }

  private static double[] pickLess(int[] indices, double[] values, double[] less) {
    double[] picked = pick(indices, values);
    for (int k = 0; k < picked.length; k++) {
      picked[k] -= less[indices[k]];
    }
    return picked;
  }

  Problem problem() {
    return problem;
  }

  BasisStatus[] statuses() {
    BasisStatus[] statuses = new BasisStatus[variables.length];
    for (int k = 0; k < statuses.length; k++) {
      statuses[k] = wholeStatuses[variables[k]];
    }
    return statuses;
  }

  /** The numbers here of some of the whole problem's variables, in order; -1 if one is not kept. */
  int[] numbersOf(int[] some) {
    int[] numbers = new int[some.length];
    for (int k = 0, at = 0; k < some.length; k++) {
      while (at < variables.length - 1 && variables[at] < some[k]) {
        at++;
      }
      numbers[k] = variables[at] == some[k] ? at : -1;
    }
    return numbers;
  }

  /** The same basis, point and multipliers in the whole problem. */
  Answer restore(Answer answer) {
    BasisStatus[] statuses = wholeStatuses.clone();
    double[] values = resting.clone();
    double[] multipliers = new double[whole.rowCount()];
    for (int k = 0; k < variables.length; k++) {
      statuses[variables[k]] = answer.statuses[k];
      if (k < problem.columnCount()) {
        values[variables[k]] = answer.values[k];
      } else {
        multipliers[variables[k] - values.length] = answer.multipliers[k - problem.columnCount()];
      }
    }
    return new Answer(answer.status, statuses, values, multipliers, new double[0]);
  }
}
