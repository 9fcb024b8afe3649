package org.pivotlab.algebra.internal.precise;

import java.util.function.IntToDoubleFunction;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.internal.text.Decimals;

/**
 * Reduced costs whose signs can be trusted, in double-double arithmetic where doubles leave a
 * doubt.
 */
public final class ReducedCostSum {
  /** A reduced cost above this share of its terms has ten right digits in plain doubles. */
  private static final double CLEAR = 1e-5;

  private final DMatrixSparseCSC matrix;
  private final IntToDoubleFunction residues;
  private final DoubleDoubleVector sum = new DoubleDoubleVector(1);

  public ReducedCostSum(DMatrixSparseCSC matrix) {
    this(matrix, p -> Decimals.residue(matrix.nz_values[p]));
  }

  /**
   * @param residues by place in the matrix, what its double lacks of the entry
   */
  public ReducedCostSum(DMatrixSparseCSC matrix, IntToDoubleFunction residues) {
    this.residues = residues;
    this.matrix = matrix;
  }

  /** A column's cost less its entries times the multipliers; zero if that is noise. */
  public double of(int column, double cost, DoubleDoubleVector y) {
    double plain = cost;
    double terms = 0;
    int from = matrix.col_idx[column];
    int stop = matrix.col_idx[column + 1];
    for (int p = from; p < stop; p++) {
      plain -= matrix.nz_values[p] * y.high[matrix.nz_rows[p]];
      terms += Math.abs(matrix.nz_values[p]) * y.terms[matrix.nz_rows[p]];
    }
    if (Math.abs(plain) >= CLEAR * terms && !y.hasDrift()) {
      return plain;
    }
    sum.clear();
    sum.addDecimal(0, cost);
    for (int p = from; p < stop; p++) {
      sum.addProduct(0, -matrix.nz_values[p], -residues.applyAsDouble(p), y, matrix.nz_rows[p]);
    }
    return sum.get(0);
  }
}
