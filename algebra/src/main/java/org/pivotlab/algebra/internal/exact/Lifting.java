package org.pivotlab.algebra.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.pivotlab.core.internal.solve.Deadline;

/**
 * Solves a square sparse system exactly, by Dixon's method. One elimination modulo a prime gives
 * the solution digit by digit in that base, and fractions are recovered from the digits. Numbers
 * thus grow only in the answer, not in the factors. An answer is accepted only if it satisfies
 * every equation.
 */
public final class Lifting {
  /** A regular matrix is singular modulo a prime only if that divides its determinant. */
  private static final long[] PRIMES = {2147483647, 2147483629, 2147483587};

  /** An equation, multiplied by a power of ten to make it whole. */
  public static final class Equation {
    final int[] unknowns;
    final BigInteger[] coefficients;
    final BigInteger rightHandSide;

    public Equation(int[] unknowns, List<BigDecimal> coefficients, BigDecimal rightHandSide) {
      int scale =
          coefficients.stream()
              .mapToInt(BigDecimal::scale)
              .reduce(rightHandSide.scale(), Math::max);
      this.unknowns = unknowns;
      this.coefficients =
          coefficients.stream()
              .map(value -> value.movePointRight(scale).toBigIntegerExact())
              .toArray(BigInteger[]::new);
      this.rightHandSide = rightHandSide.movePointRight(scale).toBigIntegerExact();
    }

    BigInteger dot(BigInteger[] x) {
      BigInteger sum = BigInteger.ZERO;
      for (int k = 0; k < unknowns.length; k++) {
        sum = sum.add(coefficients[k].multiply(x[unknowns[k]]));
      }
      return sum;
    }
  }

  public final BigInteger[] numerators;

  /** Positive. */
  public BigInteger denominator = BigInteger.ONE;

  private final List<Equation> system;
  private final Deadline deadline;

  public Lifting(List<Equation> system, Deadline deadline) {
    this.system = system;
    this.deadline = deadline;
    numerators = new BigInteger[system.size()];
  }

  /** Returns false if the system is singular. */
  public boolean solve() {
    for (long prime : PRIMES) {
      ModularLu lu = new ModularLu(prime);
      if (lu.factorize(system, deadline)) {
        lift(lu, BigInteger.valueOf(prime));
        return true;
      }
    }
    return false;
  }

  private void lift(ModularLu lu, BigInteger prime) {
    BigInteger[] residual =
        system.stream().map(equation -> equation.rightHandSide).toArray(BigInteger[]::new);
    BigInteger[] expansion = new BigInteger[residual.length];
    Arrays.fill(expansion, BigInteger.ZERO);
    BigInteger modulus = BigInteger.ONE;
    for (int digits = 1, nextTry = 2; ; digits++) {
      deadline.check();
      BigInteger[] digit =
          Arrays.stream(
                  lu.solve(
                      Arrays.stream(residual)
                          .mapToLong(value -> value.mod(prime).longValue())
                          .toArray()))
              .mapToObj(BigInteger::valueOf)
              .toArray(BigInteger[]::new);
      for (int i = 0; i < residual.length; i++) {
        residual[i] = residual[i].subtract(system.get(i).dot(digit)).divide(prime);
        expansion[i] = expansion[i].add(digit[i].multiply(modulus));
      }
      modulus = modulus.multiply(prime);
      if (digits == nextTry) {
        if (recover(expansion, modulus)) {
          return;
        }
        nextTry += (nextTry + 1) / 2;
      }
    }
  }

  /**
   * The entries share most of their denominators, so after the first few each is whole when
   * multiplied by those so far.
   */
  private boolean recover(BigInteger[] expansion, BigInteger modulus) {
    int mostBits = modulus.bitLength() / 2 - 1;
    denominator = BigInteger.ONE;
    for (BigInteger entry : expansion) {
      deadline.check();
      BigInteger whole = centred(entry.multiply(denominator), modulus);
      if (whole.bitLength() > mostBits) {
        denominator = denominator.multiply(denominatorOf(whole.abs(), modulus, mostBits));
      }
      if (denominator.bitLength() > mostBits) {
        return false;
      }
    }
    for (int i = 0; i < numerators.length; i++) {
      deadline.check();
      numerators[i] = centred(expansion[i].multiply(denominator), modulus);
    }
    return system.stream()
        .allMatch(
            equation -> {
              deadline.check();
              return equation.dot(numerators).equals(equation.rightHandSide.multiply(denominator));
            });
  }

  private static BigInteger centred(BigInteger value, BigInteger modulus) {
    BigInteger rest = value.mod(modulus);
    return rest.shiftLeft(1).compareTo(modulus) > 0 ? rest.subtract(modulus) : rest;
  }

  /** Wang's rational reconstruction: Euclid's algorithm, stopped halfway. */
  private BigInteger denominatorOf(BigInteger value, BigInteger modulus, int mostBits) {
    BigInteger previous = modulus;
    BigInteger remainder = value;
    BigInteger previousFactor = BigInteger.ZERO;
    BigInteger factor = BigInteger.ONE;
    while (remainder.bitLength() > mostBits) {
      deadline.check();
      BigInteger[] division = previous.divideAndRemainder(remainder);
      BigInteger next = previousFactor.add(division[0].multiply(factor));
      previous = remainder;
      remainder = division[1];
      previousFactor = factor;
      factor = next;
    }
    return factor;
  }
}
