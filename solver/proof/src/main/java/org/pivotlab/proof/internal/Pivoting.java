package org.pivotlab.proof.internal;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Phase;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.check.Evidence;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.engine.internal.SimplexRun;
import org.pivotlab.engine.internal.context.IterationObserver;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.engine.internal.context.Tolerances;
import org.pivotlab.engine.internal.context.WorkingModel;
import org.pivotlab.proof.internal.vertex.DoubleDoubleVertex;
import org.pivotlab.proof.internal.vertex.ExactSimplex;

/**
 * The pivots of a repair, which all count as clean-up. They share one budget of work, and a run
 * that passes it ends as a numerical failure.
 */
final class Pivoting {
  /** The work that a doubt may take: some seconds, and more on a larger model. */
  private static final long BUDGET = 1_500_000_000L;

  private static final long BUDGET_PER_ENTRY = 3000;

  /** Rational pivots are the last resort, and get about a minute. */
  private static final int BUDGETS_FOR_FRACTIONS = 15;

  /** One pivot mends so many of a vertex's errors at best. */
  private static final int ERRORS_PER_PIVOT = 2;

  final SolveContext context;
  private final StrategySet strategies;
  private final @Nullable IterationObserver observer;
  private final long budget;

  /** The count of work at which the budget began. */
  private long start;

  private boolean hasRun;

  Pivoting(
      Problem problem,
      StrategySet strategies,
      SolveContext context,
      @Nullable IterationObserver observer) {
    this.strategies = strategies;
    this.context = context;
    this.observer = observer;
    start = context.workLimit.work();
    // A repair may be one more solve, so it may also cost what the first did.
    budget = BUDGET + BUDGET_PER_ENTRY * problem.matrix().columns().nz_length + start;
  }

  /** The same for a problem whose variables a listener would not know. */
  Pivoting unobserved(Problem other) {
    return new Pivoting(other, strategies, context, null);
  }

  /** The verdict that is sought. */
  Status goal() {
    return strategies.feasibilityOnly() ? Status.FEASIBLE : Status.OPTIMAL;
  }

  /**
   * Solves the {@link Correction} at a claim's vertex, or the problem itself if there is none. A
   * claim of infeasibility is corrected by phase 1, which ends on the widest margin. The dual
   * simplex stops at the first row that it cannot mend, however thin that proof is.
   *
   * @param entry the size up to which an entry of the dictionary is taken for zero
   */
  Answer correct(Problem problem, Answer claim, @Nullable DoubleDoubleVertex vertex, double entry) {
    WorkingModel scaled = WorkingModel.shared(problem, true);
    if (vertex == null || !vertex.solveValues()) {
      return run(new Correction(scaled, POSITIVE_INFINITY), claim, strategies, entry);
    }
    if (claim.status == Status.INFEASIBLE && vertex.firstInfeasible() != NONE) {
      Optional<Evidence> sum = vertex.farkas(vertex.phase1Costs());
      if (sum.isPresent()) {
        double[] rates = sum.get().reducedCosts();
        Correction phase1 =
            Correction.at(vertex, scaled, j -> vertex.isBasic(j) ? 0 : rates[j], true);
        Answer least = run(phase1, claim, strategies.optimising(), entry);
        BasisStatus[] statuses = least.statuses.clone();
        for (int j = 0; j < statuses.length; j++) {
          if (statuses[j] != BasisStatus.BASIC && vertex.violation(j) != 0) {
            statuses[j] = problem.restingStatus(j, vertex.violation(j));
          }
        }
        return Answer.stopped(
            least.status.isVerdict() ? Status.INFEASIBLE : least.status, problem, statuses);
      }
    }
    boolean withCosts = goal() == Status.OPTIMAL && vertex.solveDuals();
    return run(
        Correction.at(vertex, scaled, withCosts ? vertex::reducedCost : j -> 0, false),
        claim,
        strategies,
        entry);
  }

  /**
   * If the first basis is far from right, as after a strategy's false claim, the whole solve is
   * left to do. That is no matter of precision, so no budget holds for it.
   */
  private Answer run(Correction correction, Answer claim, StrategySet used, double entry) {
    boolean isUnsolved = !hasRun && !correction.hasSmallErrors();
    hasRun = true;
    // Tiny pivots that outnumber those of a solve from scratch are wandering on noise.
    long lastIteration =
        entry >= Tolerances.ENTRY
            ? Long.MAX_VALUE
            : context.counters.iterations() + 200 + 2L * claim.multipliers.length;
    SimplexRun run =
        new SimplexRun(correction.model(), claim.statuses, used, context, observer)
            .repairing(Tolerances.forCorrection(entry));
    Answer corrected =
        context.workLimit.within(
            isUnsolved ? Long.MAX_VALUE : left(1), () -> finish(run, lastIteration));
    start = isUnsolved ? context.workLimit.work() : start;
    return corrected;
  }

  private Answer finish(SimplexRun run, long lastIteration) {
    while (run.advance()) {
      if (context.counters.iterations() > lastIteration) {
        return run.stop(Status.NUMERICAL_FAILURE);
      }
    }
    return run.finish();
  }

  private long left(int budgets) {
    return Math.max(0, budgets * budget - (context.workLimit.work() - start));
  }

  /**
   * Goes on from a claim's basis in rational arithmetic. Unless the solve is exact, it gives up as
   * soon as one pivot shows that the budget will not cover those that a vertex needs.
   *
   * @param errors the number of wrong signs at the basis
   * @param evidence is given that of the answer, if that is a verdict
   */
  Answer pivotExactly(Problem problem, Answer claim, long errors, Consumer<Evidence> evidence) {
    long work =
        context.options.get(SolverOption.EXACT) ? Long.MAX_VALUE : left(BUDGETS_FOR_FRACTIONS);
    long pivots = 1 + errors / ERRORS_PER_PIVOT;
    context.counters.enter(Phase.CLEANUP);
    ExactSimplex simplex =
        new ExactSimplex(problem, claim.statuses, strategies.feasibilityOnly(), context, observer);
    try {
      Answer answer = context.workLimit.within(work, () -> simplex.solve(claim, work / pivots));
      evidence.accept(simplex.evidenceFor(answer));
      return answer;
    } catch (SolveStopped stopped) {
      return Answer.stopped(stopped.status(), problem, simplex.statuses());
    } finally {
      context.counters.pause();
    }
  }
}
