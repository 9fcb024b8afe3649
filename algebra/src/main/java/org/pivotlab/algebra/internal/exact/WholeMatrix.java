package org.pivotlab.algebra.internal.exact;

import java.math.BigInteger;

/** A square sparse matrix of whole numbers, as a list of its entries. */
final class WholeMatrix {
  final int size;
  final int[] row;
  final int[] column;
  final BigInteger[] value;

  WholeMatrix(int size, int[] row, int[] column, BigInteger[] value) {
    this.size = size;
    this.row = row;
    this.column = column;
    this.value = value;
  }

  WholeMatrix transposed() {
    return new WholeMatrix(size, column, row, value);
  }
}
