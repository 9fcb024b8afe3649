package org.pivotlab.ratiotests.internal;

import static java.lang.Double.POSITIVE_INFINITY;
import static java.util.Objects.requireNonNull;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.simplex.RatioView;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.core.simplex.SimplexView;
import org.pivotlab.core.simplex.WorkVector;
import org.pivotlab.ratiotests.RatioTest;
import org.pivotlab.ratiotests.Step;

/**
 * The rule of Dantzig, Orden and Wolfe. It acts as if the {@code i}-th variable of the phase's
 * first basis were moved off its bound by {@code e^i} for a tiny {@code e}, so that no two ratios
 * tie and no basis returns. A fixed variable has no room for that and leaves first, after which the
 * perturbation may have to begin again.
 */
final class Lexicographic implements RatioTest {
  private static final double TIE = 1e-9;

  private int[] first = {};
  private int[] inwards = {};
  private int[] tied = {};
  private @Nullable WorkVector work;

  @Override
  public void reset(RatioView view, ResetReason reason) {
    SimplexView simplex = view.simplex();
    first = IntStream.range(0, simplex.rowCount()).map(simplex::basicVariable).toArray();
    inwards =
        Arrays.stream(first)
            .map(
                j ->
                    simplex.upper(j) - simplex.value(j) < simplex.value(j) - simplex.lower(j)
                        ? -1
                        : 1)
            .toArray();
    tied = new int[2 * first.length];
    work = simplex.newVector();
  }

  @Override
  public void choose(RatioView view, Step step) {
    double reach = Textbook.reach(view);
    if (view.flipLength() <= reach && view.flipLength() < POSITIVE_INFINITY) {
      step.flip();
    } else if (view.count() == 0) {
      step.unbounded();
    } else {
      int least = least(view, reach, true);
      step.pivot(least != NONE ? least : least(view, reach, false));
    }
  }

  /**
   * {@code NONE} if the perturbed point proved infeasible, and the perturbation has begun again.
   */
  private int least(RatioView view, double reach, boolean mayRestart) {
    SimplexView simplex = view.simplex();
    int count = 0;
    for (int k = 0; k < view.count(); k++) {
      if (view.ratio(k) <= reach) {
        if (simplex.lower(view.variable(k)) == simplex.upper(view.variable(k))) {
          return k;
        }
        tied[count++] = k;
      }
    }
    boolean atZero = mayRestart && view.distance(tied[0]) <= TIE;
    WorkVector column = requireNonNull(work);
    for (int i = 0; i < first.length && count > 1; i++) {
      loadDictionaryColumn(simplex, first[i], column);
      double least = POSITIVE_INFINITY;
      for (int t = 0; t < count; t++) {
        least = Math.min(least, ratio(view, tied[t], i, column));
      }
      if (atZero && least < -TIE) {
        reset(view, ResetReason.NEW_BASIS);
        return NONE;
      }
      atZero &= least <= TIE;
      int kept = 0;
      for (int t = 0; t < count; t++) {
        if (ratio(view, tied[t], i, column) <= least + TIE * (1 + Math.abs(least))) {
          tied[kept++] = tied[t];
        }
      }
      count = kept;
    }
    return tied[0];
  }

  /** The coefficient of {@code e^i} in a breakpoint's ratio. */
  private double ratio(RatioView view, int k, int i, WorkVector column) {
    return -view.direction(k) * inwards[i] * column.get(view.row(k)) / view.pivotSize(k);
  }

  private static void loadDictionaryColumn(SimplexView simplex, int variable, WorkVector into) {
    if (simplex.rowOf(variable) == NONE) {
      simplex.loadColumn(variable, into);
      simplex.solve(into);
    } else {
      into.clear();
      into.add(simplex.rowOf(variable), 1);
    }
  }
}
