package org.pivotlab.solver.internal.algorithm;

import java.util.BitSet;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Subproblem;

/**
 * The restricted problem of sifting. The columns that it leaves out rest on their bounds, and the
 * rows are basic.
 */
final class RestrictedLp extends Subproblem {
  private final BasisStatus[] originalStatuses;
  private final double[] resting;
  private final Problem problem;

  /** The variables are the columns, then the rows. */
  RestrictedLp(Problem whole, BitSet kept, BasisStatus[] statuses) {
    super(
        whole,
        members(kept.get(whole.columnCount(), statuses.length)),
        members(kept.get(0, whole.columnCount())));
    originalStatuses = statuses.clone();
    resting = new double[whole.columnCount()];
    for (int j = kept.nextClearBit(0); j < resting.length; j = kept.nextClearBit(j + 1)) {
      resting[j] = whole.restingValue(j, statuses[j]);
    }
    double[] activity = whole.matrix().multiply(resting);
    problem =
        keptPart(
            whole.matrix().part(rows, columns),
            whole.cost,
            whole.columnLower,
            whole.columnUpper,
            less(whole.rowLower, activity),
            less(whole.rowUpper, activity));
  }

  // Plain loops, as sifting can make dozens of these problems.
  private static int[] members(BitSet set) {
    int[] members = new int[set.cardinality()];
    for (int k = 0, j = -1; k < members.length; k++) {
      j = set.nextSetBit(j + 1);
      members[k] = j;
    }
    return members;
  }

  private static double[] less(double[] bounds, double[] activity) {
    double[] difference = bounds.clone();
    for (int i = 0; i < difference.length; i++) {
      difference[i] -= activity[i];
    }
    return difference;
  }

  @Override
  public Problem problem() {
    return problem;
  }

  /** The cost of the columns that are left out. */
  double objectiveOfTheRest() {
    return original.objectiveAt(resting);
  }

  BasisStatus[] statuses() {
    BasisStatus[] statuses = new BasisStatus[problem.variableCount()];
    for (int k = 0; k < statuses.length; k++) {
      statuses[k] = originalStatuses[originalVariable(k)];
    }
    return statuses;
  }

  /** The numbers that another restriction's variables have here; -1 for one that is not kept. */
  int[] numbersOf(RestrictedLp other) {
    int[] numbers = new int[other.problem.variableCount()];
    for (int k = 0, at = 0; k < numbers.length; k++) {
      int wanted = other.originalVariable(k);
      while (at < problem.variableCount() - 1 && originalVariable(at) < wanted) {
        at++;
      }
      numbers[k] = originalVariable(at) == wanted ? at : -1;
    }
    return numbers;
  }

  @Override
  public Answer restore(Answer answer) {
    BasisStatus[] statuses = originalStatuses.clone();
    double[] values = resting.clone();
    double[] ray = new double[answer.ray.length == 0 ? 0 : values.length];
    double[] multipliers = new double[original.rowCount()];
    for (int k = 0; k < columns.length; k++) {
      statuses[columns[k]] = answer.statuses[k];
      values[columns[k]] = answer.values[k];
      if (ray.length > 0) {
        ray[columns[k]] = answer.ray[k];
      }
    }
    for (int k = 0; k < rows.length; k++) {
      statuses[values.length + rows[k]] = answer.statuses[columns.length + k];
      multipliers[rows[k]] = answer.multipliers[k];
    }
    return new Answer(answer.status, statuses, values, multipliers, ray);
  }
}
