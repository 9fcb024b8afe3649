package org.pivotlab.experiments.internal.plan;

import java.util.Arrays;
import java.util.Locale;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.SolverBuilder;

/** A choice that a study can vary. Its lower-case name is its column in the results. */
public enum Dimension {
  PHASE1("phase1"),
  PHASE2("phase2"),
  PRICING("pricing"),
  RATIO_TEST("ratioTest"),
  DUAL_PRICING("dualPricing"),
  DUAL_RATIO_TEST("dualRatioTest"),
  MATRIX("matrix"),
  CRASH("crash"),
  ALGORITHM("algorithm");

  /** Its key in {@link Solution#strategies}. */
  public final String key;

  Dimension(String key) {
    this.key = key;
  }

  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }

  public SolverBuilder apply(SolverBuilder builder, String value) {
    return switch (this) {
      case PHASE1 -> builder.phase1(value);
      case PHASE2 -> builder.phase2(value);
      case PRICING -> builder.pricing(value);
      case RATIO_TEST -> builder.ratioTest(value);
      case DUAL_PRICING -> builder.dualPricing(value);
      case DUAL_RATIO_TEST -> builder.dualRatioTest(value);
      case ALGORITHM -> builder.algorithm(Algorithm.ofLabel(value));
      case CRASH -> builder.crash(value);
      case MATRIX ->
          builder.matrix(
              Arrays.stream(MatrixBackend.values())
                  .filter(matrix -> matrix.label().equals(value))
                  .findFirst()
                  .orElseThrow(
                      () ->
                          new IllegalArgumentException(
                              "unknown matrix back end '"
                                  + value
                                  + "'; the known ones are dense, sparse")));
    };
  }
}
