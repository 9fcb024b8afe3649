package org.pivotlab.proof.internal;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.check.Allowances;
import org.pivotlab.core.internal.check.Check;
import org.pivotlab.core.internal.check.Evidence;
import org.pivotlab.core.internal.check.Finding;
import org.pivotlab.core.internal.check.RoundingErrors;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.FarBounds;
import org.pivotlab.core.internal.text.Decimals;
import org.pivotlab.core.strategy.Side;

/**
 * A problem in which rounding can create nothing. On the primal side each bound gives way by its
 * allowance, so rows that were meant to be dependent no longer cut each other. On the dual side
 * each column that can go far pays its allowance on the way, so no ray gains from rounding. Exact
 * rows and columns stay as they are.
 */
final class Widening {
  /** The share of an allowance that is taken, so that a point on the wider bound is within it. */
  private static final double INSIDE = 0.999;

  final Problem problem;
  private final RoundingErrors errors;

  /** The sides that are widened, each with the share of the user's tolerance that it takes too. */
  private final ImmutableMap<Side, Double> shares;

  private Widening(RoundingErrors errors, ImmutableMap<Side, Double> shares, Problem problem) {
    this.errors = errors;
    this.shares = shares;
    this.problem = problem;
  }

  static Widening none(RoundingErrors errors) {
    return new Widening(errors, ImmutableMap.of(), errors.problem);
  }

  boolean isNone() {
    return shares.isEmpty();
  }

  /** Whether a side takes any of the user's tolerance. */
  boolean isTolerant(Side side) {
    return shares.getOrDefault(side, 0.0) > 0;
  }

  boolean has(Side side) {
    return shares.containsKey(side);
  }

  /**
   * With a side widened too, and with the allowances at a finding's point. A tolerance is taken
   * only as far as it is needed. Its share at least quadruples, so that many conflicts take few
   * rounds.
   */
  Widening after(Finding finding, Optional<Side> side, Check check) {
    Map<Side, Double> next = new EnumMap<>(Side.class);
    next.putAll(shares);
    side.ifPresent(widened -> next.putIfAbsent(widened, 0.0));
    if (finding.kind() == Finding.Kind.WITHIN_ALLOWANCES && finding.amount() > 0) {
      double needed = finding.amount() / (INSIDE * INSIDE);
      next.put(
          finding.side(),
          Math.min(1, Math.max(needed, 4 * shares.getOrDefault(finding.side(), 0.0))));
    }
    Widening moved = at(errors, next, finding.answer(), check);
    // Widths that rose as well as fell could lead back and forth between two optima.
    return side.isPresent() ? moved : moved.within(this);
  }

  private Widening within(Widening other) {
    double[] cost = new double[problem.columnCount()];
    Arrays.setAll(
        cost, j -> (Math.abs(shift(j)) < Math.abs(other.shift(j)) ? this : other).problem.cost[j]);
    return new Widening(
        errors,
        shares,
        problem
            .withBounds(
                (j, side) ->
                    (width(j, side) < other.width(j, side) ? this : other).problem.bound(j, side))
            .with(problem.matrix(), cost));
  }

  /** The same sides of another problem, and the dual side too. */
  Widening movedTo(RoundingErrors other, Answer answer, Check check) {
    Map<Side, Double> next = new EnumMap<>(Map.of(Side.DUAL, 0.0));
    next.putAll(shares);
    return at(other, next, answer, check);
  }

  private static Widening at(
      RoundingErrors errors, Map<Side, Double> next, Answer answer, Check check) {
    Problem given = errors.problem;
    // A Farkas vector is no set of duals.
    double[] y =
        answer.status == Status.INFEASIBLE ? new double[given.rowCount()] : answer.multipliers;
    Allowances allowed = new Allowances(errors, answer.values, y, true, 1);
    Problem wide = given;
    if (next.containsKey(Side.PRIMAL)) {
      double tolerance = next.get(Side.PRIMAL) * check.rowTolerance();
      wide =
          given.withBounds(
              (j, side) ->
                  given.bound(j, side)
                      + side
                          * INSIDE
                          * (allowed.ofBound(j, side) + (j < given.columnCount() ? 0 : tolerance)));
    }
    if (next.containsKey(Side.DUAL)) {
      double tolerance = next.get(Side.DUAL) * check.costTolerance();
      FarBounds far = new FarBounds(given);
      double[] cost = given.cost.clone();
      for (int j = 0; j < cost.length; j++) {
        int way = (far.isFar(j, 1) ? 1 : 0) - (far.isFar(j, -1) ? 1 : 0);
        cost[j] += way * INSIDE * (allowed.ofCost(j) + tolerance);
      }
      wide = wide.with(given.matrix(), cost);
    }
    return new Widening(errors, ImmutableMap.copyOf(next), wide);
  }

  /**
   * Whether this widening differs so much from another that the check, lenient as it is, would
   * judge a basis otherwise.
   */
  boolean isFarFrom(Widening other) {
    Problem given = errors.problem;
    return IntStream.range(0, given.variableCount())
        .anyMatch(
            j ->
                areApart(width(j, -1), other.width(j, -1))
                    || areApart(width(j, 1), other.width(j, 1))
                    || areApart(Math.abs(shift(j)), Math.abs(other.shift(j))));
  }

  private static boolean areApart(double one, double other) {
    return Math.max(one, other) > Check.LENIENT * Math.min(one, other);
  }

  private double width(int variable, int side) {
    double bound = errors.problem.bound(variable, side);
    return Double.isFinite(bound) ? side * difference(problem.bound(variable, side), bound) : 0;
  }

  private double shift(int variable) {
    return variable < problem.columnCount()
        ? difference(problem.cost[variable], errors.problem.cost[variable])
        : 0;
  }

  /** As decimals, which is how a vertex reads them. */
  private static double difference(double one, double other) {
    return one == other ? 0 : one - other + (Decimals.residue(one) - Decimals.residue(other));
  }

  /**
   * Evidence about this problem, as it bears on the given one. The optimum is that of the same
   * basis under the given bounds and costs, so it gains nothing from the widening.
   */
  Evidence narrowed(Evidence wide) {
    if (isNone()) {
      return wide;
    }
    Answer answer = wide.answer();
    double[] belowUpper = wide.belowUpper().clone();
    double[] aboveLower = wide.aboveLower().clone();
    double[] d = wide.reducedCosts().clone();
    double minimum = answer.minimum(problem);
    double margin = answer.margin;
    for (int j = 0; j < belowUpper.length; j++) {
      belowUpper[j] -= width(j, 1);
      aboveLower[j] -= width(j, -1);
      if (j < answer.values.length) {
        minimum -= shift(j) * answer.values[j];
        margin += answer.ray.length == 0 ? 0 : shift(j) * answer.ray[j];
      }
      if (answer.status == Status.OPTIMAL) {
        int side = d[j] > 0 ? -1 : 1;
        minimum += wide.room(j, side) == 0 ? Math.abs(d[j]) * width(j, side) : 0;
        d[j] -= shift(j);
      }
    }
    return new Evidence(
        answer.withMinimum(minimum).withMargin(margin), belowUpper, aboveLower, d, wide.ray());
  }
}
