package org.pivotlab.explain.internal.dictionary;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Whether an optimal dictionary's point is the only optimum. A reduced cost of zero does not settle
 * that, since its step may be degenerate.
 */
public final class Uniqueness {
  private Uniqueness() {}

  /** A sentence on another optimum; empty if there is none. */
  public static Optional<String> otherOptimum(ExactDictionary optimal) {
    for (int variable : level(optimal)) {
      for (int direction : new int[] {1, -1}) {
        Optional<String> found =
            optimal.canMove(variable, direction)
                ? move(optimal.copy(), variable, direction)
                : Optional.empty();
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private static List<Integer> level(ExactDictionary d) {
    return d.nonbasic.stream()
        .filter(j -> ObjectiveRow.USERS.improving(d, j) == 0)
        .sorted()
        .toList();
  }

  /**
   * Moves a variable as far as it goes on the optimal face, by Bland's rule, and stops at the first
   * step that has a length.
   */
  private static Optional<String> move(ExactDictionary d, int variable, int direction) {
    IntUnaryOperator way =
        j ->
            d.reducedCost(j, k -> k == variable ? BigFraction.of(direction) : BigFraction.ZERO)
                .signum();
    while (true) {
      int entering =
          level(d).stream().filter(j -> d.canMove(j, way.applyAsInt(j))).findFirst().orElse(NONE);
      if (entering == NONE) {
        return Optional.empty();
      }
      RatioTable.Line line =
          RatioTable.primal(d, ObjectiveRow.USERS, entering, way.applyAsInt(entering))
              .least()
              .orElse(null);
      String start =
          "The optimum is not unique: " + d.name(entering) + " has a reduced cost of 0, and ";
      if (line == null) {
        return Optional.of(start + "nothing blocks it, so a whole ray of points is optimal.");
      }
      if (line.variable() != entering) {
        d.pivot(d.rowOf(line.variable()), entering);
      }
      d.rest(line.variable(), line.atUpper());
      if (line.ratio().signum() > 0) {
        return Optional.of(
            start
                + "moving it leads to "
                + d.point()
                + ", which is optimal too, as is every point between.");
      }
    }
  }
}
