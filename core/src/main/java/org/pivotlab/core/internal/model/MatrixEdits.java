package org.pivotlab.core.internal.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import org.ejml.data.DMatrixSparseCSC;

/** Additions to, and replacements of, matrix entries, kept in the order they were made. */
public final class MatrixEdits {
  private int[] row = {};
  private int[] column = {};
  private double[] value = {};
  private final BitSet replaces = new BitSet();
  private int count;

  public int size() {
    return count;
  }

  public int row(int edit) {
    return row[edit];
  }

  public int column(int edit) {
    return column[edit];
  }

  public void add(int i, int j, double coefficient) {
    row = Ints.ensureCapacity(row, count + 1, count);
    column = Ints.ensureCapacity(column, count + 1, count);
    value = Doubles.ensureCapacity(value, count + 1, count);
    row[count] = i;
    column[count] = j;
    value[count++] = coefficient;
  }

  public void set(int i, int j, double coefficient) {
    replaces.set(count);
    add(i, j, coefficient);
  }

  /** Applies the edits to a matrix; the arrays give each index its new one, or -1 to drop it. */
  public DMatrixSparseCSC applyTo(
      DMatrixSparseCSC base, int[] newRow, int[] newColumn, int rows, int columns) {
    int[] first = new int[newColumn.length];
    int[] next = new int[count];
    Arrays.fill(first, -1);
    for (int e = count - 1; e >= 0; e--) {
      next[e] = first[column[e]];
      first[column[e]] = e;
    }
    DMatrixSparseCSC result = new DMatrixSparseCSC(rows, columns, base.nz_length + count);
    double[] sum = new double[newRow.length];
    boolean[] seen = new boolean[newRow.length];
    int[] touched = new int[newRow.length];
    for (int j = 0; j < newColumn.length; j++) {
      if (newColumn[j] < 0) {
        continue;
      }
      int length = 0;
      if (j < base.numCols) {
        for (int p = base.col_idx[j]; p < base.col_idx[j + 1]; p++) {
          int i = base.nz_rows[p];
          touched[length++] = i;
          seen[i] = true;
          sum[i] = base.nz_values[p];
        }
      }
      for (int e = first[j]; e >= 0; e = next[e]) {
        int i = row[e];
        if (!seen[i]) {
          touched[length++] = i;
          seen[i] = true;
        }
        sum[i] = replaces.get(e) ? value[e] : sum[i] + value[e];
      }
      Arrays.sort(touched, 0, length);
      for (int k = 0; k < length; k++) {
        int i = touched[k];
        checkArgument(Double.isFinite(sum[i]), "repeated coefficients add up to an infinite value");
        if (sum[i] != 0 && newRow[i] >= 0) {
          result.nz_rows[result.nz_length] = newRow[i];
          result.nz_values[result.nz_length++] = sum[i];
        }
        sum[i] = 0;
        seen[i] = false;
      }
      result.col_idx[newColumn[j] + 1] = result.nz_length;
    }
    result.indicesSorted = true;
    return result;
  }
}
