package org.pivotlab.proof.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.FarBounds;

/**
 * A problem with each column that can go far both ways as the sum of two, one on each side of zero.
 * The {@link Widening} can then charge for both ways. The negative parts follow the columns.
 */
final class SplitColumns {
  final Problem problem;
  private final Problem whole;
  private final int n;

  /** By column here, the column of the whole problem. */
  private final int[] source;

  SplitColumns(Problem whole) {
    this.whole = whole;
    n = whole.columnCount();
    FarBounds far = new FarBounds(whole);
    IntPredicate isSplit = j -> far.isFar(j, -1) && far.isFar(j, 1);
    source =
        IntStream.concat(IntStream.range(0, n), IntStream.range(0, n).filter(isSplit)).toArray();
    double[] cost = new double[source.length];
    double[] lower = new double[source.length];
    double[] upper = new double[source.length];
    for (int k = 0; k < source.length; k++) {
      cost[k] = whole.cost[source[k]];
      lower[k] = k < n && isSplit.test(k) ? 0 : whole.columnLower[source[k]];
      upper[k] = k < n ? whole.columnUpper[k] : 0;
    }
    problem =
        new Problem(
            whole.matrix().part(IntStream.range(0, whole.rowCount()).toArray(), source),
            cost,
            lower,
            upper,
            whole.rowLower,
            whole.rowUpper);
  }

  boolean any() {
    return source.length > n;
  }

  /**
   * Each value, and each rate of the ray, goes to the part that has its sign. A nonbasic column
   * goes to zero.
   */
  Answer split(Answer answer) {
    BasisStatus[] statuses = new BasisStatus[problem.variableCount()];
    System.arraycopy(answer.statuses, 0, statuses, 0, n);
    System.arraycopy(answer.statuses, n, statuses, source.length, whole.rowCount());
    for (int k = n; k < source.length; k++) {
      int j = source[k];
      boolean isNegative = answer.values[j] < 0;
      boolean isBasic = answer.statuses[j] == BasisStatus.BASIC;
      statuses[k] = isBasic && isNegative ? BasisStatus.BASIC : BasisStatus.AT_UPPER;
      statuses[j] = isBasic && !isNegative ? BasisStatus.BASIC : BasisStatus.AT_LOWER;
    }
    return new Answer(
        answer.status,
        problem.restingStatuses(statuses),
        split(answer.values),
        answer.multipliers,
        split(answer.ray));
  }

  private double[] split(double[] vector) {
    double[] parts = Arrays.copyOf(vector, vector.length == 0 ? 0 : source.length);
    for (int k = n; k < parts.length; k++) {
      parts[k] = Math.min(0, vector[source[k]]);
      parts[source[k]] -= parts[k];
    }
    return parts;
  }

  Answer join(Answer answer) {
    BasisStatus[] statuses = new BasisStatus[whole.variableCount()];
    System.arraycopy(answer.statuses, 0, statuses, 0, n);
    System.arraycopy(answer.statuses, source.length, statuses, n, whole.rowCount());
    for (int k = n; k < source.length; k++) {
      statuses[source[k]] =
          answer.statuses[k] == BasisStatus.BASIC ? BasisStatus.BASIC : statuses[source[k]];
    }
    return new Answer(
            answer.status,
            whole.restingStatuses(statuses),
            join(answer.values),
            answer.multipliers,
            join(answer.ray),
            answer.minimum(problem))
        .withMargin(answer.margin);
  }

  private double[] join(double[] parts) {
    double[] vector = Arrays.copyOf(parts, Math.min(n, parts.length));
    for (int k = n; k < parts.length; k++) {
      vector[source[k]] += parts[k];
    }
    return vector;
  }
}
