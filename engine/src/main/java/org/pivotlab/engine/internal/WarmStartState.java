package org.pivotlab.engine.internal;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Arrays;
import org.pivotlab.algebra.internal.BasisAlgebra;
import org.pivotlab.algebra.internal.WorkingMatrix;

/**
 * What a run leaves to the re-solves from its last basis: its factor and its dual weights. They
 * only read it.
 */
final class WarmStartState {
  final BasisAlgebra algebra;
  final int[] basic;
  final WorkingMatrix matrix;
  private final String rule;
  private final double[] weights;

  /** By variable, its number in the heir; empty if the heir has only grown at the ends. */
  private final int[] numbers;

  WarmStartState(SimplexState state, String rule, double[] weights) {
    this(state.algebra, state.basic, state.model.matrix, rule, weights, new int[0]);
  }

  private WarmStartState(
      BasisAlgebra algebra,
      int[] basic,
      WorkingMatrix matrix,
      String rule,
      double[] weights,
      int[] numbers) {
    this.algebra = algebra;
    this.basic = basic;
    this.matrix = matrix;
    this.rule = rule;
    this.weights = weights;
    this.numbers = numbers;
  }

  /** For a model that has these variables under other numbers, or lacks those with {@code NONE}. */
  WarmStartState renumbered(int[] newNumbers) {
    return new WarmStartState(algebra, basic, matrix, rule, weights, newNumbers);
  }

  /** Whether a state has this basis, apart from rows and columns that came or went. */
  private boolean isExtendedBy(SimplexState state) {
    if (numbers.length == 0
        && (state.model.matrix.columnCount() < matrix.columnCount() || state.rows < basic.length)) {
      return false;
    }
    for (int variable : basic) {
      int number = renumbered(variable, state);
      if (number != NONE && state.rowOf[number] == NONE) {
        return false;
      }
    }
    return true;
  }

  private int renumbered(int variable, SimplexState state) {
    if (numbers.length > 0) {
      return numbers[variable];
    }
    return variable < matrix.columnCount()
        ? variable
        : variable - matrix.columnCount() + state.model.matrix.columnCount();
  }

  /** Spares a new state its factorisation, if it has the same matrix and basis. */
  void copyFactorTo(SimplexState state) {
    if (numbers.length == 0 && state.variables == matrix.variableCount() && isExtendedBy(state)) {
      state.adoptFactor(algebra, basic);
    }
  }

  /**
   * By the state's rows; empty if they are another rule's or another basis's. A row that comes or
   * goes with its logical changes no other's.
   */
  double[] weightsFor(SimplexState state, String wanted) {
    if (weights.length == 0 || !rule.equals(wanted) || !isExtendedBy(state)) {
      return new double[0];
    }
    double[] carried = new double[state.rows];
    Arrays.fill(carried, Double.NaN);
    for (int i = 0; i < basic.length; i++) {
      int number = renumbered(basic[i], state);
      if (number != NONE) {
        carried[state.rowOf[number]] = weights[i];
      }
    }
    return carried;
  }
}
