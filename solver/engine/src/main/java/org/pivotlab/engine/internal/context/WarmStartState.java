package org.pivotlab.engine.internal.context;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Arrays;
import org.pivotlab.algebra.internal.BasisAlgebra;
import org.pivotlab.algebra.internal.WorkingMatrix;

/**
 * What a run leaves to the re-solves from its last basis: its factor and its dual weights. They
 * only read it.
 */
public final class WarmStartState {
  public final BasisAlgebra algebra;
  public final int[] basic;
  public final WorkingMatrix matrix;
  private final String rule;
  private final double[] weights;

  /** By variable, its number in the next model; empty if that has only grown at the ends. */
  private final int[] numbers;

  public WarmStartState(
      BasisAlgebra algebra, int[] basic, WorkingMatrix matrix, String rule, double[] weights) {
    this(algebra, basic, matrix, rule, weights, new int[0]);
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
  public WarmStartState renumbered(int[] newNumbers) {
    return new WarmStartState(algebra, basic, matrix, rule, weights, newNumbers);
  }

  /**
   * Whether a basis, given by the row of each variable, is this one, apart from rows and columns
   * that came or went.
   */
  private boolean isExtendedBy(WorkingMatrix next, int[] rowOf) {
    if (numbers.length == 0
        && (next.columnCount() < matrix.columnCount() || next.rowCount() < basic.length)) {
      return false;
    }
    for (int variable : basic) {
      int number = renumbered(variable, next);
      if (number != NONE && rowOf[number] == NONE) {
        return false;
      }
    }
    return true;
  }

  private int renumbered(int variable, WorkingMatrix next) {
    if (numbers.length > 0) {
      return numbers[variable];
    }
    return variable < matrix.columnCount()
        ? variable
        : variable - matrix.columnCount() + next.columnCount();
  }

  /** Whether the factor is that of the given matrix and basis. */
  public boolean hasFactorFor(WorkingMatrix next, int[] rowOf) {
    return numbers.length == 0
        && next.variableCount() == matrix.variableCount()
        && isExtendedBy(next, rowOf);
  }

  /**
   * By the rows of the given basis; empty if they are another rule's or another basis's. A row that
   * comes or goes with its logical changes no other's.
   */
  public double[] weightsFor(WorkingMatrix next, int[] rowOf, String wanted) {
    if (weights.length == 0 || !rule.equals(wanted) || !isExtendedBy(next, rowOf)) {
      return new double[0];
    }
    double[] carried = new double[next.rowCount()];
    Arrays.fill(carried, Double.NaN);
    for (int i = 0; i < basic.length; i++) {
      int number = renumbered(basic[i], next);
      if (number != NONE) {
        carried[rowOf[number]] = weights[i];
      }
    }
    return carried;
  }
}
