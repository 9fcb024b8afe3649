package org.pivotlab.algebra.internal.dense;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Two vectors by four columns. Eight sums are enough to hide the latency of two multiply-add units,
 * and with more the JIT runs out of the sixteen registers of AVX2. Each entry is summed in the same
 * order for any length of vector, so the result is the same on every processor.
 */
final class VectorTile implements Tile {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int ROWS = 2 * LANES;

  @Override
  public int rows() {
    return ROWS;
  }

  @Override
  public void pack(double[] column, int from, int tiles, double[] into, int at, int stride) {
    for (int r = from, stop = from + tiles * ROWS; r < stop; r += ROWS, at += stride) {
      DoubleVector.fromArray(SPECIES, column, r).intoArray(into, at);
      DoubleVector.fromArray(SPECIES, column, r + LANES).intoArray(into, at + LANES);
    }
  }

  @Override
  public void subtract(
      int depth, double[] a, int aFrom, double[] b, int bFrom, double[][] c, int first, int at) {
    DoubleVector s00 = DoubleVector.zero(SPECIES);
    DoubleVector s01 = DoubleVector.zero(SPECIES);
    DoubleVector s10 = DoubleVector.zero(SPECIES);
    DoubleVector s11 = DoubleVector.zero(SPECIES);
    DoubleVector s20 = DoubleVector.zero(SPECIES);
    DoubleVector s21 = DoubleVector.zero(SPECIES);
    DoubleVector s30 = DoubleVector.zero(SPECIES);
    DoubleVector s31 = DoubleVector.zero(SPECIES);
    // With two running indices the loop is a third faster than with multiples of one.
    for (int p = aFrom, q = bFrom, stop = bFrom + COLUMNS * depth;
        q < stop;
        q += COLUMNS, p += ROWS) {
      DoubleVector a0 = DoubleVector.fromArray(SPECIES, a, p);
      DoubleVector a1 = DoubleVector.fromArray(SPECIES, a, p + LANES);
      DoubleVector factor = DoubleVector.broadcast(SPECIES, b[q]);
      s00 = a0.fma(factor, s00);
      s01 = a1.fma(factor, s01);
      factor = DoubleVector.broadcast(SPECIES, b[q + 1]);
      s10 = a0.fma(factor, s10);
      s11 = a1.fma(factor, s11);
      factor = DoubleVector.broadcast(SPECIES, b[q + 2]);
      s20 = a0.fma(factor, s20);
      s21 = a1.fma(factor, s21);
      factor = DoubleVector.broadcast(SPECIES, b[q + 3]);
      s30 = a0.fma(factor, s30);
      s31 = a1.fma(factor, s31);
    }
    // Written out, as a vector that is passed to a method which is not inlined must be allocated.
    double[] column = c[first];
    DoubleVector.fromArray(SPECIES, column, at).sub(s00).intoArray(column, at);
    DoubleVector.fromArray(SPECIES, column, at + LANES).sub(s01).intoArray(column, at + LANES);
    column = c[first + 1];
    DoubleVector.fromArray(SPECIES, column, at).sub(s10).intoArray(column, at);
    DoubleVector.fromArray(SPECIES, column, at + LANES).sub(s11).intoArray(column, at + LANES);
    column = c[first + 2];
    DoubleVector.fromArray(SPECIES, column, at).sub(s20).intoArray(column, at);
    DoubleVector.fromArray(SPECIES, column, at + LANES).sub(s21).intoArray(column, at + LANES);
    column = c[first + 3];
    DoubleVector.fromArray(SPECIES, column, at).sub(s30).intoArray(column, at);
    DoubleVector.fromArray(SPECIES, column, at + LANES).sub(s31).intoArray(column, at + LANES);
  }
}
