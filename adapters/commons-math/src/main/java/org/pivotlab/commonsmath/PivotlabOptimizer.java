package org.pivotlab.commonsmath;

import static com.google.common.base.Preconditions.checkNotNull;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.DimensionMismatchException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.exception.TooManyIterationsException;
import org.apache.commons.math3.exception.util.LocalizedFormats;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.optim.OptimizationData;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.linear.SolutionCallback;
import org.apache.commons.math3.optim.linear.UnboundedSolutionException;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Objective;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;

/**
 * Stands in for a {@link SimplexSolver}, with the same optimisation data and exceptions. Not
 * thread-safe.
 *
 * <p>As there, variables are free without a {@code NonNegativeConstraint}, the goal is to minimise
 * unless it is given, data are kept from one call to the next, and an {@code InitialGuess} has no
 * effect. Nor has a {@code PivotSelectionRule} here. Unlike there, {@code SimpleBounds} apply.
 */
public final class PivotlabOptimizer extends SimplexSolver {
  private final Solver solver;
  private @Nullable Solution last;
  private @Nullable SolutionCallback callback;

  /** With Pivotlab's defaults, and the violation of 1e-6 that a {@code SimplexSolver} accepts. */
  public PivotlabOptimizer() {
    this(Solver.builder().feasibilityTolerance(1e-6).build());
  }

  /** With a solver of your own. A {@code MaxIter} replaces its iteration limit. */
  public PivotlabOptimizer(Solver solver) {
    this.solver = checkNotNull(solver);
  }

  /**
   * The last solve's duals, statistics and caveat, also if it ended in an exception. Its rows are
   * the constraints in their set's order.
   */
  public Optional<Solution> lastSolution() {
    return Optional.ofNullable(last);
  }

  /**
   * {@inheritDoc}
   *
   * @throws MathIllegalStateException also after any other limit, an interrupt or an imprecise
   *     answer
   */
  @Override
  public PointValuePair doOptimize() {
    last = null;
    Solver limited =
        getMaxIterations() == Integer.MAX_VALUE
            ? solver
            : solver.toBuilder().iterationLimit(getMaxIterations()).build();
    Solution solution = limited.solve(model());
    last = solution;
    if (callback != null) {
      Callbacks.fill(callback, solution, getFunction());
    }
    for (long k = Math.min(solution.statistics().iterations(), getMaxIterations()); k > 0; k--) {
      incrementIterationCount();
    }
    return switch (solution.status()) {
      case OPTIMAL, FEASIBLE ->
          new PointValuePair(
              IntStream.range(0, solution.model().columnCount())
                  .mapToDouble(solution::value)
                  .toArray(),
              solution.objective(),
              false);
      case INFEASIBLE -> throw new NoFeasibleSolutionException();
      case UNBOUNDED -> throw new UnboundedSolutionException();
      case ITERATION_LIMIT -> throw new TooManyIterationsException(getIterations());
      default ->
          throw new MathIllegalStateException(
              LocalizedFormats.SIMPLE_MESSAGE,
              "the solve ended as "
                  + solution.status().label()
                  + solution.caveat().map(why -> ": " + why).orElse(""));
    };
  }

  @Override
  protected void parseOptimizationData(OptimizationData... data) {
    super.parseOptimizationData(data);
    for (OptimizationData each : data) {
      callback = each instanceof SolutionCallback given ? given : callback;
    }
  }

  private LinearProgram model() {
    LinearProgramBuilder lp = LinearProgram.builder();
    RealVector costs = getFunction().getCoefficients();
    Objective objective = getGoalType() == GoalType.MAXIMIZE ? lp.maximize() : lp.minimize();
    objective.constant(getFunction().getConstantTerm());
    double[] lower = getLowerBound();
    double[] upper = getUpperBound();
    for (double[] bounds : new double[][] {lower, upper}) {
      if (bounds != null && bounds.length != costs.getDimension()) {
        throw new DimensionMismatchException(bounds.length, costs.getDimension());
      }
    }
    double floor = isRestrictedToNonNegative() ? 0 : NEGATIVE_INFINITY;
    for (int j = 0; j < costs.getDimension(); j++) {
      objective.add(
          costs.getEntry(j),
          lp.variable("x" + j)
              .between(
                  lower == null ? floor : Math.max(floor, lower[j]),
                  upper == null ? POSITIVE_INFINITY : upper[j]));
    }
    int rows = 0;
    for (LinearConstraint constraint : getConstraints()) {
      RealVector terms = constraint.getCoefficients();
      // SimplexSolver fills a shorter one up with zeros.
      if (terms.getDimension() > costs.getDimension()) {
        throw new DimensionMismatchException(terms.getDimension(), costs.getDimension());
      }
      Relationship relation = constraint.getRelationship();
      Constraint row =
          lp.constraint("r" + rows++)
              .between(
                  relation == Relationship.LEQ ? NEGATIVE_INFINITY : constraint.getValue(),
                  relation == Relationship.GEQ ? POSITIVE_INFINITY : constraint.getValue());
      Entries.forEachNonzero(terms, (j, value) -> row.add(value, lp.getVariable(j)));
    }
    return lp.build();
  }
}
