package org.pivotlab.solver.internal.algorithm;

import static java.lang.Double.NEGATIVE_INFINITY;

import com.google.common.math.LongMath;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Residuals;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.engine.internal.SimplexRun;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.engine.internal.context.WarmStartState;
import org.pivotlab.engine.internal.context.WorkingModel;

/**
 * Sifting (Bixby, Gregory, Lustig, Marsten and Shanno, 1992), of the columns or of the rows. Each
 * round solves a working set, adds the columns with improving reduced costs or the violated rows,
 * drops those that are idle, and goes on from its basis.
 */
public final class Sifting implements PausableAlgorithm {
  /** Sifting ends once short rounds in a row have cost this many set-ups of the whole problem. */
  private static final int PATIENCE = 6;

  /** Fewer idle variables than this share of their kind do not slow the iterations down. */
  private static final double IDLE_SHARE = 0.05;

  /** By this much, a row is clearly slack or a column clearly too costly. */
  private static final double IDLE_MARGIN = 1e-6;

  /** Smaller errors are left to the proof. */
  private static final double NEGLIGIBLE = 1e-9;

  private final Problem problem;
  private final SimplexDriver driver;
  private final int n;
  private final BasisStatus[] statuses;
  private final BitSet working = new BitSet();

  /** None is dropped twice, or the rounds could go in a circle. */
  private final BitSet dropped = new BitSet();

  /** The range of variables that is sifted: the columns or the rows. */
  private final int from;

  private final int stop;

  private final Algorithm name;
  private final WorkEstimate estimate = new WorkEstimate();
  private @Nullable Round round;
  private Optional<StrategySet> firstStrategies = Optional.empty();
  private Optional<Answer> answer = Optional.empty();

  /** The set-up work of the short rounds in a row. */
  private long wasted;

  /**
   * @param workBefore the count of work when it began
   */
  private record Round(RestrictedLp part, SimplexRun run, long workBefore) {}

  /** The name says whether the rows or the columns are sifted. */
  public Sifting(Algorithm name, Problem problem, SimplexDriver driver) {
    this.name = name;
    this.problem = problem;
    this.driver = driver;
    n = problem.columnCount();
    from = name == Algorithm.ROW_SIFTING ? n : 0;
    stop = name == Algorithm.ROW_SIFTING ? problem.variableCount() : n;
    statuses = problem.slackBasis();
  }

  @Override
  public Algorithm name() {
    return name;
  }

  @Override
  public SolveContext context() {
    return driver.context();
  }

  @Override
  public void advance(long work) {
    long end = LongMath.saturatedAdd(work(), work);
    if (round == null) {
      if (name == Algorithm.ROW_SIFTING) {
        chooseRows();
      } else {
        chooseColumns();
      }
      round = begin(null);
      firstStrategies = Optional.of(round.run.strategies());
    }
    while (answer.isEmpty() && !round.run.advanceTo(end)) {
      round = after(round);
    }
    if (answer.isEmpty()) {
      estimate.update(round.run, context().counters);
    }
  }

  /** A round on the working set, from the basis of an earlier one or from scratch. */
  private Round begin(@Nullable Round earlier) {
    long before = work();
    RestrictedLp part = new RestrictedLp(problem, working, statuses);
    context().workLimit.spend(restrictionWork());
    WorkingModel model = WorkingModel.of(part.problem(), driver.scaling());
    if (earlier == null) {
      return new Round(part, driver.cold(model, Side.DUAL), before);
    }
    WarmStartState state = earlier.run.warmStart();
    // The way may be long, so the edge weights are exact.
    return new Round(
        part,
        driver.warm(
            model,
            part.statuses(),
            state == null ? null : state.renumbered(part.numbersOf(earlier.part)),
            false,
            start -> start.isFeasibleFor(Side.DUAL) ? Side.DUAL : Side.PRIMAL),
        before);
  }

  /** The next round, or this one with the answer set. */
  private Round after(Round ended) {
    Answer found = ended.part.restore(ended.run.finish());
    System.arraycopy(found.statuses, 0, statuses, 0, statuses.length);
    double[] need = found.status.isVerdict() ? need(found) : new double[stop];
    if (!addMissing(need)) {
      answer = Optional.of(found);
      return ended;
    }
    long setUp = restrictionWork() + setUpWork(ended.part.problem());
    wasted = work() - ended.workBefore < 2 * setUp ? wasted + setUp : 0;
    if (wasted > PATIENCE * setUpWork(problem)) {
      working.set(0, statuses.length);
    } else if (wasted == 0 && found.status == Status.OPTIMAL) {
      dropIdle(need);
    }
    return begin(ended);
  }

  /** The rounds to come are taken to cost as much as the work so far. */
  @Override
  public long estimatedWorkLeft() {
    boolean mayBeMoreRounds = working.cardinality() < statuses.length;
    return LongMath.saturatedAdd(estimate.workLeft(), mayBeMoreRounds ? work() : 0);
  }

  @Override
  public Residuals residuals() {
    if (round == null) {
      return Residuals.UNKNOWN;
    }
    Residuals own = round.run.residuals();
    return new Residuals(
        own.objective() + round.part.objectiveOfTheRest(), own.primal(), own.dual());
  }

  @Override
  public Optional<Answer> answer() {
    return answer;
  }

  @Override
  public Optional<Answer> stop(Status reason) {
    return Optional.ofNullable(round).map(last -> last.part.restore(last.run.stop(reason)));
  }

  @Override
  public void abandon() {
    round = null;
  }

  @Override
  public Optional<StrategySet> strategies() {
    return firstStrategies;
  }

  private long work() {
    return context().workLimit.work();
  }

  private long restrictionWork() {
    return 3L * problem.matrix().columns().nz_length + 30L * statuses.length;
  }

  /** What a round takes without any iteration. */
  private static long setUpWork(Problem problem) {
    return 80L * problem.variableCount() + 25L * problem.matrix().columns().nz_length;
  }

  /** Every row, and in each the few columns that cost least for their length. */
  private void chooseColumns() {
    working.set(n, statuses.length);
    DMatrixSparseCSC matrix = problem.matrix().columns();
    int[] taken = new int[problem.rowCount()];
    // Two, and more only where there are hundreds to choose from.
    double perRow = Math.max(2, Math.log10((double) n / Math.max(1, taken.length)));

    for (int j :
        ranked(
            j -> -problem.cost[j] / (1 + matrix.col_idx[j + 1] - matrix.col_idx[j]),
            NEGATIVE_INFINITY)) {
      boolean wanted =
          statuses[j] == BasisStatus.FREE || matrix.col_idx[j + 1] - matrix.col_idx[j] == 1;
      for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
        wanted |= taken[matrix.nz_rows[p]] < perRow;
      }
      for (int p = matrix.col_idx[j]; wanted && p < matrix.col_idx[j + 1]; p++) {
        taken[matrix.nz_rows[p]]++;
      }
      working.set(j, wanted);
    }
  }

  /** Every column, the equations, and rows that keep the costs from drawing columns to infinity. */
  private void chooseRows() {
    working.set(0, n);
    IntStream.range(n, statuses.length)
        .filter(j -> problem.bound(j, -1) == problem.bound(j, 1))
        .forEach(working::set);
    double[] ray = new double[n];
    for (int j = 0; j < n; j++) {
      int way = problem.cost[j] < 0 ? 1 : -1;
      ray[j] = problem.cost[j] != 0 && Double.isInfinite(problem.bound(j, way)) ? way : 0;
    }
    addMissing(withBlockingRows(new double[stop], ray));
  }

  /**
   * By variable, how fast a column would improve the objective or spoil the Farkas vector, or how
   * far a row is missed. It is negative for one that is idle. No column is needed beside a ray.
   */
  private double[] need(Answer found) {
    double[] need = new double[stop];
    boolean feasible = found.status != Status.INFEASIBLE;
    for (int j = from; j < n && found.status != Status.UNBOUNDED; j++) {
      if (statuses[j] != BasisStatus.BASIC) {
        double d = (feasible ? problem.cost[j] : 0) - problem.matrix().dot(j, found.multipliers);
        need[j] = problem.canMove(j, statuses[j], d < 0 ? 1 : -1) ? Math.abs(d) : -Math.abs(d);
      }
    }
    if (feasible && stop > n) {
      double[] activity = problem.matrix().multiply(found.values);
      for (int i = 0; i < activity.length; i++) {
        if (statuses[n + i] == BasisStatus.BASIC) {
          need[n + i] =
              Math.max(problem.rowLower[i] - activity[i], activity[i] - problem.rowUpper[i]);
        }
      }
    }
    return found.status == Status.UNBOUNDED && stop > n ? withBlockingRows(need, found.ray) : need;
  }

  /** Raises the need for each row to the rate at which a ray heads for one of its bounds. */
  private double[] withBlockingRows(double[] need, double[] ray) {
    double[] change = problem.matrix().multiply(ray);
    for (int i = 0; i < change.length; i++) {
      if (Double.isFinite(change[i] > 0 ? problem.rowUpper[i] : problem.rowLower[i])) {
        need[n + i] = Math.max(need[n + i], Math.abs(change[i]));
      }
    }
    return need;
  }

  /**
   * Adds those that are needed, or a sample of them. Returns whether there were any. Those that are
   * needed most tend to be alike, as neighbours on a grid are, and one does the job of all. So the
   * sample spans all ranks, and is densest at the top.
   */
  private boolean addMissing(double[] need) {
    int[] missing = ranked(j -> need[j], NEGLIGIBLE);
    int taken = Math.min(missing.length, 100 + Math.min(problem.rowCount(), n));
    for (int k = 0; k < taken; k++) {
      double share = (double) k / taken;
      working.set(missing[k + (int) (share * share * (missing.length - taken))]);
    }
    return missing.length > 0;
  }

  /** The basis stays optimal without them. */
  private void dropIdle(double[] need) {
    BitSet idle = new BitSet();
    int sifted = 0;
    for (int j = working.nextSetBit(from); j >= 0 && j < stop; j = working.nextSetBit(j + 1)) {
      sifted++;
      if (need[j] < -IDLE_MARGIN && !dropped.get(j)) {
        idle.set(j);
      }
    }
    if (idle.cardinality() > IDLE_SHARE * sifted) {
      working.andNot(idle);
      dropped.or(idle);
    }
  }

  /** The variables outside the working set whose merit exceeds a threshold, the best first. */
  private int[] ranked(IntToDoubleFunction merit, double threshold) {
    long[] ranked = new long[stop - from];
    int count = 0;
    for (int j = working.nextClearBit(from); j < stop; j = working.nextClearBit(j + 1)) {
      double own = merit.applyAsDouble(j);
      if (own > threshold) {
        int bits = Float.floatToIntBits((float) -own);
        ranked[count++] = (long) (bits ^ (bits >> 31 >>> 1)) << 32 | j;
      }
    }
    Arrays.sort(ranked, 0, count);
    return Arrays.stream(ranked, 0, count).mapToInt(key -> (int) key).toArray();
  }
}
