package org.pivotlab.solver;

import static com.google.common.base.Preconditions.checkArgument;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.base.Stopwatch;
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.Expression;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;
import org.pivotlab.core.internal.text.Decimals;
import org.pivotlab.solver.internal.Bounds;

/**
 * The least weighted sum of changes to some rows and bounds that makes a model feasible. It is the
 * sum of the infeasibilities that DP1 reduces, at its true minimum. Among such changes, these give
 * the best objective.
 *
 * @param total that sum; infinite if the allowed changes are not enough, and NaN if a limit came
 *     first
 * @param changes the rows' first, each kind in the model's order
 * @param solution that of the model with the changes made. If there is no finite total, it only has
 *     the status that says why.
 */
public record FeasibilityRelaxation(
    double total, ImmutableList<Change> changes, Solution solution) {
  /**
   * One bound that must move.
   *
   * @param bound which one it is, with its value and its handle
   * @param amount what is added to it, which is negative for a lower bound
   */
  public record Change(Conflict.Member bound, double amount) {}

  /** A bound that may move, and the variable for how far. */
  private record Stretch(Conflict.Member bound, Variable distance, double weight) {}

  /** Lets every row move at a weight of one, and no variable's bound. */
  public static FeasibilityRelaxation ofRows(Solver solver, LinearProgram model) {
    return of(solver, model, bound -> bound.isRow() ? 1 : POSITIVE_INFINITY);
  }

  /**
   * The solver's time limit holds for the whole search.
   *
   * @param weights the positive price of moving each bound by one; infinite for one that must stay
   */
  public static FeasibilityRelaxation of(
      Solver solver, LinearProgram model, ToDoubleFunction<Conflict.Member> weights) {
    Stopwatch clock = Stopwatch.createStarted();
    Solver quiet = new Solver(solver.setup.withoutListeners());
    LinearProgramBuilder elastic = model.toBuilder();
    List<Stretch> stretches = stretch(model, elastic, weights);
    Expression sum = Expression.sum(stretches, each -> each.distance.times(each.weight));
    Expression own =
        Expression.sum(
            IntStream.range(0, model.columnCount())
                .mapToObj(j -> elastic.getVariable(j).times(model.cost(j)))
                .toList());
    List<Solution> stages =
        RankedSolution.of(
                quiet,
                elastic.build(),
                List.of(Goal.minimize(sum), new Goal(model.sense(), own, 0)))
            .stages();
    if (stages.size() < 2) {
      return new FeasibilityRelaxation(
          stages.get(0).status() == Status.INFEASIBLE ? POSITIVE_INFINITY : Double.NaN,
          ImmutableList.of(),
          stages.get(0));
    }
    Solution least = stages.get(stages.get(1).status() == Status.OPTIMAL ? 1 : 0);
    ImmutableList<Change> changes =
        stretches.stream()
            .filter(each -> least.value(each.distance) > 0)
            .map(
                each ->
                    new Change(
                        each.bound, (each.bound.isLower() ? -1 : 1) * least.value(each.distance)))
            .collect(ImmutableList.toImmutableList());
    // The new bounds are rounded, so they cannot be taken as exact.
    Solver last = quiet.forAnalysisAfter(clock.elapsed()).toBuilder().exact(false).build();
    return new FeasibilityRelaxation(
        stages.get(0).objective(), changes, last.solve(changed(model, changes), least.basis()));
  }

  /**
   * Gives each bound that may move a variable that takes up its miss. A variable's bound, or one of
   * two that cross, must first become a row of its own.
   */
  private static List<Stretch> stretch(
      LinearProgram model,
      LinearProgramBuilder elastic,
      ToDoubleFunction<Conflict.Member> weights) {
    List<Stretch> stretches = new ArrayList<>();
    Bounds bounds = new Bounds(model);
    for (int line = 0; line < model.rowCount() + model.columnCount(); line++) {
      boolean isRow = line < model.rowCount();
      Variable limited = isRow ? null : elastic.getVariable(line - model.rowCount());
      if (isRow && model.rowLower(line) > model.rowUpper(line)) {
        limited = elastic.variable().between(model.rowLower(line), model.rowUpper(line));
        elastic.getConstraint(line).add(-1, limited).equalTo(0);
      }
      for (int k = 2 * line; k <= 2 * line + 1; k++) {
        Conflict.Member bound = Double.isFinite(bounds.value(k)) ? bounds.member(k) : null;
        double weight = bound == null ? POSITIVE_INFINITY : weights.applyAsDouble(bound);
        checkArgument(weight > 0, "the weight of a bound must be positive, not %s", weight);
        if (bound != null && weight < POSITIVE_INFINITY) {
          Variable distance = elastic.variable().atLeast(0);
          (limited == null ? elastic.getConstraint(line) : asRow(elastic, limited, bound))
              .add(bound.isLower() ? 1 : -1, distance);
          stretches.add(new Stretch(bound, distance, weight));
        }
      }
    }
    return stretches;
  }

  private static Constraint asRow(
      LinearProgramBuilder elastic, Variable limited, Conflict.Member bound) {
    return bound.isLower()
        ? elastic.constraint().add(1, limited.atLeast(NEGATIVE_INFINITY)).atLeast(bound.bound())
        : elastic.constraint().add(1, limited.atMost(POSITIVE_INFINITY)).atMost(bound.bound());
  }

  private static LinearProgram changed(LinearProgram model, List<Change> changes) {
    LinearProgramBuilder relaxed = model.toBuilder();
    for (Change change : changes) {
      String name = change.bound.name();
      double value = Decimals.sum(change.bound.bound(), change.amount);
      switch (change.bound.kind()) {
        case ROW_LOWER -> relaxed.getConstraint(name).atLeast(value);
        case ROW_UPPER -> relaxed.getConstraint(name).atMost(value);
        case COLUMN_LOWER -> relaxed.getVariable(name).atLeast(value);
        case COLUMN_UPPER -> relaxed.getVariable(name).atMost(value);
      }
    }
    return relaxed.build();
  }
}
