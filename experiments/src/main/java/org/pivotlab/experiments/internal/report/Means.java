package org.pivotlab.experiments.internal.report;

import java.util.Arrays;

/** The means by which solvers are compared. */
public final class Means {
  private Means() {}

  /**
   * The geometric mean of the values plus a shift, less the shift, which keeps tiny values from
   * dominating.
   */
  public static double shiftedGeometric(double[] values, double shift) {
    return Math.exp(
            Arrays.stream(values)
                .map(value -> Math.log(value + shift))
                .average()
                .orElse(Double.NaN))
        - shift;
  }
}
