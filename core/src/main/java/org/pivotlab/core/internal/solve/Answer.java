package org.pivotlab.core.internal.solve;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.Optional;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Certificate;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Sense;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;

/**
 * How a solve, or one stage of it, ended. The numbers are in the units of the unscaled problem.
 *
 * <p>An algorithm's answer is only a claim. The proof returns another with accurate numbers, and
 * with the optional parts below that it has established.
 */
public final class Answer {
  public final Status status;

  /** Columns, then rows. */
  public final BasisStatus[] statuses;

  public final double[] values;

  /** By row: the duals of the minimisation, or the Farkas vector. */
  public final double[] multipliers;

  /** By column; empty unless unbounded. */
  public final double[] ray;

  /** The costs times the values, if that is known better than from the rounded values; else NaN. */
  private final double minimum;

  /** Once proved: by how much a Farkas row is violated, or how much a ray gains. Else zero. */
  public final double margin;

  /** The same numbers as fractions, if the answer was proved in rational arithmetic. */
  public final Optional<ExactNumbers> exact;

  /** Why the answer holds within the tolerances only, if so. */
  public final Optional<String> caveat;

  /** If the model is only just infeasible, the least by which some row is violated. Else zero. */
  public final double nearMiss;

  public Answer(
      Status status, BasisStatus[] statuses, double[] values, double[] multipliers, double[] ray) {
    this(status, statuses, values, multipliers, ray, Double.NaN);
  }

  public Answer(
      Status status,
      BasisStatus[] statuses,
      double[] values,
      double[] multipliers,
      double[] ray,
      double minimum) {
    this.status = status;
    this.statuses = statuses;
    this.values = values;
    this.multipliers = multipliers;
    this.ray = ray;
    this.minimum = minimum;
    margin = 0;
    exact = Optional.empty();
    caveat = Optional.empty();
    nearMiss = 0;
  }

  private Answer(
      Answer numbers,
      double margin,
      Optional<ExactNumbers> exact,
      Optional<String> caveat,
      double nearMiss) {
    status = numbers.status;
    statuses = numbers.statuses;
    values = numbers.values;
    multipliers = numbers.multipliers;
    ray = numbers.ray;
    minimum = numbers.minimum;
    this.margin = margin;
    this.exact = exact;
    this.caveat = caveat;
    this.nearMiss = nearMiss;
  }

  public Answer withMargin(double amount) {
    return new Answer(this, amount, exact, caveat, nearMiss);
  }

  public Answer withExact(ExactNumbers numbers) {
    return new Answer(this, margin, Optional.of(numbers), caveat, nearMiss);
  }

  public Answer withoutExact() {
    return new Answer(this, margin, Optional.empty(), caveat, nearMiss);
  }

  public Answer withCaveat(String text) {
    return new Answer(this, margin, exact, Optional.of(text), nearMiss);
  }

  public Answer withNearMiss(double amount) {
    return new Answer(this, margin, exact, caveat, amount);
  }

  /** An answer with a basis alone. */
  public static Answer stopped(Status status, Problem problem, BasisStatus[] statuses) {
    return new Answer(
        status,
        statuses,
        new double[problem.columnCount()],
        new double[problem.rowCount()],
        new double[0]);
  }

  /** The answer for crossed bounds, which need no solve. */
  public static Answer crossedBounds(Problem problem) {
    return stopped(Status.INFEASIBLE, problem, problem.slackBasis());
  }

  /** The user's objective. */
  public double objective(LinearProgram model) {
    double sum = minimum;
    if (Double.isNaN(sum)) {
      sum = 0;
      for (int j = 0; j < values.length; j++) {
        sum += model.sense().sign() * model.cost(j) * values[j];
      }
    }
    return model.sense().sign() * sum + model.objectiveConstant() + 0.0;
  }

  /** The same basis and numbers, with nothing proved about them. */
  public Answer withStatus(Status other) {
    return new Answer(other, statuses, values, multipliers, ray);
  }

  /** The same claim about another basis. */
  public Answer withStatuses(BasisStatus[] others) {
    return new Answer(status, others, values, multipliers, ray);
  }

  /** What this answer offers as proof, if it claims a verdict. */
  public Optional<Certificate> certificate(Sense sense) {
    return switch (status) {
      case OPTIMAL -> {
        double[] duals = new double[multipliers.length];
        for (int i = 0; i < duals.length; i++) {
          duals[i] = sense.sign() * multipliers[i] + 0.0;
        }
        yield Optional.of(
            new Certificate.Optimal(
                ImmutableDoubleArray.copyOf(values), ImmutableDoubleArray.copyOf(duals)));
      }
      case FEASIBLE -> Optional.of(new Certificate.Feasible(ImmutableDoubleArray.copyOf(values)));
      case INFEASIBLE ->
          Optional.of(new Certificate.Infeasible(ImmutableDoubleArray.copyOf(multipliers)));
      case UNBOUNDED ->
          Optional.of(
              new Certificate.Unbounded(
                  ImmutableDoubleArray.copyOf(values), ImmutableDoubleArray.copyOf(ray)));
      default -> Optional.empty();
    };
  }
}
