package org.pivotlab.engine.internal;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Arrays;
import org.pivotlab.algebra.internal.BasisAlgebra;
import org.pivotlab.algebra.internal.WorkingMatrix;

/**
 * What a run leaves to the re-solves from its last basis: its factor and its dual weights. They
 * only read it.
 */
final class Legacy {
  final BasisAlgebra algebra;
  final int[] basic;
  final WorkingMatrix matrix;
  private final String rule;
  private final double[] weights;

  Legacy(SimplexState state, String rule, double[] weights) {
    algebra = state.algebra;
    basic = state.basic;
    matrix = state.model.matrix;
    this.rule = rule;
    this.weights = weights;
  }

  /** Whether a state has this basis, and perhaps further rows and columns at the ends. */
  private boolean isExtendedBy(SimplexState state) {
    if (state.model.matrix.columnCount() < matrix.columnCount() || state.rows < basic.length) {
      return false;
    }
    for (int variable : basic) {
      if (state.rowOf[renumbered(variable, state)] == NONE) {
        return false;
      }
    }
    return true;
  }

  private int renumbered(int variable, SimplexState state) {
    return variable < matrix.columnCount()
        ? variable
        : variable - matrix.columnCount() + state.model.matrix.columnCount();
  }

  /** Spares a new state its factorisation, if it has the same matrix and basis. */
  void lendFactor(SimplexState state) {
    if (state.variables == matrix.variableCount() && isExtendedBy(state)) {
      state.adoptFactor(algebra, basic);
    }
  }

  /**
   * By the state's rows; empty if they are another rule's or another basis's. A new row with its
   * logical changes no other's.
   */
  double[] weightsFor(SimplexState state, String wanted) {
    if (weights.length == 0 || !rule.equals(wanted) || !isExtendedBy(state)) {
      return new double[0];
    }
    double[] carried = new double[state.rows];
    Arrays.fill(carried, Double.NaN);
    for (int i = 0; i < basic.length; i++) {
      carried[state.rowOf[renumbered(basic[i], state)]] = weights[i];
    }
    return carried;
  }
}
