package org.pivotlab.engine.internal.iteration;

import static java.lang.Double.POSITIVE_INFINITY;

import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.internal.solve.Choice;
import org.pivotlab.core.simplex.RatioView;
import org.pivotlab.engine.internal.state.Perturbation;
import org.pivotlab.engine.internal.state.StateView;
import org.pivotlab.ratiotests.Step;

/**
 * The steps {@code (x_i - bound) / alpha_i} at which the basic variables meet their bounds as one
 * variable enters. The index of a breakpoint is its row.
 */
final class PrimalBreakpoints extends PackedBreakpoints implements RatioView {
  /** The bound that each breakpoint's variable meets. */
  final double[] bound;

  private int entering;

  private boolean passable;
  private double direction;
  private IndexedVector column = new IndexedVector(0);

  PrimalBreakpoints(StateView view) {
    super(view, 2 * view.rowCount() + 1);
    bound = new double[index.length];
  }

  /** Lists the breakpoints for a move of the entering variable in a direction, 1 or -1. */
  void collect(
      int entering,
      double direction,
      IndexedVector column,
      boolean passable,
      Perturbation perturbation) {
    this.entering = entering;
    this.passable = passable;
    this.direction = direction;
    this.column = column;
    slope = Math.abs(state.reducedCost[entering]);
    tolerance = OVERSHOOT * state.primalTolerance;
    flipLength =
        direction > 0
            ? state.upper[entering] - state.value[entering]
            : state.value[entering] - state.lower[entering];
    count = 0;
    for (int k = 0; k < column.count; k++) {
      int row = column.indices[k];
      double fall = direction * column.values[row];
      if (Math.abs(fall) <= state.entryTolerance) {
        continue;
      }
      int penalty = state.penalty[row];
      if (penalty == 0) {
        if (state.infeasibility[row] > 0) {
          shiftViolatedBound(row, perturbation);
        }
        add(row, fall, fall > 0 ? state.basicLower[row] : state.basicUpper[row]);
      } else if (penalty * fall > 0) {
        add(row, fall, fall > 0 ? state.basicUpper[row] : state.basicLower[row]);
        if (passable) {
          add(row, fall, fall > 0 ? state.basicLower[row] : state.basicUpper[row]);
        }
      }
    }
  }

  private void add(int row, double fall, double met) {
    if (Double.isInfinite(met)) {
      return;
    }
    index[count] = row;
    bound[count] = met;
    pivotSize[count] = Math.abs(fall);
    distance[count++] =
        Math.max(-tolerance, Math.copySign(1, fall) * (state.basicValue[row] - met));
  }

  /** Rounding or a repair left a variable infeasible that the method takes for feasible. */
  private void shiftViolatedBound(int row, Perturbation perturbation) {
    double margin = perturbation.margin(state.primalTolerance);
    double value = state.basicValue[row];
    boolean below = value < state.basicLower[row];
    state.setBounds(
        state.basic[row],
        below ? value - margin : state.basicLower[row],
        below ? state.basicUpper[row] : value + margin);
    state.context.counters.note(Intervention.SHIFT);
  }

  @Override
  public int variable(int k) {
    return state.basic[index[k]];
  }

  @Override
  public double slopeLoss(int k) {
    return passable ? pivotSize[k] : POSITIVE_INFINITY;
  }

  @Override
  public int entering() {
    return entering;
  }

  @Override
  public double flipLength() {
    return flipLength;
  }

  @Override
  public int row(int k) {
    return index[k];
  }

  @Override
  void requireWellFormed(Step step, Choice<?> test) {
    super.requireWellFormed(step, test);
    if (step.passedCount() > 0) {
      throw test.illegal("called pass, which is for dual ratio tests");
    }
    if (step.kind() == Step.Kind.FLIP && flipLength == POSITIVE_INFINITY) {
      throw test.illegal("flipped variable " + entering + ", which has no other bound");
    }
  }

  @Override
  int mostOvershot(Step step) {
    return count;
  }

  @Override
  public int direction(int k) {
    return direction * column.values[index[k]] > 0 ? -1 : 1;
  }
}
