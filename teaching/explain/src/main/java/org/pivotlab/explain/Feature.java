package org.pivotlab.explain;

import java.util.Arrays;
import org.pivotlab.core.internal.text.Labels;
import org.pivotlab.explain.internal.document.Inline;

/**
 * What an exercise can be asked to show. Without one of the verdicts among its features, it has one
 * optimum.
 */
public enum Feature {
  /** The origin is not feasible. */
  PHASE1,
  /** Some pivot is. */
  DEGENERATE,
  UNBOUNDED,
  INFEASIBLE,
  MULTIPLE_OPTIMA,
  /** DP1 takes fewer pivots than SP1, even without those that drive out artificials. */
  DP1_SHORTER;

  public static Feature of(String label) {
    return Arrays.stream(values())
        .filter(feature -> Labels.of(feature).equals(label))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "unknown feature '"
                        + label
                        + "'; the known ones are "
                        + Inline.list(Arrays.stream(values()).map(Labels::of))));
  }
}
