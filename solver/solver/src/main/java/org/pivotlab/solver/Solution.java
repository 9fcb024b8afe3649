package org.pivotlab.solver;

import static com.google.common.base.Preconditions.checkElementIndex;
import static com.google.common.base.Preconditions.checkState;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Certificate;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.Expression;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Refutation;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;
import org.pivotlab.core.internal.check.Check;
import org.pivotlab.core.internal.check.Evidence;
import org.pivotlab.core.internal.check.RoundingErrors;
import org.pivotlab.core.internal.check.Violations;
import org.pivotlab.core.internal.model.ArrayModel;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.proof.internal.Verifier;
import org.pivotlab.solver.internal.Result;

/**
 * The immutable result of a solve. A verdict is proved for the numbers that were meant: integers,
 * fractions and decimals of up to six digits are exact, and what the rounding of longer ones alone
 * creates does not count.
 *
 * <p>Values and activities exist when the solve ended on a feasible point, also at a limit, and
 * duals and reduced costs at an optimum. An imprecise solution has them all, for its best point.
 * Asking for them otherwise is an {@link IllegalStateException}.
 */
public final class Solution {
  /** What a row may be out by, in itself and of its terms, at a point that updates have led to. */
  private static final double UNFINISHED = 1e-9;

  private final ArrayModel model;
  final Answer answer;
  private final Statistics statistics;
  private final ImmutableMap<String, String> strategies;
  private final Duration time;

  private final Optional<Refutation> refutation;
  private final Supplier<double[]> activities;
  private final Supplier<Basis> basis;
  private final Supplier<Boolean> stoppedAtFeasiblePoint;

  private final Supplier<Violations> violations;

  Solution(Result result) {
    model = ArrayModel.of(result.model());
    answer = result.answer();
    statistics = result.statistics();
    strategies = result.strategies();
    violations = Suppliers.memoize(() -> Violations.of(model.problem(), answer));
    activities = Suppliers.memoize(() -> model.problem().matrix().multiply(answer.values));
    basis = Suppliers.memoize(() -> Statuses.toBasis(model, answer.statuses));
    stoppedAtFeasiblePoint =
        Suppliers.memoize(
            () ->
                new Check(RoundingErrors.of(model.problem()), 1, UNFINISHED, 0)
                    .passes(
                        Evidence.inDoubles(
                            model.problem(), answer.withStatus(Status.FEASIBLE), UNFINISHED)));

    refutation = result.refutation();
    time = result.time();
  }

  /** The model that was solved. */
  public LinearProgram model() {
    return model;
  }

  /** How the solve ended. */
  public Status status() {
    return answer.status;
  }

  /**
   * Why the solution is {@linkplain Status#IMPRECISE imprecise}, or how its verdict rests on a
   * tolerance that you set. With no tolerance set, a verdict never has one.
   */
  public Optional<String> caveat() {
    return answer.caveat;
  }

  /** After a numerical failure, or for want of memory: the reason, and what to try. */
  public Optional<String> advice() {
    return switch (status()) {
      case NUMERICAL_FAILURE ->
          Optional.of(
              "the numbers overflow in floating point; bring the units closer together, or solve the model exactly");
      case MEMORY_LIMIT ->
          Optional.of("no algorithm can solve this model within the memory limit; raise it");
      default -> Optional.empty();
    };
  }

  /** The most by which the point that the solve ended on misses a row or a bound. */
  public double primalViolation() {
    return violations.get().primal();
  }

  /**
   * The most by which a column or a row could still improve the objective per unit, by the duals
   * that the solve ended on. It is NaN if there are no {@link #duals}.
   */
  public double dualViolation() {
    return hasDuals() ? violations.get().dual() : Double.NaN;
  }

  /** Whether there are duals and reduced costs to read: at an optimum, or if it is imprecise. */
  public boolean hasDuals() {
    return status() == Status.OPTIMAL || status() == Status.IMPRECISE;
  }

  /**
   * The first claim of a strategy that the engine found false, if any. The answer holds all the
   * same, but the counts and times are then not those of the strategy.
   */
  public Optional<Refutation> refutation() {
    return refutation;
  }

  /**
   * The answer in fractions, if the solver was {@linkplain SolverBuilder#exact exact} and no limit
   * came first.
   */
  public Optional<ExactSolution> exact() {
    return answer.exact.map(numbers -> new ExactSolution(this, numbers));
  }

  /** Whether there is a point to read: a feasible one, or the best one of an imprecise solution. */
  public boolean hasValues() {
    return status().isVerdict()
        ? status() != Status.INFEASIBLE
        : status() == Status.IMPRECISE || stoppedAtFeasiblePoint.get();
  }

  /**
   * A value that no feasible point can beat: the optimum, or what the last basis proves. It is
   * infinite if that proves nothing, as is usual in the primal simplex. Without a verdict, or with
   * a caveat, each call factorises the basis.
   */
  public double bound() {
    int sign = model.sense().sign();
    return switch (status()) {
      case OPTIMAL -> caveat().isEmpty() ? objective() : provedBound();
      case INFEASIBLE -> sign * POSITIVE_INFINITY;
      case UNBOUNDED -> sign * NEGATIVE_INFINITY;
      default -> provedBound();
    };
  }

  private double provedBound() {
    return model.sense().sign() * provedMinimum() + model.objectiveConstant();
  }

  private double provedMinimum() {
    try {
      return Verifier.lowerBound(model, answer.statuses, null, new WorkLimit(null));
    } catch (SolveStopped interrupted) {
      return NEGATIVE_INFINITY;
    }
  }

  /** All the columns' values. */
  public double[] values() {
    require(hasValues(), "values");
    return answer.values.clone();
  }

  /** The values of some variables, in their order. */
  public double[] values(List<Variable> variables) {
    return variables.stream().mapToDouble(this::value).toArray();
  }

  /** All the columns' reduced costs. */
  public double[] reducedCosts() {
    require(hasDuals(), "reduced costs");
    return IntStream.range(0, model.columnCount()).mapToDouble(this::reducedCost).toArray();
  }

  /** All the rows' activities. */
  public double[] activities() {
    require(hasValues(), "activities");
    return activities.get().clone();
  }

  /** All the rows' duals. */
  public double[] duals() {
    require(hasDuals(), "duals");
    return IntStream.range(0, model.rowCount()).mapToDouble(this::dual).toArray();
  }

  /**
   * The optimum, in the user's sense and with the constant; after phase 1 alone or at a limit, the
   * objective at the feasible point found.
   */
  public double objective() {
    require(hasValues() && status() != Status.UNBOUNDED, "objective value");
    return answer.objective(model);
  }

  /** A column's value. */
  public double value(int column) {
    require(hasValues(), "values");
    return answer.values[column];
  }

  /** A variable's value. */
  public double value(Variable variable) {
    return value(variable.indexIn(model));
  }

  /** An expression's value. */
  public double value(Expression expression) {
    return expression.valueAt(this::value);
  }

  /** The value of the named column. */
  public double value(String column) {
    return value(model.columnIndex(column));
  }

  /** A column's cost less its entries times the duals. */
  public double reducedCost(int column) {
    require(hasDuals(), "reduced costs");
    if (answer.statuses[checkElementIndex(column, model.columnCount())] == BasisStatus.BASIC) {
      return 0;
    }
    return model.sense().sign()
            * (model.problem().cost[column]
                - model.problem().matrix().dot(column, answer.multipliers))
        + 0.0;
  }

  /** A variable's reduced cost. */
  public double reducedCost(Variable variable) {
    return reducedCost(variable.indexIn(model));
  }

  /** The reduced cost of the named column. */
  public double reducedCost(String column) {
    return reducedCost(model.columnIndex(column));
  }

  /** The sum of a row's terms. */
  public double activity(int row) {
    require(hasValues(), "activities");
    return activities.get()[row];
  }

  /** The sum of a constraint's terms. */
  public double activity(Constraint constraint) {
    return activity(constraint.indexIn(model));
  }

  /** The activity of the named row. */
  public double activity(String row) {
    return activity(model.rowIndex(row));
  }

  /** The objective's change per unit of a row's bound, for maximising too. */
  public double dual(int row) {
    require(hasDuals(), "duals");
    return model.sense().sign() * answer.multipliers[row] + 0.0;
  }

  /** A constraint's dual. */
  public double dual(Constraint constraint) {
    return dual(constraint.indexIn(model));
  }

  /** The dual of the named row. */
  public double dual(String row) {
    return dual(model.rowIndex(row));
  }

  /** The basis reached, whatever the status. Another solve can start from it. */
  public Basis basis() {
    return basis.get();
  }

  /** The proof of the verdict; empty if there is no verdict. */
  public Optional<Certificate> certificate() {
    return answer.certificate(model.sense());
  }

  /** Iterations, times and the engine's interventions. */
  public Statistics statistics() {
    return statistics;
  }

  /**
   * The strategies used, under the keys of the command line's JSON, such as {@code phase1} and
   * {@code dualPricing}.
   */
  public ImmutableMap<String, String> strategies() {
    return strategies;
  }

  /** The time from the model in memory to the checked answer. */
  public Duration time() {
    return time;
  }

  void require(boolean available, String what) {
    checkState(available, "a solve that ended as %s has no %s", status(), what);
  }

  @Override
  public String toString() {
    return "Solution["
        + status().label()
        + (status() == Status.OPTIMAL ? " " + objective() : "")
        + ", "
        + statistics.iterations()
        + " iterations]";
  }
}
