package org.pivotlab.engine.internal.context;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pivotlab.algebra.internal.BasisAlgebra;
import org.pivotlab.algebra.internal.DenseAlgebra;
import org.pivotlab.algebra.internal.SparseAlgebra;
import org.pivotlab.algebra.internal.WorkingMatrix;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.core.Refutation;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Choice;
import org.pivotlab.core.internal.solve.SecondThread;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.core.internal.solve.WorkLimit;

/** The limits, the settings and the counters that every run of one solve shares. */
public final class SolveContext {
  public final SolveCounters counters;
  public final Claims claims;
  public final WorkLimit workLimit;
  public final SolveSettings settings;
  public final SecondThread second;

  /** Starts the clock. */
  public SolveContext(SolveSettings settings) {
    this(settings, new WorkLimit(settings.timeLimit()), new SecondThread());
  }

  /** Fresh counters for another algorithm through the same solve. No thread helps it yet. */
  public SolveContext fork() {
    return new SolveContext(settings, workLimit.fork(), new SecondThread());
  }

  private SolveContext(SolveSettings settings, WorkLimit workLimit, SecondThread second) {
    this.settings = settings;
    this.second = second;
    this.workLimit = workLimit;
    counters = new SolveCounters(workLimit);
    claims = new Claims(counters);
  }

  /** The defaults, with no feasibility tolerance, and no limit but an interrupt. */
  public static SolveContext strict() {
    return new SolveContext(
        new SolveSettings(
            null,
            Long.MAX_VALUE,
            0,
            MatrixBackend.SPARSE,
            true,
            OptionalDouble.of(0),
            OptionalDouble.empty(),
            false));
  }

  public void requireIterationLeft() {
    if (counters.iterations() >= settings.iterationLimit()) {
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
    return choice.create(settings.seed() + kind, counters::counter);
  }

  public WorkLimit workLimit() {
    return workLimit;
  }

  /** Whoever starts it must close it. */
  public SecondThread second() {
    return second;
  }

  public MatrixBackend backend() {
    return settings.backend();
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
