package org.pivotlab.experiments.internal;

import java.util.List;

/** What configurations are compared by, and what a failure costs in it. */
enum Measure {
  TIME("time", "seconds", 0.01, 1.1),
  ITERATIONS("iterations", "iterations", 10, 1);

  final String noun;
  final String column;
  final double shift;

  /** A run wins only if it is better by more than this factor. */
  final double margin;

  Measure(String noun, String column, double shift, double margin) {
    this.noun = noun;
    this.column = column;
    this.shift = shift;
    this.margin = margin;
  }

  /**
   * A failed run is charged the time limit; and twice the most iterations that any configuration
   * made on the instance, plus the shift.
   */
  double charge(Run run, List<Run> instance, Plan plan) {
    if (run.solved()) {
      return run.number(column);
    }
    return this == TIME
        ? Math.max(plan.timeLimitSeconds(), run.number(column))
        : 2 * instance.stream().mapToDouble(other -> other.number(column)).max().orElse(0) + shift;
  }
}
