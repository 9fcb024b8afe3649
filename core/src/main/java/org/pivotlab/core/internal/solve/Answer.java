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

  /** Why the answer is imprecise, or how it rests on a tolerance of the user's. */
  public final Optional<String> caveat;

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
    this(
        status, statuses, values, multipliers, ray, minimum, 0, Optional.empty(), Optional.empty());
  }

  private Answer(
      Status status,
      BasisStatus[] statuses,
      double[] values,
      double[] multipliers,
      double[] ray,
      double minimum,
      double margin,
      Optional<ExactNumbers> exact,
      Optional<String> caveat) {
    this.status = status;
    this.statuses = statuses;
    this.values = values;
    this.multipliers = multipliers;
    this.ray = ray;
    this.minimum = minimum;
    this.margin = margin;
    this.exact = exact;
    this.caveat = caveat;
  }

  /** With numbers that differ by no more than their errors. */
  public Answer withNumbers(double[] x, double[] y, double[] direction) {
    return new Answer(status, statuses, x, y, direction, minimum, margin, exact, caveat);
  }

  public Answer withMinimum(double amount) {
    return new Answer(status, statuses, values, multipliers, ray, amount, margin, exact, caveat);
  }

  public Answer withMargin(double amount) {
    return new Answer(status, statuses, values, multipliers, ray, minimum, amount, exact, caveat);
  }

  public Answer withExact(Optional<ExactNumbers> numbers) {
    return new Answer(status, statuses, values, multipliers, ray, minimum, margin, numbers, caveat);
  }

  public Answer withCaveat(String text) {
    return new Answer(
        status, statuses, values, multipliers, ray, minimum, margin, exact, Optional.of(text));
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

  /** The costs times the values. */
  public double minimum(Problem problem) {
    return Double.isNaN(minimum) ? problem.objectiveAt(values) : minimum;
  }

  /** The user's objective. */
  public double objective(LinearProgram model) {
    return model.sense().sign() * minimum(Problem.of(model)) + model.objectiveConstant() + 0.0;
  }

  /** The same basis and numbers, with nothing proved about them. */
  public Answer withStatus(Status other) {
    return new Answer(other, statuses, values, multipliers, ray);
  }

  /** The same answer under other statuses. */
  public Answer withStatuses(BasisStatus[] others) {
    return new Answer(status, others, values, multipliers, ray, minimum, margin, exact, caveat);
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
