package org.pivotlab.presolve.internal;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.ConstraintMatrix;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Subproblem;

/** What presolve left of a problem, renumbered, and the way back to the original. */
final class ReducedProblem extends Subproblem {

  private final Problem reduced;

  private final List<PostsolveState.Undo> undos;
  private final boolean cutShort;

  ReducedProblem(Problem original, Workspace w, boolean cutShort) {
    super(original, remaining(w.rowGone), remaining(w.columnGone));
    this.cutShort = cutShort;

    undos = w.undos;
    reduced =
        keptPart(
            new ConstraintMatrix(packMatrix(w)), w.cost, w.lower, w.upper, w.rowLower, w.rowUpper);
  }

  private static int[] remaining(boolean[] gone) {
    int[] kept = new int[gone.length];
    int count = 0;
    for (int k = 0; k < gone.length; k++) {
      if (!gone[k]) {
        kept[count++] = k;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  private DMatrixSparseCSC packMatrix(Workspace w) {
    int[] newRow = new int[w.rows];
    for (int i = 0; i < rows.length; i++) {
      newRow[rows[i]] = i;
    }
    LinkedMatrix linked = w.matrix;
    DMatrixSparseCSC packed = new DMatrixSparseCSC(rows.length, columns.length, linked.entries);
    int p = 0;
    for (int j = 0; j < columns.length; j++) {
      for (int e = linked.columnFirst[columns[j]]; e >= 0; e = linked.nextInColumn[e]) {
        packed.nz_rows[p] = newRow[linked.row[e]];
        packed.nz_values[p++] = linked.value[e];
      }
      packed.col_idx[j + 1] = p;
    }
    packed.nz_length = p;
    return packed;
  }

  @Override
  public Problem problem() {
    return reduced;
  }

  @Override
  public boolean isCutShort() {
    return cutShort;
  }

  @Override
  public Answer restore(Answer answer) {
    PostsolveState point = undo(answer, false);
    return new Answer(
        answer.status,
        statuses(point),
        point.value,
        answer.status == Status.INFEASIBLE ? undo(answer, true).dual : point.dual,
        answer.ray.length > 0 ? point.ray : answer.ray);
  }

  /**
   * The undos must know which bound each multiplier belongs to. That is the status, except where
   * both bounds are tight, and in a Farkas vector, which leans on bounds wherever the variables
   * are.
   */
  private PostsolveState undo(Answer answer, boolean farkas) {
    PostsolveState point =
        new PostsolveState(original.rowCount(), original.columnCount(), farkas ? 0 : 1);
    for (int i = 0; i < rows.length; i++) {
      BasisStatus status = answer.statuses[columns.length + i];
      boolean bySign =
          farkas
              ? answer.multipliers[i] != 0
              : status != BasisStatus.BASIC && reduced.rowLower[i] == reduced.rowUpper[i];
      point.dual[rows[i]] = answer.multipliers[i];
      point.rowStatus[rows[i]] = bySign ? PostsolveState.side(answer.multipliers[i] < 0) : status;
    }
    for (int j = 0; j < columns.length; j++) {
      BasisStatus status = answer.statuses[j];
      double reducedCost =
          status == BasisStatus.BASIC && !farkas
              ? 0
              : point.costWeight * reduced.cost[j] - reduced.matrix().dot(j, answer.multipliers);
      boolean bySign =
          farkas
              ? reducedCost != 0
              : status != BasisStatus.BASIC && reduced.columnLower[j] == reduced.columnUpper[j];
      point.value[columns[j]] = answer.values[j];
      point.ray[columns[j]] = answer.ray.length > 0 ? answer.ray[j] : 0;
      point.reducedCost[columns[j]] = reducedCost;
      point.columnStatus[columns[j]] = bySign ? PostsolveState.side(reducedCost < 0) : status;
    }
    for (int k = undos.size() - 1; k >= 0; k--) {
      undos.get(k).apply(point);
    }
    return point;
  }

  private BasisStatus[] statuses(PostsolveState point) {
    int n = original.columnCount();
    BasisStatus[] statuses = new BasisStatus[n + original.rowCount()];
    for (int j = 0; j < n; j++) {
      statuses[j] =
          allowed(point.columnStatus[j], original.columnLower[j], original.columnUpper[j]);
      point.value[j] += 0.0;
    }
    for (int i = 0; i < original.rowCount(); i++) {
      statuses[n + i] = allowed(point.rowStatus[i], original.rowLower[i], original.rowUpper[i]);
    }
    return statuses;
  }

  private static BasisStatus allowed(BasisStatus status, double lower, double upper) {
    return status == BasisStatus.BASIC
        ? status
        : Statuses.nonbasic(status == BasisStatus.AT_UPPER, lower, upper);
  }
}
