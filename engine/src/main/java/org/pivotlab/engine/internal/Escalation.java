package org.pivotlab.engine.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.base.Suppliers;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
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
          return isTreacherous() ? confirmed(proved.get()) : proved.get();
        }
        unproved.push(claim);
        context.tally.note(Intervention.ANSWER_REPAIR);
        long iterations = context.tally.iterations();
        long work = context.deadline.work();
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
  private boolean isTreacherous() {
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
        && scaled.get().magnifiedAt(vertex, true).isFaintlyWrong();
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
    return repair(scaled.get().magnifiedAt(vertex, withCosts), start, Tolerances.CORRECTION);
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
