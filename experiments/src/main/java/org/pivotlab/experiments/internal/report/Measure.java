package org.pivotlab.experiments.internal.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.pivotlab.experiments.internal.plan.Plan;
import org.pivotlab.experiments.internal.results.Run;

/** What configurations are compared by, and what a failure costs in it. */
public enum Measure {
  TIME("time", "seconds", "time (ms)", 1e3, 2, 0.01, 1.1),
  ITERATIONS("iterations", "iterations", "iterations", 1, 1, 10, 1),
  WORK("work", "work", "work (M)", 1e-6, 3, 1e5, 1);

  final String noun;
  public final String column;
  final String heading;
  private final double toShownUnit;
  private final int decimals;
  final double shift;

  /** A run wins only if it is better by more than this factor. */
  final double margin;

  Measure(
      String noun,
      String column,
      String heading,
      double toShownUnit,
      int decimals,
      double shift,
      double margin) {
    this.noun = noun;
    this.column = column;
    this.heading = heading;
    this.toShownUnit = toShownUnit;
    this.decimals = decimals;
    this.shift = shift;
    this.margin = margin;
  }

  double shown(double value) {
    return toShownUnit * value;
  }

  /** In the unit of the heading. */
  String text(double value) {
    return new BigDecimal(toShownUnit * value)
        .setScale(decimals, RoundingMode.HALF_UP)
        .toPlainString();
  }

  /**
   * A failed run is charged the time limit; and of a count, twice the most of the two runs that are
   * compared, plus the shift.
   */
  double charge(Run run, Run rival, Plan plan) {
    if (run.solved()) {
      return run.number(column);
    }
    return this == TIME
        ? Math.max(plan.timeLimitSeconds(), run.number(column))
        : 2 * Math.max(run.number(column), rival.number(column)) + shift;
  }
}
