package org.pivotlab.proof.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * Sensitivity ranges (Chvatal, chapter 10): the changes {@code t} of one cost under which {@code d
 * + t alpha} keeps its signs, or of one right-hand side under which {@code x_B + t inverse(B) e_i}
 * keeps its bounds. A rate counts however small it is, so it is computed in double-double
 * arithmetic or, where that fails, exactly.
 */
public final class BasisRanges {
  private final WorkLimit workLimit = new WorkLimit(null);
  private final Optional<DoubleDoubleVertex> precise;
  private final Supplier<ExactVertex> exact;

  /** The change that the ratio test under way still allows. */
  private double down;

  private double up;

  /**
   * How far a number of the minimisation may fall, as a negative change, and how far it may rise.
   */
  public record Change(double down, double up) {}

  public BasisRanges(LinearProgram model, Basis basis) {
    Problem problem = Problem.of(model);
    BasisStatus[] statuses = Statuses.of(basis);
    precise =
        PrecisionBoosting.isSmallAndBadlyScaled(problem)
            ? Optional.empty()
            : interruptibly(
                () ->
                    DoubleDoubleVertex.of(problem, statuses, workLimit)
                        .map(DoubleDoubleVertex::careful)
                        .filter(vertex -> vertex.solveValues() && vertex.solveDuals()));
    exact = Suppliers.memoize(() -> ExactVertex.of(problem, statuses, workLimit).repaired());
  }

  public Change ofCost(int column) {
    return range(
        vertex -> {
          Vertex.Rates keepSign =
              (j, rate) -> {
                for (int side = -1; side <= 1; side += 2) {
                  if (vertex.canMove(j, side)) {
                    keepNonNegative(side * vertex.reducedCost(j), side * rate);
                  }
                }
              };
          if (vertex.isBasic(column)) {
            return vertex.row(column, keepSign);
          }
          keepSign.accept(column, 1);
          return true;
        });
  }

  /** For the tight bound of a row. */
  public Change ofRightHandSide(int row) {
    return range(
        vertex ->
            vertex.column(
                vertex.problem.columnCount() + row,
                (j, rate) -> {
                  keepNonNegative(vertex.distanceToBound(j, -1), rate);
                  keepNonNegative(vertex.distanceToBound(j, 1), -rate);
                }));
  }

  private Change range(Predicate<Vertex> ratioTest) {
    down = NEGATIVE_INFINITY;
    up = POSITIVE_INFINITY;
    interruptibly(() -> precise.filter(ratioTest).isPresent() || ratioTest.test(exact.get()));
    return new Change(down, up);
  }

  /** Limits the change {@code t} so that {@code distanceToBound + t rate} stays non-negative. */
  private void keepNonNegative(double distanceToBound, double rate) {
    double limit = -Math.max(0, distanceToBound) / rate;
    if (rate > 0) {
      down = Math.max(down, limit);
    } else {
      up = Math.min(up, limit);
    }
  }

  private static <T> T interruptibly(Supplier<T> work) {
    try {
      return work.get();
    } catch (SolveStopped stopped) {
      throw new CancellationException("the thread was interrupted");
    }
  }
}
