package org.pivotlab.engine.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;

/**
 * Solves an infeasible model within the feasibility tolerance, if that is possible. Each Farkas
 * vector says which rows to widen and how far, until the model solves or one shows too large a
 * miss.
 */
final class FeasibilityRelaxation {
  /**
   * Until this round only a proof's own rows give way. Then all do, in case there are many
   * conflicts.
   */
  private static final int SPARING_ROUNDS = 8;

  private static final int MOST_ROUNDS = 60;

  private final Problem problem;
  private final OptionalDouble tolerance;
  private final Function<Problem, PrecisionBoosting> boosting;
  private final boolean looksFeasible;
  private final double[] lower;
  private final double[] upper;
  private boolean onlyRounding = true;

  FeasibilityRelaxation(
      Problem problem,
      OptionalDouble tolerance,
      boolean looksFeasible,
      Function<Problem, PrecisionBoosting> boosting) {
    this.looksFeasible = looksFeasible;
    this.problem = problem;
    this.tolerance = tolerance;
    this.boosting = boosting;
    lower = problem.rowLower.clone();
    upper = problem.rowUpper.clone();
  }

  /** Whether the tolerance covers a miss. */
  boolean excuses(FarkasMargin miss) {
    return miss.isRounding()
        || (tolerance.isPresent()
            ? miss.perRow() <= tolerance.getAsDouble()
            : miss.isNegligible(looksFeasible));
  }

  /** Whether the data's rounding explained each conflict that was met. */
  boolean wasOnlyRounding() {
    return onlyRounding;
  }

  /**
   * The widened model's verdict or a limit, or else a proof that the model itself is infeasible.
   */
  Answer solve(Answer infeasible) {
    Answer found = infeasible;
    for (int round = 0; found.status == Status.INFEASIBLE; round++) {
      Answer proof = found;
      FarkasMargin miss =
          FarkasMargin.of(problem, proof, found.margin + givenWay(proof.multipliers));
      if (!excuses(miss) || round == MOST_ROUNDS) {
        return proof.withMargin(miss.margin());
      }
      onlyRounding &= miss.isRounding();
      widen(proof, miss, round >= SPARING_ROUNDS);
      PrecisionBoosting wider =
          boosting.apply(
              new Problem(
                  problem.matrix(),
                  problem.cost,
                  problem.columnLower,
                  problem.columnUpper,
                  lower.clone(),
                  upper.clone()));
      found = wider.prove(wider.cleanUp(proof.statuses));
    }
    return found.status == Status.NUMERICAL_FAILURE ? infeasible : found;
  }

  private double givenWay(double[] y) {
    return IntStream.range(0, y.length)
        .filter(i -> y[i] != 0)
        .mapToDouble(
            i ->
                y[i] * (y[i] > 0 ? problem.rowLower[i] - lower[i] : problem.rowUpper[i] - upper[i]))
        .sum();
  }

  /** Rounding is in proportion to a row's terms, and a tolerance is the same for all rows. */
  private void widen(Answer proof, FarkasMargin miss, boolean all) {
    double[] terms = problem.matrix().termsOfRows(proof.values);
    double factor = all ? 2 : 1.01;
    double even = Math.min(factor * miss.perRow(), tolerance.orElse(POSITIVE_INFINITY));
    for (int i = 0; i < lower.length; i++) {
      if (all || proof.multipliers[i] != 0) {
        double share = 2 * factor * miss.margin() / miss.terms();
        for (int side : new int[] {-1, 1}) {
          double bound = problem.bound(problem.columnCount() + i, side);
          if (Double.isFinite(bound) && (all || side * proof.multipliers[i] < 0)) {
            double width = miss.isRounding() ? share * (terms[i] + Math.abs(bound)) : even;
            // The step to the next double makes sure that a width below the bound's precision
            // counts.
            lower[i] = side < 0 ? Math.min(lower[i], Math.nextDown(bound - width)) : lower[i];
            upper[i] = side > 0 ? Math.max(upper[i], Math.nextUp(bound + width)) : upper[i];
          }
        }
      }
    }
  }
}
