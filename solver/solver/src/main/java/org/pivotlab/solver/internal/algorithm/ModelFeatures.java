package org.pivotlab.solver.internal.algorithm;

import org.pivotlab.core.Algorithm;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.strategy.Side;

/**
 * What can be seen of a problem at its slack basis, and the algorithm that this speaks for. All but
 * the sizes are shares, of the rows or of the columns.
 *
 * @param dualInfeasible columns whose cost draws them towards an infinite bound
 * @param drawnUp columns whose cost draws them from where they rest to another bound
 */
public record ModelFeatures(
    int rows,
    int columns,
    double equations,
    double infeasible,
    double boxed,
    double costless,
    double dualInfeasible,
    double drawnUp) {
  public static ModelFeatures of(Problem problem) {
    int n = problem.columnCount();
    double[] start = new double[n];
    int boxed = 0;
    int costless = 0;
    int dualInfeasible = 0;
    int drawnUp = 0;
    for (int j = 0; j < n; j++) {
      double cost = problem.cost[j];
      double favoured = problem.bound(j, cost < 0 ? 1 : -1);
      start[j] = problem.restingValue(j, BasisStatus.AT_LOWER);
      boxed += Double.isFinite(problem.columnUpper[j] - problem.columnLower[j]) ? 1 : 0;
      costless += cost == 0 ? 1 : 0;
      dualInfeasible += cost != 0 && Double.isInfinite(favoured) ? 1 : 0;
      drawnUp += cost != 0 && Double.isFinite(favoured) && favoured != start[j] ? 1 : 0;
    }
    double[] activity = problem.matrix().multiply(start);
    int equations = 0;
    int infeasible = 0;
    for (int i = 0; i < activity.length; i++) {
      equations += problem.rowLower[i] == problem.rowUpper[i] ? 1 : 0;
      infeasible +=
          activity[i] < problem.rowLower[i] - 1e-7 || activity[i] > problem.rowUpper[i] + 1e-7
              ? 1
              : 0;
    }
    double perRow = 1.0 / Math.max(1, activity.length);
    double perColumn = 1.0 / Math.max(1, n);
    return new ModelFeatures(
        activity.length,
        n,
        equations * perRow,
        infeasible * perRow,
        boxed * perColumn,
        costless * perColumn,
        dualInfeasible * perColumn,
        drawnUp * perColumn);
  }

  /** The dual simplex wins on most models, so each other algorithm needs a reason. */
  public Algorithm bestAlgorithm() {
    // Most rows are never tight, and each costs work in every iteration. Where many columns have no
    // cost, fewer are tight still.
    if (rows > 1000
        && rows * (1 - equations) > (costless > 0.3 ? 0.75 : 2.5) * columns
        && dualInfeasible < 0.15) {
      return Algorithm.ROW_SIFTING;
    }
    // Most columns never enter, and those that are left out can rest where their costs want them.
    // Fewer still are needed where nearly all rows hold without them.
    boolean fewNeeded = equations < 0.1 && infeasible < 0.1;
    if (columns > 5000
        && columns > (fewNeeded ? 5L : 50L) * rows
        && dualInfeasible + drawnUp < 0.01) {
      return Algorithm.COLUMN_SIFTING;
    }
    return SimplexAlgorithm.nameOf(bestSide());
  }

  public Side bestSide() {
    boolean tall = rows > 2L * columns;
    boolean fewFlips = boxed < 0.1;
    // A dual ratio test over long rows costs more than the rest of an iteration. Equations make the
    // primal stall.
    boolean longRows = columns > 5L * rows && fewFlips && infeasible < 0.35 && equations < 0.9;
    boolean longDualPhase1 = dualInfeasible > 0.15 && fewFlips && infeasible <= 0.05 && !tall;
    boolean dualDegenerate = costless > 0.9 && infeasible < 0.005 && equations < 0.5 && !tall;
    return longRows || longDualPhase1 || dualDegenerate ? Side.PRIMAL : Side.DUAL;
  }
}
