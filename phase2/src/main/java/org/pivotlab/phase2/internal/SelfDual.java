package org.pivotlab.phase2.internal;

import static java.lang.Double.POSITIVE_INFINITY;
import static java.util.Objects.requireNonNull;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.pivotlab.phase2.Outcome;
import org.pivotlab.phase2.Phase2Method;
import org.pivotlab.phase2.Simplex;

/**
 * Dantzig's parametric self-dual method. It lowers the {@code mu} of a {@link Homotopy} to zero and
 * keeps the basis optimal on the way: by a dual pivot where a value leaves its bounds, and by a
 * primal one where a reduced cost changes sign.
 */
final class SelfDual implements Phase2Method {
  /**
   * Added to each distance, as in Harris's test, so that of nearly tied ratios the larger pivot
   * wins.
   */
  private static final double SLACK = 1e-8;

  private final RandomGenerator random;
  private @Nullable DictionaryLines lines;
  private @Nullable Homotopy path;

  SelfDual(RandomGenerator random) {
    this.random = random;
  }

  @Override
  public void start(Simplex simplex) {
    lines = new DictionaryLines(simplex);
  }

  @Override
  public Outcome step(Simplex simplex) {
    DictionaryLines lines = requireNonNull(this.lines);
    path = path == null ? new Homotopy(simplex, random) : path;
    path.update();
    int first = NONE;
    double mu = 0;
    for (int j = 0; j < simplex.variableCount(); j++) {
      double needed = leastMu(simplex, lines, path, j);
      if (needed > mu) {
        first = j;
        mu = needed;
      }
    }
    if (first == NONE) {
      return lines.done();
    }
    if (mu == POSITIVE_INFINITY) {
      path =
          null; // Rounding, or a free variable that now pulls the other way, has broken the path.
      return Outcome.CONTINUE;
    }
    return simplex.rowOf(first) == NONE
        ? enter(simplex, lines, path, first, mu)
        : leave(simplex, lines, path, first, mu);
  }

  /** From which {@code mu} on a variable is within its bounds, or does not improve. */
  private static double leastMu(Simplex simplex, DictionaryLines lines, Homotopy path, int j) {
    boolean basic = simplex.rowOf(j) != NONE;
    int side = basic ? simplex.violation(simplex.rowOf(j)) : lines.improving(j);
    if (side == 0) {
      return 0;
    }
    double error =
        Math.abs(basic ? simplex.value(j) - lines.bound(j, side) : simplex.reducedCost(j));
    return error / Math.max(0, basic ? path.roomRate(j, side) : side * path.reducedCostRate(j));
  }

  private static Outcome leave(
      Simplex simplex, DictionaryLines lines, Homotopy path, int leaving, double mu) {
    int row = simplex.rowOf(leaving);
    int side = simplex.violation(row);
    lines.loadRow(row);
    int entering = NONE;
    double least = POSITIVE_INFINITY;
    for (int j = 0; j < simplex.variableCount(); j++) {
      double help = lines.help(j);
      if (help != 0) {
        double distance =
            Math.signum(help) * (simplex.reducedCost(j) + mu * path.reducedCostRate(j));
        double ratio = (Math.max(0, distance) + SLACK) / Math.abs(help);
        entering = ratio < least ? j : entering;
        least = Math.min(least, ratio);
      }
    }
    if (entering == NONE) {
      return lines.infeasible(row);
    }
    if (simplex.pivot(entering, row, side > 0)) {
      path.rest(leaving, side);
    }
    return Outcome.CONTINUE;
  }

  private Outcome enter(
      Simplex simplex, DictionaryLines lines, Homotopy path, int entering, double mu) {
    int direction = lines.improving(entering);
    lines.loadColumn(entering);
    int leaving = NONE;
    int side = 0;
    double least = POSITIVE_INFINITY;
    for (int row = NONE; row < simplex.rowCount(); row++) {
      int j = row == NONE ? entering : simplex.basicVariable(row);
      double change = row == NONE ? direction : lines.approach(row, direction);
      int way = (int) Math.signum(change);
      double room =
          way == 0
              ? POSITIVE_INFINITY
              : way * (lines.bound(j, way) - simplex.value(j)) + mu * path.roomRate(j, way);
      double ratio = (Math.max(0, room) + SLACK) / Math.abs(change);
      if (ratio < least) {
        leaving = j;
        side = way;
        least = ratio;
      }
    }
    if (leaving == NONE) {
      this.path = null;
      return lines.ray(entering);
    }
    if (leaving == entering
        ? simplex.flip(entering)
        : simplex.pivot(entering, simplex.rowOf(leaving), side > 0)) {
      path.rest(leaving, side);
    }
    return Outcome.CONTINUE;
  }
}
