package org.pivotlab.engine.internal.context;

import com.google.common.math.LongMath;
import java.time.Duration;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.pivotlab.algebra.internal.BasisAlgebra;
import org.pivotlab.algebra.internal.DenseAlgebra;
import org.pivotlab.algebra.internal.SparseAlgebra;
import org.pivotlab.algebra.internal.WorkingMatrix;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.core.Refutation;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.SolverOptions;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Choice;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.core.internal.solve.Workers;

/** The limits, the options and the counters that every run of one solve shares. */
public final class SolveContext {
  public final SolveCounters counters;
  public final Claims claims;
  public final WorkLimit workLimit;
  public final SolverOptions options;
  public final Workers workers;
  public Numbering numbering = Numbering.OWN;

  private long iterationLimit;

  /** A solve on one thread, with no limit but that on iterations. */
  public SolveContext(SolverOptions options) {
    this(options, new WorkLimit(null), Workers.none());
  }

  public SolveContext(SolverOptions options, WorkLimit workLimit, Workers workers) {
    this.options = options;
    this.workers = workers;
    this.workLimit = workLimit;
    iterationLimit = options.get(SolverOption.ITERATION_LIMIT);
    counters = new SolveCounters(workLimit);
    claims = new Claims(counters);
  }

  /** Counters of its own for one of several algorithms, which any thread may then run. */
  public SolveContext fork() {
    return with(workLimit.fork(workers::isClosed));
  }

  /** For a rule's trial, whose work counts here and whose iterations do not. */
  public SolveContext forTrial() {
    SolveContext trial = with(workLimit);
    trial.iterationLimit = Long.MAX_VALUE;
    trial.counters.countAsTrialsOf(counters);
    return trial;
  }

  private SolveContext with(WorkLimit limit) {
    SolveContext other = new SolveContext(options, limit, workers);
    other.numbering = numbering;
    return other;
  }

  /**
   * Begins another solve, for a simplex that outlives each: the counts are zero again, and the
   * clock starts.
   */
  public void restart(@Nullable Duration time, long iterations, long work, long bytes) {
    workLimit.restart(time);
    workLimit.allow(work, bytes);
    iterationLimit = iterations;
    counters.reset();
    claims.clear();
  }

  /** For what must still be done once a limit has ended the solve. */
  public void liftLimits() {
    iterationLimit = Long.MAX_VALUE;
    workLimit.lift();
  }

  /**
   * The same clock and threads with counters of their own, for a solve whose first algorithm has
   * used these.
   */
  public SolveContext successor() {
    return with(workLimit.fork(() -> false));
  }

  public void allowIterations(long more) {
    iterationLimit = LongMath.saturatedAdd(counters.iterations(), more);
  }

  /** The defaults, with no limit but an interrupt. */
  public static SolveContext standard() {
    return new SolveContext(SolverOptions.DEFAULTS);
  }

  public void requireIterationLeft() {
    if (counters.iterations() >= iterationLimit) {
      throw new SolveStopped(Status.ITERATION_LIMIT);
    }
  }

  public Statistics statistics() {
    return counters;
  }

  public Optional<Refutation> refutation(Answer verdict) {
    return claims.firstFalse(verdict);
  }

  /** A fresh strategy. Each kind has a number, so that no two draw the same random numbers. */
  public <T> T create(Choice<T> choice, int kind) {
    return choice.create(
        scrambled(scrambled(options.get(SolverOption.SEED)) + kind), counters::counter);
  }

  /** Near numbers give unrelated ones. */
  private static long scrambled(long seed) {
    return new SplittableRandom(seed).nextLong();
  }

  public WorkLimit workLimit() {
    return workLimit;
  }

  public MatrixBackend backend() {
    return options.get(SolverOption.MATRIX);
  }

  public void note(Intervention intervention) {
    counters.note(intervention);
  }

  /** Refuses a problem that the back end has no room for, before any work is done on it. */
  public void requireRoom(int rows, int columns) {
    if (backend() == MatrixBackend.DENSE) {
      DenseAlgebra.requireRoom(rows, columns);
    }
  }

  public BasisAlgebra newAlgebra(WorkingMatrix matrix) {
    return backend() == MatrixBackend.DENSE
        ? new DenseAlgebra(matrix, counters::arithmetic, workLimit)
        : new SparseAlgebra(matrix, workLimit);
  }
}
