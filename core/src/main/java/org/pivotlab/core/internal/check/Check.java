package org.pivotlab.core.internal.check;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.FarBounds;
import org.pivotlab.core.strategy.Side;

/**
 * Says what some {@link Evidence} proves, in the problem's own units and within its {@link
 * Allowances}.
 *
 * <p>A value that is past its column's bound is put on it, and a multiplier of a row that is not
 * tight is set to zero. The rows and the reduced costs must then bear that change. Some allowance
 * must cover it too, so exact numbers excuse nothing.
 *
 * @param factor what the allowances of a point are multiplied by, and those that a Farkas vector or
 *     a ray must beat are divided by
 * @param rowTolerance what the user adds to the allowance of each row
 * @param costTolerance likewise for each reduced cost
 */
public record Check(
    RoundingErrors errors, double factor, double rowTolerance, double costTolerance) {
  /**
   * The allowances depend on the point. Numbers that were found under those of another point get
   * this {@link #factor} in their favour.
   */
  public static final double LENIENT = 2;

  /** With no tolerance. */
  public Check(RoundingErrors errors, double factor) {
    this(errors, factor, 0, 0);
  }

  public boolean passes(Evidence evidence) {
    return of(evidence).holds();
  }

  /** The evidence must be of a verdict. */
  public Finding of(Evidence evidence) {
    return switch (evidence.answer().status) {
      case INFEASIBLE -> farkas(evidence);
      case UNBOUNDED -> ray(evidence);
      default -> point(evidence);
    };
  }

  private Finding point(Evidence evidence) {
    Answer answer = evidence.answer();
    Allowances allowed = new Allowances(errors, answer.values, answer.multipliers, true, factor);
    Problem.BySide allowance = withTolerance(allowed::ofBound);
    double[] moves = movesOntoBounds(evidence::room, allowance);
    Problem.BySide room = (j, side) -> evidence.room(j, side) - side * moves[j];
    int violated = firstViolated(room, allowance, moves);
    if (violated != NONE) {
      return Finding.wrong(answer, violated, "is violated");
    }
    double[] x = answer.values.clone();
    for (int j = 0; j < x.length; j++) {
      x[j] = moves[j] == 0 ? x[j] : errors.problem.bound(j, moves[j] < 0 ? 1 : -1);
    }
    if (answer.status != Status.OPTIMAL) {
      return Finding.proved(answer.withNumbers(x, answer.multipliers, answer.ray));
    }
    // How far each variable is from being tight.
    Problem.BySide slack = (j, side) -> room.of(j, side) - allowance.of(j, side);
    double[] d = withoutIdleMultipliers(evidence.reducedCosts(), slack, costTolerance);
    int uncovered = firstUncovered(evidence.reducedCosts(), d, allowed);
    if (uncovered != NONE) {
      return Finding.wrong(answer, uncovered, "has a dual although it is not tight on that side");
    }
    double minimum = answer.minimum(errors.problem);
    for (int j = 0; j < x.length; j++) {
      minimum += d[j] * moves[j];
      if (d[j] != 0
          && !(slack.of(j, sideOf(d[j])) <= 0)
          && !(Math.abs(d[j]) <= allowed.ofCost(j) + costTolerance)) {
        return Finding.wrong(answer, j, "could still improve the objective");
      }
    }
    Answer optimum =
        answer
            .withNumbers(x, Arrays.copyOfRange(d, x.length, d.length), answer.ray)
            .withMinimum(minimum);
    return errors.any() ? sensitivity(optimum, d, slack) : Finding.proved(optimum);
  }

  /**
   * To first order, the allowances move an optimum by their sum, each times its price: the
   * multiplier of a bound, or the value of a column. Where rounding makes dependent rows or columns
   * independent, some price is near the inverse of the error, and the sum is as large as the
   * objective. With each allowance at half the digits of its terms, the sum shows that early.
   */
  private Finding sensitivity(Answer optimum, double[] d, Problem.BySide slack) {
    double[] x = optimum.values;
    Allowances allowed = new Allowances(errors, x, optimum.multipliers, true, 1);
    double ofBounds = 0;
    double ofCosts = 0;
    double atHalfTheDigits = 0;
    double ofEntries = 0;
    for (int j = 0; j < d.length; j++) {
      if (d[j] != 0 && slack.of(j, sideOf(d[j])) <= 0) {
        double allowance = allowed.ofBound(j, sideOf(d[j]));
        ofBounds += Math.abs(d[j]) * allowance;
        ofEntries += Math.abs(d[j]) * allowed.ofEntries(j);
        atHalfTheDigits +=
            Math.abs(d[j]) * coarse(allowance, allowed.termsOfBound(j, sideOf(d[j])));
      }

      double allowance = j < x.length && x[j] != 0 ? allowed.ofCost(j) : 0;
      if (allowance > 0) {
        ofCosts += Math.abs(x[j]) * allowance;
        atHalfTheDigits += Math.abs(x[j]) * coarse(allowance, allowed.termsOfCost(j));
      }
    }
    double size = Math.max(Math.abs(optimum.minimum(errors.problem)), errors.costUnit());
    double gain = ofBounds + ofCosts > 0 ? (ofBounds + ofCosts) / size : 0;
    // Values can be so large that the cap on the allowances hides what the entries' errors do.
    boolean isSingular =
        gain > 1 || (ofEntries > size && new FarBounds(errors.problem).isAnyFar(x));
    return atHalfTheDigits <= size && !isSingular
        ? Finding.of(Finding.Kind.PROVED, optimum, "", Side.PRIMAL, gain)
        : Finding.of(
            isSingular ? Finding.Kind.SINGULAR : Finding.Kind.SENSITIVE,
            optimum,
            "the optimum rests on the rounding of the model's numbers",
            ofBounds >= ofCosts ? Side.PRIMAL : Side.DUAL,
            gain);
  }

  private static double coarse(double allowance, double terms) {
    return Math.sqrt(allowance * Math.max(terms, allowance / Rounding.COARSEST));
  }

  /**
   * The reduced costs {@code d} of a Farkas vector have {@code d'z = 0} at every point {@code z},
   * with its activities. The margin is by how much the bounds keep that sum above zero.
   */
  private Finding farkas(Evidence evidence) {
    Answer answer = evidence.answer();
    int n = answer.values.length;
    double[] d =
        withoutIdleMultipliers(
            evidence.reducedCosts(), (j, side) -> evidence.room(j, side) - Double.MAX_VALUE, 0);
    double[] y = Arrays.copyOfRange(d, n, d.length);
    double unit = largest(y);
    Allowances cancelled = new Allowances(errors, answer.values, divided(y, unit), false, factor);
    double margin = 0;
    double terms = 0;
    double allowed = 0;
    double tolerated = 0;
    for (int j = 0; j < d.length; j++) {
      double room = d[j] == 0 ? 0 : evidence.room(j, sideOf(d[j]));
      if (d[j] == 0) {
        continue;
      }
      if (j < n && room > 0 && Math.abs(d[j]) <= unit * cancelled.ofCost(j)) {
        // The entry counts as zero, so the margin must not owe anything to it.
        margin -= Math.max(0, d[j] * answer.values[j]);
        continue;
      }
      if (room == POSITIVE_INFINITY) {
        return Finding.wrong(answer, j, "can satisfy the combined row");
      }
      margin -= Math.abs(d[j]) * room;
      terms += Math.abs(d[j] * room);
      allowed += Math.abs(d[j]) * cancelled.ofBound(j, sideOf(d[j]));
      tolerated += j < n ? 0 : Math.abs(d[j]) * rowTolerance;
    }
    return contest(
        answer.withNumbers(answer.values, y, answer.ray).withMargin(margin),
        Allowances.DOUBLES * terms,
        allowed,
        tolerated,
        Side.PRIMAL,
        "the combined row can be satisfied");
  }

  /** A ray is a point of the problem whose finite bounds are all zero. */
  private Finding ray(Evidence evidence) {
    Answer answer = evidence.answer();
    Problem problem = errors.problem;
    double unit = largest(answer.ray);
    double[] rates = evidence.ray();
    Allowances allowed =
        new Allowances(errors, divided(answer.ray, unit), answer.multipliers, true, factor);
    Problem.BySide room =
        (j, side) -> Double.isFinite(problem.bound(j, side)) ? -side * rates[j] : POSITIVE_INFINITY;
    Problem.BySide allowance = (j, side) -> unit * allowed.alongRay(j);
    double[] moves = movesOntoBounds(room, allowance);
    Problem.BySide left = (j, side) -> room.of(j, side) - side * moves[j];
    int blocking = firstViolated(left, allowance, moves);
    if (blocking != NONE) {
      return Finding.wrong(answer, blocking, "blocks the ray");
    }
    double[] ray = new double[answer.ray.length];
    Arrays.setAll(ray, j -> rates[j] + moves[j]);
    double lost = problem.objectiveAt(moves);
    // It may gain nothing from the rows that it misses. They have no duals, so each gets a usual
    // one.
    double missed =
        IntStream.range(ray.length, problem.variableCount())
            .mapToDouble(j -> Math.max(0, -Math.min(left.of(j, -1), left.of(j, 1))))
            .sum();
    Finding gain =
        contest(
            answer
                .withNumbers(answer.values, answer.multipliers, ray)
                .withMargin(answer.margin - lost),
            Evidence.SOLVED_IN_DOUBLES * Math.abs(lost),
            errors.costUnit() * missed
                + IntStream.range(0, ray.length)
                    .mapToDouble(j -> ray[j] == 0 ? 0 : Math.abs(ray[j]) * allowed.ofCost(j))
                    .sum(),
            costTolerance * unit,
            Side.DUAL,
            "the ray does not improve the objective");
    return gain.holds() ? point(evidence.with(gain.answer())) : gain;
  }

  /**
   * Whether an answer's margin wins.
   *
   * @param noise up to this, its sign is unknown
   * @param allowed its allowance, with the factor
   */
  private Finding contest(
      Answer answer, double noise, double allowed, double tolerated, Side side, String flaw) {
    double beyond = answer.margin - allowed / (factor * factor);
    if (!(answer.margin > noise)) {
      return Finding.wrong(answer, NONE, flaw);
    }
    return beyond > tolerated
        ? Finding.proved(answer)
        : Finding.of(
            Finding.Kind.WITHIN_ALLOWANCES,
            answer,
            flaw
                + (side == Side.PRIMAL ? " within" : " by more than")
                + " the rounding of its numbers",
            side,
            beyond > 0 ? beyond / tolerated : 0);
  }

  private Problem.BySide withTolerance(Problem.BySide allowance) {
    int n = errors.problem.columnCount();
    return (j, side) -> allowance.of(j, side) + (j < n ? 0 : rowTolerance);
  }

  /** By variable, its change if each column that is too far past a bound is put on it. */
  private double[] movesOntoBounds(Problem.BySide room, Problem.BySide allowance) {
    double[] moves = new double[errors.problem.columnCount()];
    for (int j = 0; j < moves.length; j++) {
      int side = room.of(j, 1) < 0 ? 1 : -1;
      double own = room.of(j, side);
      moves[j] = own < 0 && -own > allowance.of(j, side) ? side * own : 0;
    }
    return Doubles.concat(moves, errors.problem.matrix().multiply(moves));
  }

  private int firstViolated(Problem.BySide room, Problem.BySide allowance, double[] moves) {
    DMatrixSparseCSC matrix = errors.problem.matrix().columns();
    for (int j = 0; j < matrix.numCols; j++) {
      boolean isCovered = moves[j] == 0;
      for (int p = matrix.col_idx[j]; !isCovered && p < matrix.col_idx[j + 1]; p++) {
        int row = matrix.numCols + matrix.nz_rows[p];
        isCovered =
            Math.abs(matrix.nz_values[p] * moves[j])
                <= Math.max(allowance.of(row, -1), allowance.of(row, 1));
      }
      if (!isCovered) {
        return j;
      }
    }
    for (int j = errors.problem.columnCount(); j < errors.problem.variableCount(); j++) {
      for (int side = -1; side <= 1; side += 2) {
        double own = room.of(j, side);
        if (!(own >= 0) && !(-own <= allowance.of(j, side))) {
          return j;
        }
      }
    }
    return NONE;
  }

  /** The reduced costs once each multiplier of a bound that has slack is zero. */
  private double[] withoutIdleMultipliers(double[] given, Problem.BySide slack, double tolerance) {
    int n = errors.problem.columnCount();
    double[] d = given.clone();
    double[] idle = new double[d.length - n];
    for (int j = n; j < d.length; j++) {
      if (Math.abs(d[j]) > tolerance && slack.of(j, sideOf(d[j])) > 0) {
        idle[j - n] = d[j];
        d[j] = 0;
      }
    }
    for (int j = largest(idle) > 0 ? 0 : n; j < n; j++) {
      d[j] += errors.problem.matrix().dot(j, idle);
    }
    return d;
  }

  /** The first row whose multiplier was dropped although no allowance of a column covers it. */
  private int firstUncovered(double[] given, double[] kept, Allowances allowed) {
    DMatrixSparseCSC matrix = errors.problem.matrix().columns();
    int n = matrix.numCols;
    BitSet open = new BitSet();
    for (int j = n; j < given.length; j++) {
      open.set(j, given[j] != kept[j]);
    }
    for (int j = 0; j < n && !open.isEmpty(); j++) {
      for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
        int row = n + matrix.nz_rows[p];
        if (open.get(row) && Math.abs(matrix.nz_values[p] * given[row]) <= allowed.ofCost(j)) {
          open.clear(row);
        }
      }
    }
    return open.isEmpty() ? NONE : open.nextSetBit(0);
  }

  /** The bound that a variable with this reduced cost belongs on. */
  private static int sideOf(double reducedCost) {
    return reducedCost > 0 ? -1 : 1;
  }

  private static double largest(double[] vector) {
    double largest = 0;
    for (double entry : vector) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }

  private static double[] divided(double[] vector, double unit) {
    return Arrays.stream(vector).map(entry -> entry == 0 ? 0 : entry / unit).toArray();
  }
}
