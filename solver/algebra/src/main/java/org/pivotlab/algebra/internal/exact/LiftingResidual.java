package org.pivotlab.algebra.internal.exact;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The residual of a lifting: whole numbers that lose a matrix times a digit and are then divided by
 * the prime. Each is a sum of limbs times powers of two, narrow enough that no limb overflows, so a
 * step needs neither carries nor allocation.
 */
final class LiftingResidual {
  private final long prime;
  private final int limbBits;

  /** By equation, where its limbs begin, the lowest first. */
  private final int[] start;

  private final long[] limbs;

  // The matrix, with one entry for each limb of each of its own.
  private final int[] target;
  private final int[] unknown;
  private final int[] piece;

  LiftingResidual(IntegerMatrix matrix, BigInteger[] rightHandSide, long prime) {
    this.prime = prime;
    int[] length = new int[matrix.size];
    int[] bits = Arrays.stream(rightHandSide).mapToInt(value -> value.abs().bitLength()).toArray();
    for (int e = 0; e < matrix.value.length; e++) {
      length[matrix.row[e]]++;
      bits[matrix.row[e]] = Math.max(bits[matrix.row[e]], matrix.value[e].bitLength() + 1);
    }
    // A digit has 31 bits, and a row's products must add up to less than 2^61.
    limbBits = Integer.numberOfLeadingZeros(Arrays.stream(length).max().orElse(0)) - 2;
    start = new int[matrix.size + 1];
    for (int i = 0; i < matrix.size; i++) {
      start[i + 1] = start[i] + bits[i] / limbBits + 1;
    }
    limbs = new long[start[matrix.size]];
    for (int i = 0; i < matrix.size; i++) {
      for (int l = start[i]; l < start[i + 1]; l++) {
        limbs[l] = limb(rightHandSide[i], l - start[i]);
      }
    }
    int pieces = Arrays.stream(matrix.value).mapToInt(this::limbCount).sum();
    target = new int[pieces];
    unknown = new int[pieces];
    piece = new int[pieces];
    for (int e = 0, p = 0; e < matrix.value.length; e++) {
      for (int l = 0; l < limbCount(matrix.value[e]); l++, p++) {
        target[p] = start[matrix.row[e]] + l;
        unknown[p] = matrix.column[e];
        piece[p] = limb(matrix.value[e], l);
      }
    }
  }

  private int limbCount(BigInteger value) {
    return value.bitLength() / limbBits + 1;
  }

  private int limb(BigInteger value, int place) {
    return value.signum()
        * (value.abs().shiftRight(place * limbBits).intValue() & ((1 << limbBits) - 1));
  }

  /** The work of one step. */
  long size() {
    return piece.length + 10L * limbs.length;
  }

  void moduloPrime(long[] into) {
    for (int i = 0; i < into.length; i++) {
      long rest = 0;
      for (int l = start[i + 1] - 1; l >= start[i]; l--) {
        rest = ((rest << limbBits) + limbs[l]) % prime;
      }
      into[i] = rest + (rest >> 63 & prime);
    }
  }

  /** The digit solves the system modulo the prime, so the division is exact. */
  void advance(int[] digit) {
    for (int p = 0; p < piece.length; p++) {
      limbs[target[p]] -= (long) piece[p] * digit[unknown[p]];
    }
    for (int i = 0; i < digit.length; i++) {
      long rest = 0;
      for (int l = start[i + 1] - 1; l >= start[i]; l--) {
        long value = (rest << limbBits) + limbs[l];
        limbs[l] = value / prime;
        rest = value - limbs[l] * prime;
      }
    }
  }
}
