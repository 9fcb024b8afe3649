package org.pivotlab.testing;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Variable;

/** Small seeded models on which double precision goes wrong. */
public final class IllConditionedModels {
  private IllConditionedModels() {}

  /**
   * Up to 8 rows and columns, whose numbers span so many orders of magnitude. They have three
   * digits, or in a quarter of the models are 1, 2 or 5 times a power of ten, so that terms cancel.
   * Most right-hand sides are near a planted point's.
   */
  public static LinearProgram spread(long seed, int orders) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L + orders);
    boolean round = random.nextInt(4) == 0;
    java.util.function.DoubleSupplier size =
        () -> {
          double exponent = orders * (random.nextDouble() - 0.5);
          return round
              ? rounded(
                  List.of(1, 2, 5).get(random.nextInt(3)) * Math.pow(10, Math.rint(exponent)), 1)
              : rounded(Math.pow(10, exponent), 3);
        };
    java.util.function.DoubleSupplier signed =
        () -> (random.nextBoolean() ? 1 : -1) * size.getAsDouble();
    LinearProgramBuilder lp = LinearProgram.builder();
    double[] point = new double[2 + random.nextInt(7)];
    for (int j = 0; j < point.length; j++) {
      int kind = random.nextInt(10);
      double upper = kind < 4 ? size.getAsDouble() : POSITIVE_INFINITY;
      point[j] = random.nextInt(3) == 0 ? 0 : Math.min(upper, size.getAsDouble());
      lp.minimize()
          .add(
              random.nextInt(6) == 0 ? 0 : signed.getAsDouble(),
              lp.variable("x" + j).between(kind == 9 ? NEGATIVE_INFINITY : 0, upper));
    }
    for (int i = 0, rows = 2 + random.nextInt(7); i < rows; i++) {
      Constraint row = lp.constraint("r" + i);
      double activity = 0;
      for (int j = 0; j < point.length; j++) {
        double entry = random.nextInt(5) < 3 ? signed.getAsDouble() : 0;
        row.add(entry, lp.getVariable(j));
        activity += entry * point[j];
      }
      int sense = random.nextInt(7) / 3 - 1;
      double slack = random.nextInt(4) == 0 ? 0 : size.getAsDouble();
      double bound =
          random.nextInt(8) == 0
              ? signed.getAsDouble()
              : rounded(activity + (sense > 0 ? 0 : sense < 0 ? slack : -slack), 6);
      row.between(sense < 0 ? NEGATIVE_INFINITY : bound, sense == 0 ? POSITIVE_INFINITY : bound);
    }
    return lp.build();
  }

  /**
   * A polynomial of least absolute deviation, over calendar years or a spreadsheet's day numbers as
   * they are.
   */
  public static LinearProgram trend(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    boolean years = random.nextBoolean();
    int degree = 1 + random.nextInt(years ? 5 : 4);
    int first = years ? 1950 + random.nextInt(70) : 40_000 + random.nextInt(6000);
    int step = years ? 1 : List.of(1, 7, 30).get(random.nextInt(3));
    LinearProgramBuilder lp = LinearProgram.builder();
    IntStream.rangeClosed(0, degree).forEach(power -> lp.variable("b" + power));
    for (int k = 0, points = degree + 2 + random.nextInt(6); k < points; k++) {
      Constraint row = lp.constraint("o" + k).equalTo(random.nextInt(100));
      for (int power = 0; power <= degree; power++) {
        row.add(
            BigInteger.valueOf(first + (long) step * k).pow(power).doubleValue(),
            lp.getVariable(power));
      }
      for (int sign : new int[] {1, -1}) {
        Variable deviation = lp.variable((sign > 0 ? "p" : "m") + k).atLeast(0);
        row.add(sign, deviation);
        lp.minimize().add(1, deviation);
      }
    }
    return lp.build();
  }

  /**
   * The polynomial with the least greatest distance from a kink, in powers of numbers that span
   * one. Its optimum is the same for any such interval, but far from zero the rounding of the
   * powers can change it.
   */
  public static LinearProgram minimaxFit(int degree, double from) {
    LinearProgramBuilder lp = LinearProgram.builder();
    List<Variable> factors = lp.variables(degree + 1, NEGATIVE_INFINITY, POSITIVE_INFINITY);
    Variable distance = lp.variable("distance").atLeast(0);
    lp.minimize().add(1, distance);
    for (int k = 0; k <= 60; k++) {
      double t = k / 60.0;
      double[] powers =
          IntStream.rangeClosed(0, degree).mapToDouble(p -> StrictMath.pow(from + t, p)).toArray();
      lp.constraint().add(powers, factors).add(-1, distance).atMost(Math.abs(t - 0.4));
      lp.constraint().add(powers, factors).add(1, distance).atLeast(Math.abs(t - 0.4));
    }
    return lp.build();
  }

  private static double rounded(double number, int digits) {
    return Double.parseDouble(new BigDecimal(number, new MathContext(digits)).toString());
  }
}
