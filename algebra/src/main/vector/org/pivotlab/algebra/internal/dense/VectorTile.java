package org.pivotlab.algebra.internal.dense;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Three vectors by four columns, which with their operands fill the sixteen registers of AVX2. Each
 * entry is summed in the same order for any length of vector, so the result is the same on every
 * processor.
 */
final class VectorTile implements Tile {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  @Override
  public int rows() {
    return 3 * LANES;
  }

  @Override
  public void subtract(
      int depth,
      double[] a,
      double[] b,
      int from,
      double[] c0,
      double[] c1,
      double[] c2,
      double[] c3,
      int at) {
    DoubleVector s00 = DoubleVector.zero(SPECIES);
    DoubleVector s01 = DoubleVector.zero(SPECIES);
    DoubleVector s02 = DoubleVector.zero(SPECIES);
    DoubleVector s10 = DoubleVector.zero(SPECIES);
    DoubleVector s11 = DoubleVector.zero(SPECIES);
    DoubleVector s12 = DoubleVector.zero(SPECIES);
    DoubleVector s20 = DoubleVector.zero(SPECIES);
    DoubleVector s21 = DoubleVector.zero(SPECIES);
    DoubleVector s22 = DoubleVector.zero(SPECIES);
    DoubleVector s30 = DoubleVector.zero(SPECIES);
    DoubleVector s31 = DoubleVector.zero(SPECIES);
    DoubleVector s32 = DoubleVector.zero(SPECIES);
    for (int k = 0; k < depth; k++) {
      DoubleVector a0 = DoubleVector.fromArray(SPECIES, a, 3 * LANES * k);
      DoubleVector a1 = DoubleVector.fromArray(SPECIES, a, 3 * LANES * k + LANES);
      DoubleVector a2 = DoubleVector.fromArray(SPECIES, a, 3 * LANES * k + 2 * LANES);
      DoubleVector factor = DoubleVector.broadcast(SPECIES, b[from + COLUMNS * k]);
      s00 = a0.fma(factor, s00);
      s01 = a1.fma(factor, s01);
      s02 = a2.fma(factor, s02);
      factor = DoubleVector.broadcast(SPECIES, b[from + COLUMNS * k + 1]);
      s10 = a0.fma(factor, s10);
      s11 = a1.fma(factor, s11);
      s12 = a2.fma(factor, s12);
      factor = DoubleVector.broadcast(SPECIES, b[from + COLUMNS * k + 2]);
      s20 = a0.fma(factor, s20);
      s21 = a1.fma(factor, s21);
      s22 = a2.fma(factor, s22);
      factor = DoubleVector.broadcast(SPECIES, b[from + COLUMNS * k + 3]);
      s30 = a0.fma(factor, s30);
      s31 = a1.fma(factor, s31);
      s32 = a2.fma(factor, s32);
    }
    // Written out, as a vector that is passed to a method which is not inlined must be allocated.
    DoubleVector.fromArray(SPECIES, c0, at).sub(s00).intoArray(c0, at);
    DoubleVector.fromArray(SPECIES, c0, at + LANES).sub(s01).intoArray(c0, at + LANES);
    DoubleVector.fromArray(SPECIES, c0, at + 2 * LANES).sub(s02).intoArray(c0, at + 2 * LANES);
    DoubleVector.fromArray(SPECIES, c1, at).sub(s10).intoArray(c1, at);
    DoubleVector.fromArray(SPECIES, c1, at + LANES).sub(s11).intoArray(c1, at + LANES);
    DoubleVector.fromArray(SPECIES, c1, at + 2 * LANES).sub(s12).intoArray(c1, at + 2 * LANES);
    DoubleVector.fromArray(SPECIES, c2, at).sub(s20).intoArray(c2, at);
    DoubleVector.fromArray(SPECIES, c2, at + LANES).sub(s21).intoArray(c2, at + LANES);
    DoubleVector.fromArray(SPECIES, c2, at + 2 * LANES).sub(s22).intoArray(c2, at + 2 * LANES);
    DoubleVector.fromArray(SPECIES, c3, at).sub(s30).intoArray(c3, at);
    DoubleVector.fromArray(SPECIES, c3, at + LANES).sub(s31).intoArray(c3, at + LANES);
    DoubleVector.fromArray(SPECIES, c3, at + 2 * LANES).sub(s32).intoArray(c3, at + 2 * LANES);
  }
}
