package org.pivotlab.proof.internal.vertex;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.algebra.internal.exact.ExactVector;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.check.Evidence;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.engine.internal.context.IterationObserver;
import org.pivotlab.engine.internal.context.IterationReport;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.WorkingModel;

/**
 * The simplex method in rational arithmetic, for the few pivots that floating point cannot see.
 * Each vertex is solved afresh. A dual feasible one gets a dual pivot, and any other a primal
 * pivot: on the costs if it is feasible, and else on the sum of its infeasibilities, as in DP1.
 */
public final class ExactSimplex implements IterationReport {
  /** After this many steps in a row of length zero, Bland's rule chooses, which cannot cycle. */
  private static final int PATIENCE = 20;

  private final Problem problem;
  private final SolveContext context;
  private final @Nullable IterationObserver observer;
  private final boolean feasibilityOnly;
  private final int n;

  /** By variable, its unit in the scaled model, in which pricing compares sizes. */
  private final double[] unit;

  private final BasisStatus[] start;
  private @Nullable ExactVertex current;
  private IntToDoubleFunction costs = j -> 0;
  private Phase phase = Phase.PHASE2;
  private boolean dual;
  private int entering = NONE;
  private int leaving = NONE;
  private int stalled;

  /** The variable whose move made the claim's ray. It enters first. */
  private int followed = NONE;

  private double stepLength;
  private @Nullable ExactVector lastProof;

  public ExactSimplex(
      Problem problem,
      BasisStatus[] start,
      boolean feasibilityOnly,
      SolveContext context,
      @Nullable IterationObserver observer) {
    this.problem = problem;
    this.context = context;
    this.observer = observer;
    this.feasibilityOnly = feasibilityOnly;
    n = problem.columnCount();
    unit = WorkingModel.shared(problem, true).units();
    this.start = start;
  }

  /**
   * Tries the claim's own proof first. A limit throws {@link SolveStopped}, and so does a step that
   * takes more than the given work.
   */
  public Answer solve(Answer claim, long workPerStep) {
    Optional<Answer> found = context.workLimit.within(workPerStep, () -> startFrom(claim));
    while (found.isEmpty()) {
      context.workLimit.check();
      found = context.workLimit.within(workPerStep, this::iterate);
    }
    return found.get();
  }

  private Optional<Answer> startFrom(Answer claim) {
    followed = claim.ray.length == n ? movingAlong(claim.ray) : NONE;
    if (claim.status != Status.INFEASIBLE) {
      return Optional.empty();
    }
    double[] phase1Costs = vertex().phase1CostsOf(claim.multipliers);
    return infeasibility(j -> phase1Costs[j], vertex().basis.reducedCosts(j -> phase1Costs[j]));
  }

  private Optional<Answer> iterate() {
    double[] violations = variables().mapToDouble(vertex()::violation).toArray();
    boolean feasible = Arrays.stream(violations).allMatch(side -> side == 0);
    dual = !feasibilityOnly && vertex().firstImproving() == NONE;
    phase = feasible || dual ? Phase.PHASE2 : Phase.PHASE1;
    costs = phase == Phase.PHASE2 ? vertex()::cost : j -> violations[j];
    if (feasible && (feasibilityOnly || dual)) {
      return Optional.of(
          proved(
              dual ? Status.OPTIMAL : Status.FEASIBLE,
              dual ? vertex().reducedCosts() : vertex().values(),
              0));
    }
    if (dual) {
      return dualStep(
          choose(
              j ->
                  violations[j] == 0
                      ? 0
                      : -vertex().distanceToBound(j, (int) violations[j]) / unit[j]));
    }
    ExactVector rates = feasible ? vertex().reducedCosts() : vertex().basis.reducedCosts(costs);
    int chosen =
        followed != NONE && vertex().canMove(followed, -rates.signum(followed))
            ? followed
            : choose(
                j ->
                    vertex().canMove(j, -rates.signum(j))
                        ? Math.abs(rates.toDouble(j)) * unit[j]
                        : 0);
    followed = NONE;
    return chosen == NONE
        ? infeasibility(costs, rates)
        : primalStep(chosen, -rates.signum(chosen), violations);
  }

  /** The variable of greatest merit, or under Bland's rule the first that has any. */
  private int choose(IntToDoubleFunction merit) {
    int best = NONE;
    double largest = 0;
    for (int j = 0; j < unit.length && (best == NONE || stalled < PATIENCE); j++) {
      double own = merit.applyAsDouble(j);
      if (own > largest) {
        best = j;
        largest = own;
      }
    }
    return best;
  }

  private Optional<Answer> primalStep(int chosen, int side, double[] violations) {
    ExactVector direction = vertex().direction(chosen, side);
    IntUnaryOperator met = j -> violations[j] != 0 ? (int) violations[j] : direction.signum(j);
    int blocking =
        leastRatio(
            variables()
                .filter(
                    j ->
                        direction.signum(j) != 0
                            && direction.signum(j) != violations[j]
                            && Double.isFinite(problem.bound(j, met.applyAsInt(j)))),
            j -> vertex().values().numeratorLess(j, problem.bound(j, met.applyAsInt(j))),
            direction,
            j -> 1 / unit[j]);
    if (blocking == NONE) {
      return Optional.of(proved(Status.UNBOUNDED, direction, -direction.dot(0, costs).toDouble(0)));
    }
    pivot(
        chosen,
        blocking,
        met.applyAsInt(blocking),
        vertex().distanceToBound(blocking, met.applyAsInt(blocking)) == 0);
    return Optional.empty();
  }

  private Optional<Answer> dualStep(int chosen) {
    int side = vertex().violation(chosen);
    IntToDoubleFunction phase1Cost = j -> j == chosen ? side : 0;
    ExactVector row = vertex().basis.reducedCosts(phase1Cost);
    int blocking =
        leastRatio(
            variables().filter(j -> vertex().canMove(j, -row.signum(j))),
            j -> vertex().reducedCosts().numeratorLess(j, 0),
            row,
            j -> unit[j]);
    if (blocking == NONE) {
      return infeasibility(phase1Cost, row);
    }
    pivot(blocking, chosen, side, vertex().reducedCosts().signum(blocking) == 0);
    return Optional.empty();
  }

  /** Ties go to the largest scaled pivot, or under Bland's rule to the first. */
  private int leastRatio(
      IntStream candidates,
      IntFunction<BigDecimal> distance,
      ExactVector change,
      IntToDoubleFunction scale) {
    int best = NONE;
    for (int j : candidates.toArray()) {
      context.workLimit.check();
      context.workLimit.spend(200 + change.denominator().unscaledValue().bitLength());
      int order =
          best == NONE
              ? -1
              : distance
                  .apply(j)
                  .multiply(change.numeratorLess(best, 0))
                  .abs()
                  .compareTo(distance.apply(best).multiply(change.numeratorLess(j, 0)).abs());
      if (order < 0
          || (order == 0
              && stalled < PATIENCE
              && Math.abs(change.toDouble(j)) * scale.applyAsDouble(j)
                  > Math.abs(change.toDouble(best)) * scale.applyAsDouble(best))) {
        best = j;
      }
    }
    return best;
  }

  private void pivot(int in, int out, int side, boolean degenerate) {
    context.requireIterationLeft();
    boolean bland = stalled >= PATIENCE;
    stalled = degenerate ? stalled + 1 : 0;
    entering = in;
    leaving = out;
    double before = vertex().values().toDouble(in);
    current = vertex().after(in, out, side);
    stepLength =
        dual ? vertex().reducedCosts().toDouble(out) : vertex().values().toDouble(in) - before;
    context.counters.iteration(Phase.CLEANUP, degenerate);
    if (observer != null && !observer.afterIteration(this, true, bland)) {
      throw new SolveStopped(Status.CANCELLED);
    }
  }

  /**
   * The phase-1 costs less their reduced costs are a combined row, which is a proof if the bounds
   * keep it below zero.
   */
  private Optional<Answer> infeasibility(IntToDoubleFunction phase1Costs, ExactVector rates) {
    ExactVector negated = rates.less(phase1Costs);
    IntToDoubleFunction bound = j -> problem.bound(j, -negated.signum(j));
    if (variables()
        .anyMatch(j -> negated.signum(j) != 0 && Double.isInfinite(bound.applyAsDouble(j)))) {
      return Optional.empty();
    }
    double margin = negated.dot(0, bound).toDouble(0);
    return margin > 0 ? Optional.of(proved(Status.INFEASIBLE, negated, margin)) : Optional.empty();
  }

  private Answer proved(Status status, ExactVector proof, double margin) {
    lastProof = proof;
    boolean hasMultipliers = status == Status.OPTIMAL || status == Status.INFEASIBLE;
    return new Answer(
            status,
            vertex().statuses,
            point(),
            IntStream.range(n, unit.length)
                .mapToDouble(j -> hasMultipliers ? proof.toDouble(j) : 0)
                .toArray(),
            IntStream.range(0, status == Status.UNBOUNDED ? n : 0)
                .mapToDouble(proof::toDouble)
                .toArray(),
            vertex().values().dot(0, vertex()::cost).toDouble(0))
        .withMargin(margin)
        .withExact(Optional.of(new RationalSolution(vertex().values(), proof)));
  }

  /** For the answer that {@link #solve} has given. */
  public Evidence evidenceFor(Answer answer) {
    double[] proof = vertex().byVariable(requireNonNull(lastProof)::toDouble);
    double[] none = {};
    return answer.status == Status.UNBOUNDED
        ? vertex().evidence(answer.withNumbers(answer.values, duals(), answer.ray), none, proof)
        : vertex().evidence(answer, proof, none);
  }

  /** The first is factorised only now, under the caller's budget. */
  private ExactVertex vertex() {
    if (current == null) {
      current = ExactVertex.of(problem, start, context.workLimit).repaired();
    }
    return current;
  }

  private double[] point() {
    return IntStream.range(0, n).mapToDouble(vertex().values()::toDouble).toArray();
  }

  private IntStream variables() {
    return IntStream.range(0, unit.length);
  }

  public BasisStatus[] statuses() {
    return current == null ? start : current.statuses;
  }

  @Override
  public Phase phase() {
    return phase;
  }

  @Override
  public long iterations() {
    return context.counters.iterations();
  }

  @Override
  public int entering() {
    return entering;
  }

  @Override
  public int leaving() {
    return leaving;
  }

  @Override
  public boolean isDual() {
    return dual;
  }

  @Override
  public int variableCount() {
    return unit.length;
  }

  @Override
  public int originalOf(int variable) {
    return variable;
  }

  /** The engine's logical is minus its row's activity. */
  @Override
  public double pricedCost(int variable) {
    return (variable < n ? 1 : -1) * costs.applyAsDouble(variable);
  }

  @Override
  public Answer snapshot() {
    return new Answer(
        Status.CANCELLED,
        vertex().statuses,
        point(),
        new double[problem.rowCount()],
        new double[0]);
  }

  @Override
  public double stepLength() {
    return stepLength;
  }

  @Override
  public boolean isDegenerate() {
    return stalled > 0;
  }

  @Override
  public long work() {
    return context.workLimit.work();
  }

  @Override
  public double[] duals() {
    return IntStream.range(n, unit.length).mapToDouble(vertex().reducedCosts()::toDouble).toArray();
  }

  private int movingAlong(double[] ray) {
    double[] change = Doubles.concat(ray, problem.matrix().multiply(ray));
    return variables()
        .filter(j -> !vertex().isBasic(j))
        .boxed()
        .max(comparingDouble(j -> Math.abs(change[j]) / unit[j]))
        .orElse(NONE);
  }
}
