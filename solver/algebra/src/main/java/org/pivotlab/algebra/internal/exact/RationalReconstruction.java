package org.pivotlab.algebra.internal.exact;

import java.math.BigInteger;
import java.util.Arrays;
import org.pivotlab.core.internal.solve.WorkLimit;

/** Wang's rational reconstruction: the small fraction that a residue stands for. */
final class RationalReconstruction {
  private RationalReconstruction() {}

  /**
   * The positive factor that first brings a residue down to so many bits: Euclid's algorithm,
   * stopped there. Lehmer's method makes most steps on the leading bits alone.
   */
  static BigInteger denominator(
      BigInteger residue, BigInteger modulus, int numeratorBits, WorkLimit workLimit) {
    BigInteger[] remainders = {modulus, residue};
    BigInteger[] factors = {BigInteger.ZERO, BigInteger.ONE};
    while (remainders[1].bitLength() > numeratorBits) {
      workLimit.check();
      workLimit.spend(300 + modulus.bitLength() / 4);
      long[] steps =
          remainders[1].bitLength() > numeratorBits + 64 ? leadingSteps(remainders) : new long[4];
      BigInteger[] matrix =
          steps[1] != 0
              ? Arrays.stream(steps).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new)
              : new BigInteger[] {
                BigInteger.ZERO,
                BigInteger.ONE,
                BigInteger.ONE,
                remainders[0].divide(remainders[1]).negate()
              };
      remainders = times(matrix, remainders);
      factors = times(matrix, factors);
    }
    return factors[1].abs();
  }

  /** The product of the steps whose quotients the leading bits decide, as a matrix by rows. */
  private static long[] leadingSteps(BigInteger[] pair) {
    int shift = pair[0].bitLength() - 61;
    long x = pair[0].shiftRight(shift).longValue();
    long y = pair[1].shiftRight(shift).longValue();
    long[] m = {1, 0, 0, 1};
    while (y + m[2] > 0 && y + m[3] > 0) {
      long quotient = (x + m[0]) / (y + m[2]);
      if (quotient != (x + m[1]) / (y + m[3])) {
        break;
      }
      m = new long[] {m[2], m[3], m[0] - quotient * m[2], m[1] - quotient * m[3]};
      long next = x - quotient * y;
      x = y;
      y = next;
    }
    return m;
  }

  private static BigInteger[] times(BigInteger[] matrix, BigInteger[] pair) {
    return new BigInteger[] {
      matrix[0].multiply(pair[0]).add(matrix[1].multiply(pair[1])),
      matrix[2].multiply(pair[0]).add(matrix[3].multiply(pair[1]))
    };
  }

  /** The residue of least size. */
  static BigInteger centred(BigInteger value, BigInteger modulus) {
    BigInteger rest = value.mod(modulus);
    return rest.shiftLeft(1).compareTo(modulus) > 0 ? rest.subtract(modulus) : rest;
  }
}
