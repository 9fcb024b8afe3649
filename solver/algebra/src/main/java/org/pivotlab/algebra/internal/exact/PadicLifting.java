package org.pivotlab.algebra.internal.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * Solves a square sparse system exactly, by Dixon's method. One elimination modulo a prime gives
 * the solution digit by digit in that base, and fractions are recovered from the digits. Numbers
 * thus grow only in the answer, not in the factors. An answer is accepted only if it satisfies
 * every equation.
 */
final class PadicLifting {
  /** Bits that a recovered number leaves unused, so that a wrong one is seldom taken for right. */
  private static final int SPARE_BITS = 24;

  private final IntegerMatrix matrix;
  private final BigInteger[] rightHandSide;
  private final WorkLimit workLimit;
  private final BigInteger prime;
  private final List<int[]> digits = new ArrayList<>();

  /** The prime to each power of two. */
  private final List<BigInteger> powers = new ArrayList<>();

  final BigInteger[] numerators;

  /** Positive. */
  BigInteger denominator = BigInteger.ONE;

  PadicLifting(
      IntegerMatrix whole,
      ModularLu lu,
      boolean transposed,
      BigInteger[] rightHandSide,
      WorkLimit workLimit) {
    matrix = transposed ? whole.transposed() : whole;
    this.rightHandSide = rightHandSide;
    this.workLimit = workLimit;
    prime = BigInteger.valueOf(lu.prime);
    powers.add(prime);
    numerators = new BigInteger[matrix.size];
    LiftingResidual residual = new LiftingResidual(matrix, rightHandSide, lu.prime);
    long[] rest = new long[matrix.size];
    for (int nextTry = 4; digits.isEmpty() || !recover(); nextTry += 2 + nextTry / 4) {
      while (digits.size() < nextTry) {
        workLimit.check();
        workLimit.spend(residual.size());
        // The digits, and the numerators that are made of them.
        workLimit.hold(
            WorkLimit.Use.PROOF,
            (long) matrix.size * (100 + 8L * digits.size()) + 80L * matrix.value.length);
        residual.moduloPrime(rest);
        digits.add(lu.solve(rest, transposed));
        residual.advance(digits.get(digits.size() - 1));
      }
    }
  }

  /**
   * A random sum of the unknowns has nearly all of their common denominator, and costs one
   * reconstruction.
   */
  private boolean recover() {
    int[] weights = new SplittableRandom(digits.size()).ints(matrix.size, 1, 128).toArray();
    BigInteger modulus = prime.pow(digits.size());
    BigInteger sum = expand(k -> weighted(digits.get(k), weights), 0, digits.size()).mod(modulus);
    denominator =
        RationalReconstruction.denominator(sum, modulus, modulus.bitLength() / 2, workLimit);
    int numeratorBits =
        RationalReconstruction.centred(sum.multiply(denominator), modulus).bitLength();
    return numeratorBits + denominator.bitLength() + SPARE_BITS < modulus.bitLength()
        && recoverNumerators(Math.min(digits.size(), numeratorBits / 30 + 6))
        && satisfiesEveryEquation();
  }

  private static long weighted(int[] digit, int[] weights) {
    long sum = 0;
    for (int j = 0; j < digit.length; j++) {
      sum += (long) digit[j] * weights[j];
    }
    return sum;
  }

  /**
   * With the denominator known, half the digits give a numerator, and show any small factor that it
   * lacks.
   */
  private boolean recoverNumerators(int length) {
    BigInteger modulus = prime.pow(length);
    int mostBits = modulus.bitLength() - 2 * SPARE_BITS;
    for (int j = 0; j < numerators.length; j++) {
      int unknown = j;
      BigInteger residue = expand(k -> digits.get(k)[unknown], 0, length);
      numerators[j] = RationalReconstruction.centred(residue.multiply(denominator), modulus);
      workLimit.check();
      workLimit.spend(
          100 + (residue.bitLength() > 31 ? length * (100L + length / 2) : 10L * length));
      if (numerators[j].bitLength() > mostBits) {
        BigInteger factor =
            RationalReconstruction.denominator(
                numerators[j].abs(), modulus, Math.max(0, mostBits), workLimit);
        if (factor.bitLength() > SPARE_BITS) {
          return false;
        }
        denominator = denominator.multiply(factor);
        for (int done = 0; done <= j; done++) {
          numerators[done] = numerators[done].multiply(factor);
        }
        numerators[j] = RationalReconstruction.centred(numerators[j], modulus);
      }
    }
    return true;
  }

  /** The number that some digits make, by range. */
  private BigInteger expand(java.util.function.IntToLongFunction digit, int from, int count) {
    if (count == 1) {
      return BigInteger.valueOf(digit.applyAsLong(from));
    }
    int level = 31 - Integer.numberOfLeadingZeros(count - 1);
    while (powers.size() <= level) {
      powers.add(powers.get(powers.size() - 1).pow(2));
    }
    int half = 1 << level;
    return expand(digit, from + half, count - half)
        .multiply(powers.get(level))
        .add(expand(digit, from, half));
  }

  private boolean satisfiesEveryEquation() {
    BigInteger[] left =
        Arrays.stream(rightHandSide).map(denominator::multiply).toArray(BigInteger[]::new);
    for (int e = 0; e < matrix.value.length; e++) {
      workLimit.check();
      left[matrix.row[e]] =
          left[matrix.row[e]].subtract(matrix.value[e].multiply(numerators[matrix.column[e]]));
    }
    workLimit.spend(matrix.value.length * (40L + denominator.bitLength() / 16));
    return Arrays.stream(left).allMatch(value -> value.signum() == 0);
  }
}
