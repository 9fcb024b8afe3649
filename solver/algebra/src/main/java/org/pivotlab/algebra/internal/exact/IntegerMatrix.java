package org.pivotlab.algebra.internal.exact;

import java.math.BigInteger;

/** A square sparse matrix of whole numbers, as a list of its entries. */
final class IntegerMatrix {
  final int size;
  final int[] row;
  final int[] column;
  final BigInteger[] value;

  IntegerMatrix(int size, int[] row, int[] column, BigInteger[] value) {
    this.size = size;
    this.row = row;
    this.column = column;
    this.value = value;
  }

  IntegerMatrix transposed() {
    return new IntegerMatrix(size, column, row, value);
  }
}
