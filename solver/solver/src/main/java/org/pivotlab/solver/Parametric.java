package org.pivotlab.solver;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.solver.internal.ParametricSearch;

/**
 * The optimum as a piecewise linear function of {@code t}, while the costs or the right-hand sides
 * move by {@code t} times a direction.
 *
 * @param segments in order of {@code t}, over the part of the interval that has an optimum;
 *     neighbours differ in slope
 * @param status {@link Status#OPTIMAL} if that part is the whole interval; else what the model is
 *     outside it, or why a solve stopped
 */
public record Parametric(ImmutableList<Segment> segments, Status status) {
  /**
   * A piece on which the optimum is linear.
   *
   * @param from where it begins
   * @param to where it ends
   * @param objective the optimum at {@code from}
   * @param slope the optimum's change per unit of {@code t}
   */
  public record Segment(double from, double to, double objective, double slope) {
    /** The optimum at a {@code t} within this piece. */
    public double objectiveAt(double t) {
      return objective + slope * (t - from);
    }
  }

  /** Moves the costs along a direction, given by column, for {@code t} in a finite interval. */
  public static Parametric ofCosts(
      Solver solver, LinearProgram model, double[] direction, double from, double to) {
    return new ParametricSearch(new Solver(solver.setup.withoutCutoff()), model, direction, true)
        .run(from, to);
  }

  /**
   * Moves both bounds of each row along a direction, given by row, for {@code t} in a finite
   * interval.
   */
  public static Parametric ofRightHandSides(
      Solver solver, LinearProgram model, double[] direction, double from, double to) {
    return new ParametricSearch(new Solver(solver.setup.withoutCutoff()), model, direction, false)
        .run(from, to);
  }

  /** The values of {@code t} at which the slope changes. */
  public ImmutableList<Double> breakpoints() {
    return segments.stream().skip(1).map(Segment::from).collect(toImmutableList());
  }
}
