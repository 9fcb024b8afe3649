package org.pivotlab.phase2.internal;

import static java.util.Objects.requireNonNull;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pivotlab.phase2.Outcome;
import org.pivotlab.phase2.Phase2Method;
import org.pivotlab.phase2.Simplex;

/**
 * Terlaky's least-index method. The first variable that is out of bounds or improves the objective
 * is swapped with the first that can mend that. It keeps neither kind of feasibility, and needs no
 * ratio test.
 */
final class CrissCross implements Phase2Method {
  /**
   * A pivot below this share of the largest on offer is passed over, or the factor would not
   * survive it.
   */
  private static final double SAFE_SHARE = 1e-4;

  private @Nullable DictionaryLines lines;

  @Override
  public void start(Simplex simplex) {
    lines = new DictionaryLines(simplex);
  }

  @Override
  public Outcome step(Simplex simplex) {
    DictionaryLines lines = requireNonNull(this.lines);
    for (int j = 0; j < simplex.variableCount(); j++) {
      int row = simplex.rowOf(j);
      if (row == NONE ? lines.improving(j) != 0 : simplex.violation(row) != 0) {
        return row == NONE ? enter(simplex, lines, j) : leave(simplex, lines, row);
      }
    }
    return lines.done();
  }

  private static Outcome leave(Simplex simplex, DictionaryLines lines, int row) {
    lines.loadRow(row);
    int entering = first(simplex, lines::help);
    if (entering == NONE) {
      return lines.infeasible(row);
    }
    simplex.pivot(entering, row, simplex.violation(row) > 0);
    return Outcome.CONTINUE;
  }

  private static Outcome enter(Simplex simplex, DictionaryLines lines, int entering) {
    int direction = lines.improving(entering);
    lines.loadColumn(entering);
    int leaving =
        first(
            simplex,
            j -> simplex.rowOf(j) == NONE ? 0 : lines.approach(simplex.rowOf(j), direction));
    if (Double.isFinite(lines.bound(entering, direction))
        && (leaving == NONE || entering < leaving)) {
      simplex.flip(entering);
    } else if (leaving != NONE) {
      simplex.pivot(
          entering, simplex.rowOf(leaving), lines.approach(simplex.rowOf(leaving), direction) > 0);
    } else {
      return lines.ray(entering);
    }
    return Outcome.CONTINUE;
  }

  private static int first(Simplex simplex, IntToDoubleFunction entry) {
    double largest = 0;
    for (int j = 0; j < simplex.variableCount(); j++) {
      largest = Math.max(largest, Math.abs(entry.applyAsDouble(j)));
    }
    for (int j = 0; largest > 0 && j < simplex.variableCount(); j++) {
      if (Math.abs(entry.applyAsDouble(j)) >= SAFE_SHARE * largest) {
        return j;
      }
    }
    return NONE;
  }
}
