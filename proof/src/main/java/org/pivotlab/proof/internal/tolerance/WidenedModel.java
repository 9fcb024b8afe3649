package org.pivotlab.proof.internal.tolerance;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.FarBounds;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.proof.internal.DoubleDoubleVertex;
import org.pivotlab.proof.internal.PrecisionBoosting;

/**
 * The answer of a model whose rows are all a little wider. Equations that were dependent until they
 * were rounded then count as dependent again. As written, they let the rounding errors act as one
 * more constraint, which misleads the simplex method and is not what their author meant.
 */
final class WidenedModel {
  /** A share of each row's numbers that covers data of nine digits. */
  private static final double WIDTH = 2e-8;

  /** What such data leave of an entry that should cancel, after some steps of elimination. */
  private static final double NOISE = 10 * WIDTH;

  /** Values below this are ordinary, so a claim that does not rule them out is worth nothing. */
  private static final double LEAST_RADIUS = 1e4;

  private final Problem problem;
  private final FarBounds farBounds;
  private final PrecisionBoosting boosting;
  private final long budget;
  private final WorkLimit workLimit;

  WidenedModel(Problem problem, PrecisionBoosting boosting, long budget, WorkLimit workLimit) {
    this.problem = problem;
    farBounds = new FarBounds(problem);
    this.boosting = boosting;
    this.budget = budget;
    this.workLimit = workLimit;
  }

  /**
   * From a basis of the model. Empty if no verdict is found. An infeasible answer is proved, or has
   * its caveat.
   */
  Optional<Answer> solve(BasisStatus[] start) {
    Problem open = farBounds.leftOut();
    Answer found = solve(open, open.restingStatuses(start));
    if (farBounds.areBrokenBy(found, NOISE)) {
      // A ray within nearer bounds is one of the model too, and is found without large values.
      Problem near = farBounds.movedTo(LEAST_RADIUS);
      BasisStatus[] statuses = found.statuses;
      found =
          found.status == Status.UNBOUNDED ? solve(near, near.restingStatuses(statuses)) : found;
      found =
          found.status == Status.UNBOUNDED
              ? found
              : solve(problem, problem.restingStatuses(statuses));
    }
    System.arraycopy(
        problem.restingStatuses(found.statuses), 0, found.statuses, 0, found.statuses.length);
    return Optional.of(found).filter(answer -> answer.status.isVerdict());
  }

  private Answer solve(Problem narrow, BasisStatus[] start) {
    PrecisionBoosting wider = boosting.forProblem(withWiderRows(narrow));
    Answer claim = wider.cleanUp(start, NOISE);
    Answer truth = wider.prove(claim, budget).withoutExact();
    if (claim.status == Status.INFEASIBLE && truth.status != Status.INFEASIBLE) {
      return ifInfeasibleButForRounding(claim).orElse(truth);
    }
    // The answer is given with a caveat, so one that holds within the tolerances of doubles will
    // do.
    boolean onlyNoise =
        truth.status == Status.NUMERICAL_FAILURE
            || (truth.status == Status.UNBOUNDED && RayGain.isNegligible(problem, truth));
    boolean stands =
        claim.status == Status.OPTIMAL
            ? onlyNoise
            : claim.status == Status.UNBOUNDED
                && claim.ray.length > 0
                && truth.status != Status.UNBOUNDED;
    Answer found = stands ? claim : truth;
    return found.status == Status.OPTIMAL ? withRowsOf(narrow, found) : found;
  }

  private static Problem withWiderRows(Problem problem) {
    double[] ones = new double[problem.columnCount()];
    Arrays.fill(ones, 1);
    double[] sizes = problem.matrix().termsOfRows(ones);
    double[] lower = problem.rowLower.clone();
    double[] upper = problem.rowUpper.clone();
    for (int i = 0; i < sizes.length; i++) {
      double width = WIDTH * (sizes[i] + Math.abs(Problem.rightHandSide(lower[i], upper[i])));
      lower[i] -= width;
      upper[i] += width;
    }
    return problem.withRowBounds(lower, upper);
  }

  /**
   * A claim of infeasibility whose Farkas row {@code y'A} would be a proof if its entries that
   * cancel to seven digits were zero. Only very large values can make use of those entries, and the
   * caveat says how large.
   */
  private Optional<Answer> ifInfeasibleButForRounding(Answer claim) {
    Problem wide = withWiderRows(problem);
    double[] y = claim.multipliers.clone();
    Arrays.setAll(
        y, i -> Double.isFinite(y[i] > 0 ? wide.rowLower[i] : wide.rowUpper[i]) ? y[i] : 0);
    double margin =
        IntStream.range(0, y.length)
            .filter(i -> y[i] != 0)
            .mapToDouble(i -> y[i] * (y[i] > 0 ? wide.rowLower[i] : wide.rowUpper[i]))
            .sum();
    double noise = NOISE * Arrays.stream(y).map(Math::abs).max().orElse(0);
    double leftover = 0;
    DMatrixSparseCSC matrix = problem.matrix().columns();
    for (int j = 0; j < matrix.numCols; j++) {
      double entry = 0;
      double size = 0;
      for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
        entry += y[matrix.nz_rows[p]] * matrix.nz_values[p];
        size += Math.abs(matrix.nz_values[p]);
      }
      int side = entry > 0 ? 1 : -1;
      if (farBounds.isFar(j, side) && Math.abs(entry) <= noise * size) {
        leftover += Math.abs(entry);
      } else {
        margin -= entry * problem.bound(j, side);
      }
    }
    return margin > LEAST_RADIUS * leftover && leftover > 0
        ? Optional.of(claim.withCaveat(Caveats.infeasibleWithin(margin / leftover)))
        : Optional.empty();
  }

  /** The same basis solved under the model's own row bounds, if that misses the rows by less. */
  private Answer withRowsOf(Problem narrow, Answer found) {
    return DoubleDoubleVertex.of(narrow, narrow.restingStatuses(found.statuses), workLimit)
        .filter(vertex -> vertex.solveValues() && vertex.solveDuals())
        .map(vertex -> withinColumnBounds(vertex.answer(Status.OPTIMAL), narrow))
        .filter(
            answer ->
                RowViolation.at(problem, answer.values).amount()
                    <= RowViolation.at(problem, found.values).amount())
        .orElse(found);
  }

  private static Answer withinColumnBounds(Answer answer, Problem problem) {
    Arrays.setAll(answer.values, j -> withinBounds(problem, j, answer.values[j]));
    return answer;
  }

  private static double withinBounds(Problem problem, int column, double value) {
    return Doubles.constrainToRange(
        value, problem.columnLower[column], problem.columnUpper[column]);
  }
}
