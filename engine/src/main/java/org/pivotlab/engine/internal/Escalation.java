package org.pivotlab.engine.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.base.Suppliers;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Halt;

/**
 * Finds the true verdict, raising the precision only while there is doubt: first the claim's basis
 * in twice the working precision, then corrections of the program, and at last exact pivots. All of
 * it counts as clean-up.
 */
final class Escalation {
  /** A correction gains about six digits, and the wide arithmetic has some fifteen more to give. */
  private static final int MOST_CORRECTIONS = 8;

  /** The work that a doubt may take: some seconds, and more on a larger model. */
  private static final long BUDGET = 1_500_000_000L;

  private static final long BUDGET_PER_ENTRY = 3000;

  /** With so few entries and variables, an exact proof takes about a millisecond. */
  private static final int SMALL_MODEL = 1000;

  private static final long CONFIRMING_WORK = 20_000_000;
  private static final double WIDE_SPREAD = 1e9;

  private final Problem problem;
  private final Recipe recipe;
  private final SolveContext context;
  private final @Nullable Observer observer;
  private final Supplier<WorkingModel> scaled;

  /** The answers met on the way that were not proved, the latest first. */
  final Deque<Answer> unproved = new ArrayDeque<>();

  Escalation(Problem problem, Recipe recipe, SolveContext context, @Nullable Observer observer) {
    this.problem = problem;
    this.recipe = recipe;
    this.context = context;
    this.observer = observer;
    scaled = Suppliers.memoize(() -> WorkingModel.of(problem, true));
  }

  /** Lets the engine alone, on the scaled model, take a basis to a claim. */
  Answer cleanUp(BasisStatus[] start) {
    return repair(scaled.get(), start, Tolerances.forCleanup(context.settings));
  }

  private Answer repair(WorkingModel model, BasisStatus[] start, Tolerances tolerances) {
    return new SimplexRun(model, start, recipe, context, observer).repairing(tolerances).finish();
  }

  /** The claim of a run, if its own factor suffices to prove it. */
  Optional<Finding> proveAtOnce(Answer claim, Legacy run) {
    try {
      return isTreacherous(problem) || !claim.status.isVerdict()
          ? Optional.empty()
          : PreciseVertex.of(problem, claim.statuses, run, context.deadline)
              .flatMap(vertex -> check(vertex, claim));
    } catch (Halt halt) {
      return Optional.of(Finding.of(claim.withStatus(halt.status())));
    }
  }

  /** A proved verdict, or a limit, or a numerical failure if the budget did not suffice. */
  Finding prove(Answer first) {
    Answer claim = first;
    long left = BUDGET + BUDGET_PER_ENTRY * problem.matrix().columns().nz_length;
    try {
      for (int round = 0;
          claim.status.isVerdict() || (round == 0 && claim.status == Status.NUMERICAL_FAILURE);
          round++) {
        PreciseVertex vertex =
            PreciseVertex.of(problem, claim.statuses, context.deadline).orElse(null);
        Optional<Finding> proved = vertex == null ? Optional.empty() : check(vertex, claim);
        if (proved.isPresent()) {
          return isTreacherous(problem) ? confirmed(proved.get()) : proved.get();
        }
        unproved.push(claim);
        context.tally.note(Intervention.ANSWER_REPAIR);
        long work = context.deadline.work();
        if (vertex != null && claim.status == Status.INFEASIBLE) {
          double[] farkas = claim.multipliers;
          proved = context.deadline.within(left, () -> correctFarkas(vertex, farkas));
          if (proved.isPresent()) {
            return isTreacherous(problem) ? confirmed(proved.get()) : proved.get();
          }
        }
        long iterations = context.tally.iterations();
        // A strategy's false claim leaves the whole solve to do, which is no matter of precision.
        boolean free = round == 0 && claim.status != Status.OPTIMAL && !isNearlyOptimal(vertex);
        BasisStatus[] start = claim.statuses;
        Answer corrected =
            round < MOST_CORRECTIONS
                ? context.deadline.within(
                    free ? Long.MAX_VALUE : left, () -> correct(vertex, start))
                : claim;
        left -= free ? 0 : context.deadline.work() - work;
        if (corrected.status == Status.NUMERICAL_FAILURE
            || (context.tally.iterations() == iterations && corrected.status == claim.status)) {
          return exactly(claim, left);
        }
        claim = corrected;
      }
      return Finding.of(claim);
    } catch (Halt halt) {
      return Finding.of(claim.withStatus(halt.status()));
    }
  }

  /**
   * Whether the model is small, and its numbers so far apart that a product of a few could hide
   * even in a wide sum.
   */
  static boolean isTreacherous(Problem problem) {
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

  private Finding confirmed(Finding proved) {
    Finding exact = exactly(proved.answer(), CONFIRMING_WORK);
    return exact.status() == Status.NUMERICAL_FAILURE ? proved : exact;
  }

  private boolean isNearlyOptimal(@Nullable PreciseVertex vertex) {
    return vertex != null
        && vertex.solveValues()
        && vertex.solveDuals()
        && scaled.get().magnifiedAt(vertex, vertex::reducedCost, j -> false).isFaintlyWrong();
  }

  private Optional<Finding> check(PreciseVertex vertex, Answer claim) {
    if (!claim.status.isVerdict()) {
      vertex.careful();
      return Optional.empty();
    }
    return vertex.prove(claim).or(() -> vertex.careful().prove(claim));
  }

  private Answer correct(@Nullable PreciseVertex vertex, BasisStatus[] start) {
    boolean withCosts = !recipe.feasibilityOnly();
    if (vertex == null || !vertex.solveValues() || (withCosts && !vertex.solveDuals())) {
      return repair(scaled.get(), start, Tolerances.CORRECTION);
    }
    unproved.push(vertex.answer(withCosts ? Status.OPTIMAL : Status.FEASIBLE));
    return repair(
        scaled.get().magnifiedAt(vertex, withCosts ? vertex::reducedCost : j -> 0, j -> false),
        start,
        Tolerances.CORRECTION);
  }

  /**
   * A Farkas vector is the dual of a program too: to minimise the charged infeasibilities within
   * the other bounds. Correcting that program makes ordinary pivots where the dual simplex would
   * need tiny ones.
   */
  private Optional<Finding> correctFarkas(PreciseVertex first, double[] farkas) {
    if (!first.solveValues()) {
      return Optional.empty();
    }
    double[] charges = first.chargesOf(farkas);
    PreciseVertex vertex = first;
    for (int round = 0; round < MOST_CORRECTIONS; round++) {
      IntToDoubleFunction rates = vertex.reducedCharges(charges).orElse(j -> 0);
      WorkingModel seen =
          scaled.get().magnifiedAt(vertex, rates, j -> charges[j] != 0 || first.violation(j) != 0);
      Answer corrected =
          new SimplexRun(seen, vertex.statuses, recipe.optimising(), context, observer)
              .repairing(Tolerances.CORRECTION)
              .finish();
      if (corrected.status != Status.OPTIMAL
          || Arrays.equals(corrected.statuses, vertex.statuses)) {
        break;
      }
      vertex =
          PreciseVertex.of(problem, corrected.statuses, context.deadline)
              .map(PreciseVertex::careful)
              .filter(PreciseVertex::solveValues)
              .orElse(null);
      if (vertex == null) {
        break;
      }
      Optional<Finding> proved = vertex.proveInfeasible(charges);
      if (proved.isPresent()) {
        return proved;
      }
    }
    return Optional.empty();
  }

  /** Goes on from a claim's basis in rational arithmetic. */
  Finding exactly(Answer claim, long budget) {
    if (budget <= 0) {
      return Finding.of(claim.withStatus(Status.NUMERICAL_FAILURE));
    }
    context.tally.enter(Phase.CLEANUP);
    ExactSimplex simplex =
        new ExactSimplex(problem, claim.statuses, recipe.feasibilityOnly(), context, observer);
    try {
      return context.deadline.within(budget, () -> simplex.solve(claim));
    } catch (Halt halt) {
      return Finding.of(Answer.stopped(halt.status(), problem, simplex.statuses()));
    } finally {
      context.tally.pause();
    }
  }
}
