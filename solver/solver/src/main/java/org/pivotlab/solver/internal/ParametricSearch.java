package org.pivotlab.solver.internal;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Doubles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Certificate;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.solver.IncrementalSolver;
import org.pivotlab.solver.Parametric;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;

/**
 * Traces a convex or concave piecewise linear optimum by Eisner and Severance's method. Each solve
 * gives a tangent. Where two tangents meet, a solve either confirms a breakpoint or gives a tangent
 * between them. Degeneracy does not matter to it, and every point that it reports is a verified
 * optimum.
 */
public final class ParametricSearch {
  /** Objectives, and slopes, that differ by less than this share of their terms are the same. */
  private static final double SAME = 1e-13;

  private static final int MOST_MOVES = 1000;

  private final IncrementalSolver solver;
  private final LinearProgram model;
  private final double[] direction;
  private final boolean ofCosts;
  private final List<Parametric.Segment> segments = new ArrayList<>();
  private Status status = Status.OPTIMAL;

  /**
   * The terms are those of the slope. Those of the objective are as its numbers move with {@code
   * t}.
   */
  private record Tangent(
      double t, double objective, double slope, double slopeTerms, double objectiveTerms) {
    double at(double other) {
      return objective + slope * (other - t);
    }
  }

  public ParametricSearch(Solver solver, LinearProgram model, double[] direction, boolean ofCosts) {
    checkArgument(
        direction.length == (ofCosts ? model.columnCount() : model.rowCount())
            && Arrays.stream(direction).allMatch(Double::isFinite),
        "the direction needs one finite number for each %s",
        ofCosts ? "column" : "row");
    this.solver = solver.incremental(model);
    this.model = model;
    this.direction = direction.clone();
    this.ofCosts = ofCosts;
  }

  public Parametric run(double from, double to) {
    checkArgument(
        Double.isFinite(to - from) && from <= to, "the interval must be finite and not empty");
    Tangent first = nearestOptimum(from, to);
    Tangent last = first == null ? null : nearestOptimum(to, first.t);
    if (first != null && last != null) {
      trace(first, last);
    }
    return new Parametric(ImmutableList.copyOf(segments), status);
  }

  /**
   * Moves from {@code t} towards a limit, each time to where the last certificate ceases to hold.
   */
  private @Nullable Tangent nearestOptimum(double start, double limit) {
    double t = start;
    for (int moves = 0; moves < MOST_MOVES; moves++) {
      Solution solution = solveAt(t);
      if (solution.status() == Status.OPTIMAL) {
        return tangent(t, solution);
      }
      status = solution.status();
      double change = expiry(solution);
      // Rounding may leave t just short of where the certificate expires, so each move goes a
      // little further.
      double least = Math.scalb(Math.max(Math.ulp(t), Math.ulp(start)), Math.min(moves, 20));
      double next = t + (Math.abs(change) < least ? Math.copySign(least, limit - t) : change);
      if (Math.abs(next - limit) <= SAME * (Math.abs(start) + Math.abs(limit)) && t != limit) {
        next = limit;
      }
      if (!((next - t) * (limit - t) > 0 && Math.abs(next - t) <= Math.abs(limit - t))) {
        return null;
      }
      t = next;
    }
    status = Status.NUMERICAL_FAILURE;
    return null;
  }

  /**
   * The change of {@code t} at which a ray stops improving, or a Farkas row can be met; NaN if
   * none.
   */
  private double expiry(Solution solution) {
    Certificate certificate = solution.certificate().orElse(null);
    LinearProgram moved = solution.model();
    if (ofCosts && certificate instanceof Certificate.Unbounded unbounded) {
      return -sum(j -> moved.cost(j) * unbounded.ray().get(j))
          / sum(j -> direction[j] * unbounded.ray().get(j));
    }
    if (ofCosts || !(certificate instanceof Certificate.Infeasible infeasible)) {
      return Double.NaN;
    }
    double[] y = infeasible.farkas().toArray();
    double margin = sum(i -> finite(y[i] * (y[i] > 0 ? moved.rowLower(i) : moved.rowUpper(i))));
    for (int j = 0; j < moved.columnCount(); j++) {
      double entry = Problem.of(moved).matrix().dot(j, y);
      margin -= finite(entry * (entry > 0 ? moved.columnUpper(j) : moved.columnLower(j)));
    }
    return -margin / sum(i -> y[i] * direction[i]);
  }

  private static double finite(double term) {
    return Double.isFinite(term) ? term : 0;
  }

  private void trace(Tangent first, Tangent last) {
    Deque<Tangent> ahead = new ArrayDeque<>(List.of(last));
    Tangent left = first;
    while (!ahead.isEmpty()) {
      Tangent right = ahead.peek();
      if (touches(left, right)) {
        append(left, left.t, right.t);
      } else if (touches(right, left)) {
        append(right, left.t, right.t);
      } else {
        double t =
            Doubles.constrainToRange(
                left.t + (right.at(left.t) - left.objective) / (left.slope - right.slope),
                left.t,
                right.t);
        Solution solution = solveAt(t);
        if (solution.status() != Status.OPTIMAL) {
          status = solution.status();
          return;
        }
        Tangent middle = tangent(t, solution);
        if (t > left.t && t < right.t && !touches(left, middle)) {
          ahead.push(middle);
          continue;
        }
        append(left, left.t, t);
        append(right, t, right.t);
      }
      left = ahead.pop();
    }
  }

  private static boolean touches(Tangent line, Tangent point) {
    return Math.abs(line.at(point.t) - point.objective)
        <= SAME
            * (line.objectiveTerms + point.objectiveTerms + line.slopeTerms * Math.abs(point.t));
  }

  private void append(Tangent line, double from, double to) {
    Parametric.Segment before = Iterables.getLast(segments, null);
    if (before != null
        && (from == to || Math.abs(before.slope() - line.slope) <= SAME * line.slopeTerms)) {
      segments.set(
          segments.size() - 1,
          new Parametric.Segment(before.from(), to, before.objective(), before.slope()));
    } else {
      if (before != null && before.from() == before.to()) {
        segments.clear();
      }
      segments.add(new Parametric.Segment(from, to, line.at(from), line.slope + 0.0));
    }
  }

  private Tangent tangent(double t, Solution solution) {
    IntToDoubleFunction rate = k -> direction[k] * (ofCosts ? solution.value(k) : solution.dual(k));
    double slopeTerms = sum(k -> Math.abs(rate.applyAsDouble(k)));
    return new Tangent(
        t,
        solution.objective(),
        sum(rate),
        slopeTerms,
        Math.abs(solution.objective())
            + Math.abs(model.objectiveConstant())
            + slopeTerms * Math.abs(t));
  }

  private double sum(IntToDoubleFunction term) {
    return IntStream.range(0, direction.length).mapToDouble(term).sum();
  }

  private Solution solveAt(double t) {
    for (int k = 0; k < direction.length; k++) {
      if (direction[k] != 0 && ofCosts) {
        solver.setCost(k, moved(model.cost(k), t * direction[k]));
      } else if (direction[k] != 0) {
        solver.setRowBounds(
            k,
            moved(model.rowLower(k), t * direction[k]),
            moved(model.rowUpper(k), t * direction[k]));
      }
    }
    return solver.solution();
  }

  /**
   * At a breakpoint a number often cancels, and the sign of what rounding leaves must not decide
   * the verdict.
   */
  private static double moved(double value, double change) {
    return Math.abs(value + change) < 1e-13 * Math.abs(change) ? 0 : value + change;
  }
}
