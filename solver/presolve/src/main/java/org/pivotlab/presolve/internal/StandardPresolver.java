package org.pivotlab.presolve.internal;

import com.google.auto.service.AutoService;
import java.util.Optional;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Presolver;
import org.pivotlab.core.internal.solve.Reduction;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * Applies the cheap rules wherever something changed, and the passes over the whole matrix for as
 * long as they pay.
 */
public final class StandardPresolver implements Presolver {
  private static final int MOST_ROUNDS = 12;

  /**
   * The entries that a substitution may add at worst: a row fewer saves more than that. The first
   * round allows none.
   */
  private static final int MOST_FILL = 30;

  /** A round must remove this share of what is left for another to follow. */
  private static final double WORTHWHILE = 0.02;

  /**
   * The share of its rows and columns that a folded problem may keep. A solve costs at least the
   * square of the size, so over a quarter is then saved, which pays for the crossover.
   */
  private static final double WORTH_FOLDING = 0.85;

  @Override
  public Optional<Reduction> fold(Problem problem, WorkLimit workLimit) {
    return EquitablePartition.of(
            problem, (int) Math.ceil(WORTH_FOLDING * problem.variableCount()) - 1, workLimit)
        .map(partition -> new FoldedProblem(problem, partition));
  }

  @Override
  public Reduction reduce(Problem problem, WorkLimit workLimit) {
    workLimit.hold(
        WorkLimit.Use.PRESOLVE,
        40L * problem.matrix().columns().nz_length + 80L * problem.variableCount());
    Workspace w = new Workspace(problem);
    Substitution substitution = new Substitution(w);
    RowRules rows = new RowRules(w, substitution);
    ColumnRules columns = new ColumnRules(w, substitution);
    DualBounds dualBounds = new DualBounds(w);
    try {
      DependentEquations.remove(w);
      applyCheapRules(w, rows, columns, workLimit);
      for (int round = 0; round < MOST_ROUNDS; round++) {
        int before = w.size;
        dualBounds.reduce();
        if (round < 2) {
          new Duplicates(w).reduce();
        }
        applyCheapRules(w, rows, columns, workLimit);
        substitution.aggregate(round == 0 ? 0 : MOST_FILL);
        applyCheapRules(w, rows, columns, workLimit);
        if (before - w.size <= WORTHWHILE * before || w.isExhausted()) {
          break;
        }
      }
    } catch (Workspace.NoOptimum e) {
      // Whether a ray gains more than the tolerance can only be seen among the costs as they were
      // given.
      return new ReducedProblem(problem, e.infeasible ? w : new Workspace(problem), true);
    } finally {
      workLimit.spend(2 * w.matrix.visits);
    }
    return new ReducedProblem(problem, w, false);
  }

  private static void applyCheapRules(
      Workspace w, RowRules rows, ColumnRules columns, WorkLimit workLimit) {
    workLimit.spend(10L * (w.matrix.entries + w.size));
    w.activities.nextRound();
    w.activities.prepareAllIfMany();
    while (w.changedRows.size() + w.changedColumns.size() > 0 && !w.isExhausted()) {
      workLimit.check();
      for (int k = w.changedRows.size(); k > 0 && !w.isExhausted(); k--) {
        if (k % 1024 == 0) {
          workLimit.check();
        }
        rows.reduce(w.changedRows.take());
      }
      for (int k = w.changedColumns.size(); k > 0 && !w.isExhausted(); k--) {
        columns.reduce(w.changedColumns.take());
      }
    }
    w.activities.nextRound();
  }

  @AutoService(Presolver.Factory.class)
  public static final class Provider extends Presolver.Factory {
    public Provider() {
      super("standard", "row, column and substitution rules", context -> new StandardPresolver());
    }
  }
}
