package org.pivotlab.proof.internal;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import com.google.common.base.Suppliers;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.engine.internal.SimplexRun;
import org.pivotlab.engine.internal.context.IterationObserver;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.engine.internal.context.Tolerances;
import org.pivotlab.engine.internal.context.WarmStartState;
import org.pivotlab.engine.internal.context.WorkingModel;

/**
 * Finds the true verdict, raising the precision only while there is doubt. There are three levels,
 * and all count as clean-up:
 *
 * <ol>
 *   <li>the claim's basis is solved in double-double arithmetic ({@link DoubleDoubleVertex});
 *   <li>if a sign is then wrong, the simplex solves a {@link Correction} problem, which is the
 *       iterative refinement of Gleixner, Steffy and Wolter (2016);
 *   <li>if that makes no progress, the {@link ExactSimplex} pivots in rational arithmetic.
 * </ol>
 */
public final class PrecisionBoosting {
  /**
   * A correction gains about six digits, and double-double arithmetic has some fifteen more to
   * give.
   */
  private static final int MOST_CORRECTIONS = 8;

  /** The work that a doubt may take: some seconds, and more on a larger model. */
  private static final long BUDGET = 1_500_000_000L;

  private static final long BUDGET_PER_ENTRY = 3000;

  private static final int ERRORS_PER_PIVOT = 2;

  /** With so few entries and variables, an exact proof takes about a millisecond. */
  private static final int SMALL_MODEL = 1000;

  private static final long CONFIRMING_WORK = 20_000_000;
  private static final double WIDE_SPREAD = 1e9;

  private final Problem problem;
  private final StrategySet strategies;
  private final SolveContext context;
  private final @Nullable IterationObserver observer;
  private final Supplier<WorkingModel> scaled;

  /** The count of iterations at which a run of the engine is given up. */
  private long lastIteration;

  /** The most that {@link #lastIteration} may be. */
  private long iterationCap = Long.MAX_VALUE;

  /** The answers met on the way that were not proved, the latest first. */
  public final Deque<Answer> unproved = new ArrayDeque<>();

  private sealed interface Examination {}

  private record Settled(Answer answer) implements Examination {}

  /**
   * @param likelyPivots what exact pivots would need
   * @param isUnsolved whether a strategy's false claim, or a run that broke down, has left the
   *     whole solve to do. That is no matter of precision, so no budget holds for it.
   */
  private record Doubt(WorkingModel correction, long likelyPivots, boolean isUnsolved)
      implements Examination {}

  PrecisionBoosting(
      Problem problem,
      StrategySet strategies,
      SolveContext context,
      @Nullable IterationObserver observer) {
    this.problem = problem;
    this.strategies = strategies;
    this.context = context;
    this.observer = observer;
    scaled = Suppliers.memoize(() -> WorkingModel.of(problem, true));
  }

  /** The same for a problem with other bounds. */
  public PrecisionBoosting forProblem(Problem other) {
    return new PrecisionBoosting(other, strategies, context, observer);
  }

  /** Makes boostings of other problems, which share one allowance of pivots from now on. */
  public Function<Problem, PrecisionBoosting> withSharedAllowance() {
    long cap = endOfAllowance();
    return other -> {
      PrecisionBoosting capped = forProblem(other);
      capped.iterationCap = cap;
      return capped;
    };
  }

  /** Corrections that make more pivots than a solve from scratch would are wandering on noise. */
  private long endOfAllowance() {
    return Math.min(iterationCap, context.counters.iterations() + 200 + 2L * problem.rowCount());
  }

  /** Lets the engine alone, on the scaled model, take a basis to a claim. */
  public Answer cleanUp(BasisStatus[] start) {
    return cleanUp(start, 0);
  }

  /** The same, taking dictionary entries up to this size for zeros. */
  public Answer cleanUp(BasisStatus[] start, double noise) {
    lastIteration = iterationCap;
    Tolerances usual = Tolerances.forCleanup(context.settings);
    return repair(
        scaled.get(),
        start,
        new Tolerances(usual.primal(), usual.dual(), Math.max(noise, usual.entry())));
  }

  private Answer repair(WorkingModel model, BasisStatus[] start, Tolerances tolerances) {
    return finish(
        new SimplexRun(model, start, strategies, context, observer).repairing(tolerances));
  }

  /** A run that passes the allowance of pivots is given up as a numerical failure. */
  private Answer finish(SimplexRun run) {
    while (run.advance()) {
      if (context.counters.iterations() > lastIteration) {
        return run.stop(Status.NUMERICAL_FAILURE);
      }
    }
    return run.finish();
  }

  /** A claim, if its basis proves it with no further pivot. A run may lend its factor. */
  Optional<Answer> proveAtOnce(Answer claim, @Nullable WarmStartState run) {
    try {
      return isSmallAndBadlyScaled(problem) || !claim.status.isVerdict()
          ? Optional.empty()
          : DoubleDoubleVertex.of(problem, claim.statuses, run, context.workLimit)
              .flatMap(vertex -> check(vertex, claim));
    } catch (SolveStopped stopped) {
      return Optional.of(claim.withStatus(stopped.status()));
    }
  }

  /** The work that a doubt may take where an answer within the tolerances is at hand. */
  public long budget() {
    return BUDGET + BUDGET_PER_ENTRY * problem.matrix().columns().nz_length;
  }

  /** A proved verdict, or a limit, or a numerical failure if the budget did not suffice. */
  public Answer prove(Answer first, long budget) {
    Answer claim = first;
    long left = budget;
    lastIteration = endOfAllowance();
    try {
      for (int round = 0;
          claim.status.isVerdict() || (round == 0 && claim.status == Status.NUMERICAL_FAILURE);
          round++) {
        long work = context.workLimit.work();
        Examination examination = examine(claim, left, round == 0);
        if (examination instanceof Settled settled) {
          return settled.answer;
        }
        Doubt doubt = (Doubt) examination;
        long iterations = context.counters.iterations();
        BasisStatus[] start = claim.statuses;
        lastIteration = doubt.isUnsolved ? iterationCap : lastIteration;
        Answer corrected =
            round < MOST_CORRECTIONS
                ? context.workLimit.within(
                    doubt.isUnsolved ? Long.MAX_VALUE : left,
                    () -> repair(doubt.correction, start, Tolerances.CORRECTION))
                : claim;
        left -= doubt.isUnsolved ? 0 : context.workLimit.work() - work;
        lastIteration = doubt.isUnsolved ? endOfAllowance() : lastIteration;
        if (corrected.status == Status.NUMERICAL_FAILURE
            || (context.counters.iterations() == iterations && corrected.status == claim.status)) {
          return exactly(claim, forExactPivots(left), doubt.likelyPivots);
        }
        claim = corrected;
      }
      return claim;
    } catch (SolveStopped stopped) {
      return claim.withStatus(stopped.status());
    }
  }

  /** Looks at a claim's basis in double-double arithmetic, whose memory is then free again. */
  private Examination examine(Answer claim, long budget, boolean isFirst) {
    DoubleDoubleVertex vertex =
        DoubleDoubleVertex.of(problem, claim.statuses, context.workLimit).orElse(null);
    Optional<Answer> proved = vertex == null ? Optional.empty() : check(vertex, claim);
    if (proved.isEmpty()) {
      unproved.push(claim);
      context.counters.note(Intervention.ANSWER_REPAIR);
    }
    if (proved.isEmpty() && vertex != null && claim.status == Status.INFEASIBLE) {
      // It leaves most of the allowance to the correction of the basis itself.
      long allowance = lastIteration;
      lastIteration -= (allowance - context.counters.iterations()) * 3 / 4;
      proved = context.workLimit.within(budget, () -> correctFarkas(vertex, claim.multipliers));
      lastIteration = allowance;
    }
    if (proved.isPresent()) {
      return new Settled(isSmallAndBadlyScaled(problem) ? confirmed(proved.get()) : proved.get());
    }
    if (claim.status == Status.UNBOUNDED
        && claim.ray.length > 0
        && vertex != null
        && vertex.solveValues()
        && vertex.firstInfeasible() == NONE) {
      // Entries too small for doubles block the ray, and a correction cannot pivot on those either.
      return new Settled(exactly(claim, forExactPivots(budget)));
    }
    boolean isUnsolved =
        isFirst
            && (claim.status == Status.NUMERICAL_FAILURE
                || (claim.status != Status.OPTIMAL && context.claims.anyInDoubt()))
            && !isNearlyOptimal(vertex);
    return new Doubt(
        correctionAt(vertex), vertex == null ? 1 : likelyPivots(vertex, claim), isUnsolved);
  }

  /**
   * Whether the model is small, and its numbers so far apart that a product of a few could hide
   * even in a double-double sum.
   */
  static boolean isSmallAndBadlyScaled(Problem problem) {
    DMatrixSparseCSC matrix = problem.matrix().columns();
    if (matrix.nz_length + problem.variableCount() > SMALL_MODEL) {
      return false;
    }
    double least = POSITIVE_INFINITY;
    double most = 0;
    for (double[] numbers :
        List.of(
            Arrays.copyOf(matrix.nz_values, matrix.nz_length),
            problem.cost,
            problem.columnLower,
            problem.columnUpper,
            problem.rowLower,
            problem.rowUpper)) {
      for (double number : numbers) {
        if (number != 0 && Double.isFinite(number)) {
          least = Math.min(least, Math.abs(number));
          most = Math.max(most, Math.abs(number));
        }
      }
    }
    return most > WIDE_SPREAD * least;
  }

  /** A verdict that rounding errors decide is worth less than a caveat, so it must come cheaply. */
  private long forExactPivots(long left) {
    return context.hasRoundedDependency ? Math.min(left, BUDGET / 15) : left;
  }

  private Answer confirmed(Answer proved) {
    Answer exact = exactly(proved, CONFIRMING_WORK);
    return exact.status == Status.NUMERICAL_FAILURE ? proved : exact;
  }

  private boolean isNearlyOptimal(@Nullable DoubleDoubleVertex vertex) {
    return vertex != null
        && vertex.solveValues()
        && vertex.solveDuals()
        && Correction.at(vertex, scaled.get(), vertex::reducedCost, j -> false).hasSmallErrors();
  }

  private Optional<Answer> check(DoubleDoubleVertex vertex, Answer claim) {
    if (!claim.status.isVerdict()) {
      vertex.careful();
      return Optional.empty();
    }
    return vertex.prove(claim).or(() -> vertex.careful().prove(claim));
  }

  /** The model itself, where the vertex could not be computed. */
  private WorkingModel correctionAt(@Nullable DoubleDoubleVertex vertex) {
    boolean withCosts = !strategies.feasibilityOnly();
    if (vertex == null || !vertex.solveValues() || (withCosts && !vertex.solveDuals())) {
      return scaled.get();
    }
    unproved.push(vertex.answer(withCosts ? Status.OPTIMAL : Status.FEASIBLE));
    return Correction.at(vertex, scaled.get(), withCosts ? vertex::reducedCost : j -> 0, j -> false)
        .model();
  }

  /**
   * A Farkas vector is the dual of a program too: to minimise the weighted infeasibilities within
   * the other bounds. Correcting that program makes ordinary pivots where the dual simplex would
   * need tiny ones.
   */
  private Optional<Answer> correctFarkas(DoubleDoubleVertex first, double[] farkas) {
    if (!first.solveValues()) {
      return Optional.empty();
    }
    double[] phase1Costs = first.phase1CostsOf(farkas);
    DoubleDoubleVertex vertex = first;
    for (int round = 0; round < MOST_CORRECTIONS; round++) {
      IntToDoubleFunction rates = vertex.phase1ReducedCosts(phase1Costs).orElse(j -> 0);
      WorkingModel seen =
          Correction.at(
                  vertex, scaled.get(), rates, j -> phase1Costs[j] != 0 || first.violation(j) != 0)
              .model();
      Answer corrected =
          finish(
              new SimplexRun(seen, vertex.statuses, strategies.optimising(), context, observer)
                  .repairing(Tolerances.CORRECTION));
      if (corrected.status != Status.OPTIMAL
          || Arrays.equals(corrected.statuses, vertex.statuses)) {
        break;
      }
      vertex =
          DoubleDoubleVertex.of(problem, corrected.statuses, context.workLimit)
              .map(DoubleDoubleVertex::careful)
              .filter(DoubleDoubleVertex::solveValues)
              .orElse(null);
      if (vertex == null) {
        break;
      }
      Optional<Answer> proved = vertex.proveInfeasible(phase1Costs);
      if (proved.isPresent()) {
        return proved;
      }
    }
    return Optional.empty();
  }

  /** Goes on from a claim's basis in rational arithmetic. */
  public Answer exactly(Answer claim, long budget) {
    return exactly(claim, budget, 1);
  }

  /** One pivot mends a few of a vertex's errors at best. */
  private long likelyPivots(Vertex vertex, Answer claim) {
    return 1
        + IntStream.range(0, problem.variableCount())
                .filter(
                    j ->
                        vertex.violation(j) != 0
                            || (claim.status == Status.OPTIMAL && vertex.improves(j)))
                .count()
            / ERRORS_PER_PIVOT;
  }

  /** It gives up early if one pivot shows that the budget will not cover so many. */
  private Answer exactly(Answer claim, long budget, long pivots) {
    if (budget <= 0) {
      return claim.withStatus(Status.NUMERICAL_FAILURE);
    }
    context.counters.enter(Phase.CLEANUP);
    ExactSimplex simplex =
        new ExactSimplex(problem, claim.statuses, strategies.feasibilityOnly(), context, observer);
    try {
      return context.workLimit.within(budget, () -> simplex.solve(claim, budget / pivots));
    } catch (SolveStopped stopped) {
      return Answer.stopped(stopped.status(), problem, simplex.statuses());
    } finally {
      context.counters.pause();
    }
  }

  /** The same for a problem whose variables a listener would not know. */
  PrecisionBoosting unobserved(Problem other) {
    return new PrecisionBoosting(other, strategies, context, null);
  }
}
