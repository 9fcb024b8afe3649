package org.pivotlab.algebra.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * Tells whether some rows and unit rows that are known to be dependent are so in just one way,
 * which needs all of them. Infeasible bounds on such a set are irreducible (Gleeson and Ryan): any
 * fewer are independent, and so can all be met.
 *
 * <p>The test is made modulo a prime. That can only lower a rank or make a weight zero, so a yes is
 * a proof.
 */
public final class Circuit {
  private Circuit() {}

  public static boolean isOne(
      DMatrixSparseCSC matrix, BitSet rows, BitSet unitColumns, WorkLimit workLimit) {
    int[] place = new int[matrix.numRows];
    int m = 0;
    for (int i = 0; i < place.length; i++) {
      place[i] = rows.get(i) ? m++ : -1;
    }
    IntStream.Builder entries = IntStream.builder();
    IntStream.Builder columns = IntStream.builder();
    for (int j = 0; j < matrix.numCols; j++) {
      for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
        if (rows.get(matrix.nz_rows[p])) {
          entries.add(p);
          columns.add(j);
        }
      }
    }
    int[] entry = entries.build().toArray();
    int[] column = columns.build().toArray();
    List<BigDecimal> decimals =
        Arrays.stream(entry).mapToObj(p -> ExactVector.decimal(matrix.nz_values[p])).toList();
    int scale = decimals.stream().mapToInt(BigDecimal::scale).max().orElse(0);
    IntFunction<BigInteger> value = e -> ExactVector.whole(decimals.get(e), scale);
    IntUnaryOperator row = e -> place[matrix.nz_rows[entry[e]]];

    // A unit row cancels its column, so the rows must cancel in the others.
    int[] free =
        IntStream.range(0, entry.length).filter(e -> !unitColumns.get(column[e])).toArray();
    ModularLu lu =
        new ModularLu(
            new IntegerMatrix(
                Math.max(m, matrix.numCols),
                Arrays.stream(free).map(row).toArray(),
                Arrays.stream(free).map(e -> column[e]).toArray(),
                Arrays.stream(free).mapToObj(value).toArray(BigInteger[]::new)),
            ExactBasis.PRIMES[0],
            workLimit);
    if (lu.pivotRows().length != m - 1) {
      return false;
    }
    int[] weights = lu.dependency();
    long[] unitWeights = new long[matrix.numCols];
    BigInteger prime = BigInteger.valueOf(lu.prime);
    for (int e = 0; e < entry.length; e++) {
      unitWeights[column[e]] =
          (unitWeights[column[e]]
                  + value.apply(e).mod(prime).longValue() * weights[row.applyAsInt(e)])
              % lu.prime;
    }
    return Arrays.stream(weights, 0, m).allMatch(weight -> weight != 0)
        && unitColumns.stream().allMatch(j -> unitWeights[j] != 0);
  }
}
