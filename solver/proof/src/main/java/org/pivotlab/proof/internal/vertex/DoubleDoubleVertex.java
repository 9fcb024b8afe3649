package org.pivotlab.proof.internal.vertex;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;
import org.pivotlab.algebra.internal.precise.DoubleDoubleBasis;
import org.pivotlab.algebra.internal.precise.DoubleDoubleVector;
import org.pivotlab.algebra.internal.precise.ReducedCostSum;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.check.Evidence;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.engine.internal.context.WarmStartState;

/**
 * A vertex in double-double arithmetic: the values from {@code B x_B = -N x_N}, and the duals from
 * {@code B'y = c_B}. A verdict that it proves is exact for a model whose numbers differ from the
 * user's in about their 24th digit.
 */
public final class DoubleDoubleVertex extends Vertex {
  private static final double[] NOTHING = {};

  private final DoubleDoubleBasis basis;
  private final int n;
  private final ReducedCostSum reducedCosts;
  private final DoubleDoubleVector values;
  private final DoubleDoubleVector duals;
  private final Supplier<Scratch> scratch;
  private boolean careful;
  private boolean hasValues;
  private boolean hasDuals;

  /** For the rows and columns of the dictionary, which an optimum does not need. */
  private record Scratch(
      DoubleDoubleVector given, DoubleDoubleVector multipliers, DoubleDoubleVector line) {}

  private DoubleDoubleVertex(Problem problem, BasisStatus[] statuses, DoubleDoubleBasis basis) {
    super(problem, statuses);
    this.basis = basis;
    reducedCosts = new ReducedCostSum(problem.matrix().columns());
    n = problem.columnCount();
    values = new DoubleDoubleVector(statuses.length);
    duals = new DoubleDoubleVector(problem.rowCount());
    scratch =
        Suppliers.memoize(
            () ->
                new Scratch(
                    new DoubleDoubleVector(statuses.length),
                    new DoubleDoubleVector(problem.rowCount()),
                    new DoubleDoubleVector(statuses.length)));
  }

  /** Empty if the basis is singular in floating point. */
  public static Optional<DoubleDoubleVertex> of(
      Problem problem, BasisStatus[] statuses, WorkLimit workLimit) {
    return of(problem, statuses, null, workLimit);
  }

  /** With the factor of a run that ended on this basis, if there is one. */
  public static Optional<DoubleDoubleVertex> of(
      Problem problem, BasisStatus[] statuses, @Nullable WarmStartState run, WorkLimit workLimit) {
    DMatrixSparseCSC matrix = problem.matrix().columns();
    return (run == null
            ? DoubleDoubleBasis.of(matrix, statuses, workLimit)
            : Optional.of(
                DoubleDoubleBasis.through(
                    run.algebra, run.basic, run.matrix.scaling(), matrix, statuses, workLimit)))
        .map(basis -> new DoubleDoubleVertex(problem, statuses, basis));
  }

  /**
   * From now on, what counts as noise allows for the condition of the basis, at the price of more
   * solves.
   */
  public DoubleDoubleVertex careful() {
    careful = true;
    hasValues = false;
    hasDuals = false;
    return this;
  }

  /** Makes {@link #distanceToBound} valid. Returns false if the basis is too ill-conditioned. */
  public boolean solveValues() {
    if (!hasValues) {
      values.clear();
      for (int j = 0; j < statuses.length; j++) {
        if (!isBasic(j)) {
          values.addDecimal(j, problem.restingValue(j, statuses[j]));
        }
      }
      hasValues = basis.completeValues(values, careful);
    }
    return hasValues;
  }

  /** Makes {@link #reducedCost} valid, likewise. */
  public boolean solveDuals() {
    if (!hasDuals) {
      DoubleDoubleVector costs = new DoubleDoubleVector(n);
      for (int j = 0; j < n; j++) {
        if (isBasic(j)) {
          costs.addDecimal(j, problem.cost[j]);
        }
      }
      hasDuals = basis.solveMultipliers(costs, duals, careful);
    }
    return hasDuals;
  }

  @Override
  public double distanceToBound(int variable, int side) {
    return -side * values.minus(variable, problem.bound(variable, side));
  }

  @Override
  public double reducedCost(int variable) {
    return isBasic(variable)
        ? 0
        : variable < n
            ? reducedCosts.of(variable, problem.cost[variable], duals)
            : duals.get(variable - n);
  }

  @Override
  public boolean column(int entering, Rates rates) {
    DoubleDoubleVector line = scratch.get().line;
    line.clear();
    line.add(entering, 1);
    return basis.completeValues(line, careful) && report(line, entering, 1, rates);
  }

  @Override
  public boolean row(int basic, Rates rates) {
    scratch.get().given.clear();
    scratch.get().given.add(basic, 1);
    return combineRows() && report(scratch.get().line, basic, -1, rates);
  }

  private boolean combineRows(double[] phase1Costs) {
    DoubleDoubleVector given = scratch.get().given;
    given.clear();
    IntStream.range(0, phase1Costs.length).forEach(j -> given.add(j, phase1Costs[j]));
    return combineRows();
  }

  private boolean combineRows() {
    Scratch own = scratch.get();
    boolean accurate = basis.solveMultipliers(own.given, own.multipliers, careful);
    basis.combineRows(own.multipliers, own.line);
    return accurate;
  }

  private boolean report(DoubleDoubleVector line, int owner, int sign, Rates rates) {
    for (int k = 0; k < line.count(); k++) {
      int j = line.index(k);
      if (isBasic(j) != isBasic(owner) && line.get(j) != 0) {
        rates.accept(j, sign * line.get(j));
      }
    }
    return true;
  }

  /** The same basis in a problem with other bounds or costs, or with other bounds to rest on. */
  public DoubleDoubleVertex in(Problem other, BasisStatus[] resting) {
    DoubleDoubleVertex moved = new DoubleDoubleVertex(other, resting, basis);
    return careful ? moved.careful() : moved;
  }

  /**
   * What this vertex has to show for a claim; empty if it is too ill-conditioned to solve.
   *
   * @param goal what it stands for if the claim is no verdict, or if it plainly is not infeasible
   */
  public Optional<Evidence> evidenceFor(Answer claim, Status goal) {
    if (!solveValues()) {
      return Optional.empty();
    }
    boolean stands =
        claim.status == Status.INFEASIBLE ? firstInfeasible() != NONE : claim.status.isVerdict();
    return switch (stands ? claim.status : goal) {
      case INFEASIBLE -> farkas(phase1CostsOf(claim.multipliers));
      case UNBOUNDED -> claim.ray.length == n && solveDuals() ? ray(claim.ray) : Optional.empty();
      case FEASIBLE -> Optional.of(evidence(answer(Status.FEASIBLE), NOTHING, NOTHING));
      default ->
          solveDuals()
              ? Optional.of(
                  evidence(answer(Status.OPTIMAL), byVariable(this::reducedCost), NOTHING))
              : Optional.empty();
    };
  }

  /** That of the rows of the dictionary, summed with these weights by basic variable. */
  public Optional<Evidence> farkas(double[] phase1Costs) {
    if (!combineRows(phase1Costs)) {
      return Optional.empty();
    }
    Scratch own = scratch.get();
    // A value that is all noise would pass for a violation, so the bounds themselves must show one.
    DoubleDoubleVector violation = new DoubleDoubleVector(1);
    for (int k = 0; k < own.line.count(); k++) {
      int j = own.line.index(k);
      if (isBasic(j) ? phase1Costs[j] != 0 : own.line.get(j) != 0) {
        double bound =
            isBasic(j)
                ? problem.bound(j, phase1Costs[j] > 0 ? 1 : -1)
                : problem.restingValue(j, statuses[j]);
        violation.addProduct(0, -bound, own.line, j);
      }
    }
    if (!(violation.get(0) > 0)) {
      return Optional.empty();
    }
    double[] y = rounded(own.multipliers, problem.rowCount());
    return Optional.of(
        evidence(
            new Answer(Status.INFEASIBLE, statuses, point(), y, NOTHING),
            byVariable(j -> 0 - own.line.get(j)),
            NOTHING));
  }

  private Optional<Evidence> ray(double[] roughRay) {
    DoubleDoubleVector ray = scratch.get().line;
    ray.clear();
    double[] activity = problem.matrix().multiply(roughRay);
    double[] terms = problem.matrix().termsOfRows(roughRay);
    for (int j = 0; j < statuses.length; j++) {
      if (!isBasic(j) && (j < n || Math.abs(activity[j - n]) > 1e-9 * terms[j - n])) {
        ray.add(j, (float) (j < n ? roughRay[j] : activity[j - n]));
      }
    }
    if (!basis.completeValues(ray, careful)) {
      return Optional.empty();
    }
    Answer answer =
        new Answer(
            Status.UNBOUNDED,
            statuses,
            point(),
            rounded(duals, problem.rowCount()),
            rounded(ray, n));
    return Optional.of(
        evidence(answer.withMargin(-costOf(ray)), NOTHING, rounded(ray, statuses.length)));
  }

  /**
   * The values and the duals, as far as they have been solved for, under a status that may not be
   * true.
   */
  Answer answer(Status status) {
    return new Answer(
        status, statuses, point(), rounded(duals, problem.rowCount()), new double[0], minimum());
  }

  /** The costs times the values. */
  public double minimum() {
    return costOf(values);
  }

  private double costOf(DoubleDoubleVector vector) {
    DoubleDoubleVector sum = new DoubleDoubleVector(1);
    for (int k = 0; k < vector.count(); k++) {
      if (cost(vector.index(k)) != 0) {
        sum.addProduct(0, cost(vector.index(k)), vector, vector.index(k));
      }
    }
    return sum.get(0);
  }

  /** Rounding must not move a value that is on a bound off it. */
  public double[] point() {
    double[] x = rounded(values, n);
    for (int j = 0; j < n; j++) {
      if (!isBasic(j)) {
        x[j] = problem.restingValue(j, statuses[j]);
      } else if (distanceToBound(j, -1) == 0) {
        x[j] = problem.columnLower[j];
      } else if (distanceToBound(j, 1) == 0) {
        x[j] = problem.columnUpper[j];
      }
    }
    return x;
  }

  private static double[] rounded(DoubleDoubleVector vector, int length) {
    double[] entries = new double[length];
    for (int k = 0; k < vector.count(); k++) {
      if (vector.index(k) < length) {
        entries[vector.index(k)] = vector.get(vector.index(k));
      }
    }
    return entries;
  }
}
