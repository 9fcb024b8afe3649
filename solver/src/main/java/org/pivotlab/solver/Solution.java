package org.pivotlab.solver;

import static com.google.common.base.Preconditions.checkElementIndex;
import static com.google.common.base.Preconditions.checkState;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.ImmutableDoubleArray;
import java.time.Duration;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Certificate;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Refutation;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;
import org.pivotlab.core.internal.model.ArrayModel;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.core.internal.text.Decimals;
import org.pivotlab.proof.internal.Verifier;
import org.pivotlab.solver.internal.Solve;

/**
 * The immutable result of a solve. A verdict is the true one of the model as written, unless it has
 * a {@link #caveat}.
 *
 * <p>Values and activities exist when the solve ended on a feasible point, also at a limit, and
 * duals and reduced costs at an optimum. Asking for them otherwise is an {@link
 * IllegalStateException}.
 */
public final class Solution {
  private final ArrayModel model;
  final Answer answer;
  private final Statistics statistics;
  private final ImmutableMap<String, String> strategies;
  private final Duration time;

  private final Optional<Refutation> refutation;
  private final Supplier<double[]> activities;
  private final Supplier<Basis> basis;
  private final Supplier<Boolean> stoppedAtFeasiblePoint;

  Solution(Solve solve, Answer answer) {
    model = ArrayModel.of(solve.model());
    this.answer = answer;
    statistics = solve.statistics();
    strategies = solve.strategies();
    activities = Suppliers.memoize(() -> model.problem().matrix().multiply(answer.values));
    basis = Suppliers.memoize(() -> Statuses.toBasis(model, answer.statuses));
    stoppedAtFeasiblePoint =
        Suppliers.memoize(
            () ->
                new Certificate.Feasible(ImmutableDoubleArray.copyOf(answer.values))
                    .flaw(model)
                    .isEmpty());

    refutation = solve.refutation(answer);
    time = solve.elapsed();
  }

  /** The model that was solved. */
  public LinearProgram model() {
    return model;
  }

  /** How the solve ended. */
  public Status status() {
    return answer.status;
  }

  /** If the verdict holds within the tolerances only: where, by how much, and what to do. */
  public Optional<String> caveat() {
    return answer.caveat;
  }

  /** After a numerical failure, or for want of memory: the reason, and what to try. */
  public Optional<String> advice() {
    return switch (status()) {
      case NUMERICAL_FAILURE ->
          Optional.of(
              "the bases near the answer are too ill-conditioned for floating point, and exact pivots did not settle it in reasonable time; "
                  + spreadOfEntries()
                  + "; bring the units closer together, look for rows that are nearly dependent, or solve it exactly");
      case MEMORY_LIMIT ->
          Optional.of("no algorithm can solve this model within the memory limit; raise it");
      default -> Optional.empty();
    };
  }

  private String spreadOfEntries() {
    DMatrixSparseCSC matrix = model.problem().matrix().columns();
    DoubleSummaryStatistics sizes =
        Arrays.stream(matrix.nz_values, 0, matrix.nz_length).map(Math::abs).summaryStatistics();
    return sizes.getCount() == 0
        ? "the matrix is empty"
        : "the entries range from "
            + Decimals.brief(sizes.getMin())
            + " to "
            + Decimals.brief(sizes.getMax());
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

  /**
   * Whether there is a feasible point to read. Without a verdict, it is one that passes the
   * {@linkplain Certificate#flaw certificate check}.
   */
  public boolean hasValues() {
    return status().isVerdict() ? status() != Status.INFEASIBLE : stoppedAtFeasiblePoint.get();
  }

  /**
   * A value that no feasible point can beat: the optimum, or what the last basis proves. It is
   * infinite if that proves nothing, as is usual in the primal simplex. Without a verdict, each
   * call factorises the basis.
   */
  public double bound() {
    int sign = model.sense().sign();
    return switch (status()) {
      case OPTIMAL -> objective();
      case INFEASIBLE -> sign * POSITIVE_INFINITY;
      case UNBOUNDED -> sign * NEGATIVE_INFINITY;
      default -> sign * provedMinimum() + model.objectiveConstant();
    };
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
    require(status() == Status.OPTIMAL, "reduced costs");
    return IntStream.range(0, model.columnCount()).mapToDouble(this::reducedCost).toArray();
  }

  /** All the rows' activities. */
  public double[] activities() {
    require(hasValues(), "activities");
    return activities.get().clone();
  }

  /** All the rows' duals. */
  public double[] duals() {
    require(status() == Status.OPTIMAL, "duals");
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

  /** The value of the named column. */
  public double value(String column) {
    return value(model.columnIndex(column));
  }

  /** A column's cost less its entries times the duals. */
  public double reducedCost(int column) {
    require(status() == Status.OPTIMAL, "reduced costs");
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
    require(status() == Status.OPTIMAL, "duals");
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
