package org.pivotlab.core.internal.check;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.ConstraintMatrix;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;

/**
 * An answer with the sums that its verdict rests on. Whoever computes them answers for their signs:
 * each is zero if it is too small for that arithmetic to tell. Variables are the columns, then the
 * rows' activities.
 *
 * @param answer its margin is the gain of the ray, if it has one
 * @param belowUpper by variable, the distance to its upper bound; negative if it is past it
 * @param aboveLower likewise
 * @param reducedCosts by variable, so that a row's is its multiplier. Those of a Farkas vector are
 *     for costs of zero. Empty for a point alone.
 * @param ray by variable; empty if there is none
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Evidence(
    Answer answer, double[] belowUpper, double[] aboveLower, double[] reducedCosts, double[] ray) {
  /**
   * The share of its terms that a sum may be out by, if its numbers come from a solve in doubles.
   */
  public static final double SOLVED_IN_DOUBLES = 1e-12;

  public Evidence with(Answer other) {
    return new Evidence(other, belowUpper, aboveLower, reducedCosts, ray);
  }

  /** The distance to the upper (side 1) or the lower (side -1) bound. */
  public double room(int variable, int side) {
    return (side > 0 ? belowUpper : aboveLower)[variable];
  }

  /**
   * From an answer's own numbers.
   *
   * @param precision the share of its terms below which a sum is zero
   */
  public static Evidence inDoubles(Problem problem, Answer answer, double precision) {
    ConstraintMatrix matrix = problem.matrix();
    int n = problem.columnCount();
    double[] values = Doubles.concat(answer.values, matrix.multiply(answer.values));
    double[] terms = Doubles.concat(new double[n], matrix.termsOfRows(answer.values));
    // A value was solved for beside the others, and so it has their rounding, as far as they are
    // small.
    double unit = Math.min(1, Arrays.stream(answer.values).map(Math::abs).max().orElse(0));
    for (int j = 0; j < n; j++) {
      terms[j] = unit + Math.abs(values[j]);
    }
    double[] belowUpper = new double[values.length];
    double[] aboveLower = new double[values.length];
    Arrays.setAll(belowUpper, j -> clear(problem.bound(j, 1) - values[j], precision * terms[j]));
    Arrays.setAll(aboveLower, j -> clear(values[j] - problem.bound(j, -1), precision * terms[j]));
    double[] y = answer.multipliers;
    double[] reducedCosts = Doubles.concat(new double[n], y);
    for (int j = 0; j < n; j++) {
      double cost = answer.status == Status.INFEASIBLE ? 0 : problem.cost[j];
      reducedCosts[j] = clear(cost - matrix.dot(j, y), precision * matrix.termsOfDot(j, y));
    }
    if (answer.ray.length == 0) {
      return new Evidence(answer, belowUpper, aboveLower, reducedCosts, answer.ray);
    }
    double[] rates = matrix.multiply(answer.ray);
    double[] termsOfRates = matrix.termsOfRows(answer.ray);
    Arrays.setAll(rates, i -> clear(rates[i], precision * termsOfRates[i]));
    double termsOfGain =
        IntStream.range(0, n).mapToDouble(j -> Math.abs(problem.cost[j] * answer.ray[j])).sum();
    return new Evidence(
        answer.withMargin(
            clear(-problem.objectiveAt(answer.ray), Allowances.DOUBLES * termsOfGain)),
        belowUpper,
        aboveLower,
        reducedCosts,
        Doubles.concat(answer.ray, rates));
  }

  private static double clear(double sum, double noise) {
    return Math.abs(sum) <= noise ? 0 : sum;
  }
}
