package org.pivotlab.proof.internal.vertex;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.algebra.internal.exact.ExactBasis;
import org.pivotlab.algebra.internal.exact.ExactVector;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.WorkLimit;

/** A vertex in rational arithmetic. Its values and reduced costs are solved for when first read. */
public final class ExactVertex extends Vertex {
  final ExactBasis basis;
  private @Nullable ExactVector values;
  private @Nullable ExactVector reducedCosts;

  private ExactVertex(Problem problem, BasisStatus[] statuses, ExactBasis basis) {
    super(problem, statuses);
    this.basis = basis;
  }

  public static ExactVertex of(Problem problem, BasisStatus[] statuses, WorkLimit workLimit) {
    return new ExactVertex(
        problem, statuses, new ExactBasis(problem.matrix().columns(), statuses, workLimit));
  }

  /** This vertex, with rows in place of any dependent columns. */
  public ExactVertex repaired() {
    if (basis.isRegular()) {
      return this;
    }
    BasisStatus[] next = statuses.clone();
    basis
        .dependentVariables()
        .forEach(j -> next[j] = isBasic(j) ? problem.restingStatus(j, -1) : BasisStatus.BASIC);
    return new ExactVertex(problem, next, basis.changedTo(next));
  }

  /** The vertex after a pivot, or after a bound flip if the two variables are the same. */
  ExactVertex after(int entering, int leaving, int side) {
    BasisStatus[] next = statuses.clone();
    next[entering] = BasisStatus.BASIC;
    next[leaving] = problem.restingStatus(leaving, side);
    return new ExactVertex(problem, next, entering == leaving ? basis : basis.changedTo(next))
        .repaired();
  }

  ExactVector values() {
    if (values == null) {
      values = basis.values(j -> problem.restingValue(j, statuses[j]));
    }
    return values;
  }

  ExactVector reducedCosts() {
    if (reducedCosts == null) {
      reducedCosts = basis.reducedCosts(this::cost);
    }
    return reducedCosts;
  }

  /** The change of every variable as a nonbasic one moves a unit to one side. */
  ExactVector direction(int entering, int side) {
    return basis.values(j -> j == entering ? side : 0);
  }

  @Override
  public double distanceToBound(int variable, int side) {
    double bound = problem.bound(variable, side);
    return Double.isInfinite(bound) ? POSITIVE_INFINITY : -side * values().minus(variable, bound);
  }

  @Override
  public double reducedCost(int variable) {
    return reducedCosts().toDouble(variable);
  }

  @Override
  public boolean column(int entering, Rates rates) {
    return report(direction(entering, 1), entering, rates);
  }

  @Override
  public boolean row(int basic, Rates rates) {
    return report(basis.reducedCosts(j -> j == basic ? 1 : 0), basic, rates);
  }

  private boolean report(ExactVector line, int owner, Rates rates) {
    IntStream.range(0, statuses.length)
        .filter(j -> j != owner && line.signum(j) != 0)
        .forEach(j -> rates.accept(j, line.toDouble(j)));
    return true;
  }
}
