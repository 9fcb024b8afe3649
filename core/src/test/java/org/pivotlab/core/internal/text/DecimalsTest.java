package org.pivotlab.core.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalsTest {
  @Test
  void theResidueLeadsToTheShortestDecimal() {
    Random random = new Random(1);
    for (int k = 0; k < 50_000; k++) {
      double drawn = random.nextGaussian() * Math.pow(10, random.nextInt(70) - 45);
      double value =
          k % 3 == 0
              ? Math.scalb((double) random.nextInt(64), -random.nextInt(60))
              : Double.parseDouble(
                  new BigDecimal(drawn, new MathContext(1 + random.nextInt(17))).toString());
      assertThat(Decimals.residue(value))
          .as("%s", value)
          .isCloseTo(
              Decimals.shortest(value).subtract(new BigDecimal(value)).doubleValue(),
              within(1e-30 * Math.abs(value)));
    }
  }

  @Test
  void aQuotientIsTheNearestDouble() {
    Random random = new Random(1);
    for (int k = 0; k < 5000; k++) {
      long numerator = random.nextInt();
      long denominator = 1L + random.nextInt(Integer.MAX_VALUE);
      BigInteger factor = new BigInteger(2000, random).add(BigInteger.ONE);
      assertThat(
              Decimals.quotient(
                  factor.multiply(BigInteger.valueOf(numerator)),
                  factor.multiply(BigInteger.valueOf(denominator))))
          .isEqualTo((double) numerator / denominator);
    }
  }

  @Test
  void theDigitsOfTinyNumbersAreThoseOfTheirShortestDecimals() {
    Random random = new Random(2);
    for (int k = 0; k < 5000; k++) {
      long digits = 1 + 10L * random.nextInt(1_000_000);
      double value = Double.parseDouble(digits + "e-" + (12 + random.nextInt(25)));
      assertThat(Decimals.significand(value)).isEqualTo((double) digits);
      assertThat(Decimals.significand(Math.nextUp(value))).isGreaterThan(1e13);
    }
  }
}
