package org.pivotlab.solver.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;

/**
 * Some of a problem's rows and columns. The other columns rest on their bounds, and the other rows
 * are basic.
 */
final class Part {
  private final Problem whole;
  private final BasisStatus[] wholeStatuses;
  private final int[] variables;
  private final double[] resting;
  private final Problem problem;

  /** The variables are the columns, then the rows. */
  Part(Problem whole, BitSet kept, BasisStatus[] statuses) {
    this.whole = whole;
    wholeStatuses = statuses.clone();
    variables = kept.stream().toArray();
    int n = whole.columnCount();
    resting = new double[n];
    Arrays.setAll(resting, j -> kept.get(j) ? 0 : whole.restingValue(j, statuses[j]));
    int[] columns = Arrays.stream(variables).filter(j -> j < n).toArray();
    int[] rows = Arrays.stream(variables).filter(j -> j >= n).map(j -> j - n).toArray();
    double[] taken = whole.matrix().multiply(resting);
    problem =
        new Problem(
            whole.matrix().part(rows, columns),
            pick(columns, j -> whole.cost[j]),
            pick(columns, j -> whole.columnLower[j]),
            pick(columns, j -> whole.columnUpper[j]),
            pick(rows, i -> whole.rowLower[i] - taken[i]),
            pick(rows, i -> whole.rowUpper[i] - taken[i]));
  }

  private static double[] pick(int[] indices, IntToDoubleFunction value) {
    return Arrays.stream(indices).mapToDouble(value).toArray();
  }

  Problem problem() {
    return problem;
  }

  BasisStatus[] statuses() {
    return Arrays.stream(variables).mapToObj(j -> wholeStatuses[j]).toArray(BasisStatus[]::new);
  }

  /** The numbers here of some of the whole problem's variables, which must be kept and in order. */
  int[] numbersOf(int[] some) {
    int[] numbers = new int[some.length];
    for (int k = 0, at = 0; k < some.length; at++) {
      if (variables[at] == some[k]) {
        numbers[k++] = at;
      }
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
