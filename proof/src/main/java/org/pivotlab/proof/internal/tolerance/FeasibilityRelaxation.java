package org.pivotlab.proof.internal.tolerance;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.proof.internal.PrecisionBoosting;

/**
 * Solves an infeasible model within the feasibility tolerance, if that is possible. A Farkas vector
 * {@code y} whose row is violated by {@code v} shows that some row must be relaxed by at least
 * {@code v / |y|_1}. Its rows are relaxed by that much and the model is solved again, until it has
 * a solution or a Farkas vector asks for more than the tolerance.
 */
final class FeasibilityRelaxation {
  /**
   * Until this round only a proof's own rows are relaxed. Then all are, in case there are many
   * conflicts.
   */
  private static final int SELECTIVE_ROUNDS = 8;

  private static final int MOST_ROUNDS = 60;

  private final Problem problem;
  private final OptionalDouble tolerance;

  private final boolean looksFeasible;
  private final double[] lower;
  private final double[] upper;
  private boolean onlyRounding = true;

  FeasibilityRelaxation(Problem problem, OptionalDouble tolerance, boolean looksFeasible) {
    this.looksFeasible = looksFeasible;
    this.problem = problem;
    this.tolerance = tolerance;

    lower = problem.rowLower.clone();
    upper = problem.rowUpper.clone();
  }

  /** Whether the tolerance covers a Farkas vector's margin. */
  boolean accepts(FarkasMargin margin) {
    return margin.isRounding()
        || (tolerance.isPresent()
            ? margin.perRow() <= tolerance.getAsDouble()
            : margin.isNegligible(looksFeasible));
  }

  /** Whether the data's rounding explained each conflict that was met. */
  boolean wasOnlyRounding() {
    return onlyRounding;
  }

  /**
   * The relaxed model's verdict, a limit or a numerical failure, or else a proof that the model
   * itself is infeasible.
   */
  Answer solve(
      Answer infeasible,
      Function<Problem, PrecisionBoosting> boosting,
      long budget,
      WorkLimit workLimit) {
    Answer found = infeasible;
    for (int round = 0; found.status == Status.INFEASIBLE; round++) {
      Answer proof = found;
      FarkasMargin margin =
          FarkasMargin.of(problem, proof, found.margin + relaxedSoFar(proof.multipliers));
      if (!accepts(margin) || round == MOST_ROUNDS) {
        return proof.withMargin(margin.margin());
      }
      onlyRounding &= margin.isRounding();
      relax(proof, margin, round >= SELECTIVE_ROUNDS);
      PrecisionBoosting wider = boosting.apply(relaxed());
      long before = workLimit.work();
      Answer claim = workLimit.within(budget, () -> wider.cleanUp(proof.statuses));
      found = claim.status.isVerdict() ? wider.prove(claim, budget) : claim;
      budget -= workLimit.work() - before;
    }
    return found.status == Status.NUMERICAL_FAILURE && tolerance.isPresent()
        ? withWholeTolerance(infeasible, boosting)
        : found;
  }

  /**
   * Rows that are relaxed by no more than they need can leave too thin a region to prove anything
   * in.
   */
  private Answer withWholeTolerance(
      Answer infeasible, Function<Problem, PrecisionBoosting> boosting) {
    onlyRounding = false;
    Arrays.setAll(lower, i -> problem.rowLower[i] - tolerance.getAsDouble());
    Arrays.setAll(upper, i -> problem.rowUpper[i] + tolerance.getAsDouble());
    PrecisionBoosting wider = boosting.apply(relaxed());
    return wider.prove(wider.cleanUp(infeasible.statuses), wider.budget());
  }

  private Problem relaxed() {
    return problem.withRowBounds(lower.clone(), upper.clone());
  }

  private double relaxedSoFar(double[] y) {
    return IntStream.range(0, y.length)
        .filter(i -> y[i] != 0)
        .mapToDouble(
            i ->
                y[i] * (y[i] > 0 ? problem.rowLower[i] - lower[i] : problem.rowUpper[i] - upper[i]))
        .sum();
  }

  /** Rounding is in proportion to a row's terms, and a tolerance is the same for all rows. */
  private void relax(Answer proof, FarkasMargin margin, boolean all) {
    double[] terms = problem.matrix().termsOfRows(proof.values);
    double factor = all ? 2 : 1.01;
    double even = Math.min(factor * margin.perRow(), tolerance.orElse(POSITIVE_INFINITY));
    for (int i = 0; i < lower.length; i++) {
      if (all || proof.multipliers[i] != 0) {
        double share = 2 * factor * margin.margin() / margin.terms();
        for (int side : new int[] {-1, 1}) {
          double bound = problem.bound(problem.columnCount() + i, side);
          if (Double.isFinite(bound) && (all || side * proof.multipliers[i] < 0)) {
            double width = margin.isRounding() ? share * (terms[i] + Math.abs(bound)) : even;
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
