package org.pivotlab.engine.internal;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.pivotlab.algebra.internal.BasisAlgebra;
import org.pivotlab.algebra.internal.DenseAlgebra;
import org.pivotlab.algebra.internal.SparseAlgebra;
import org.pivotlab.algebra.internal.WorkingMatrix;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.internal.solve.Deadline;

/** The limits, the settings and the counters that every run of one solve shares. */
public final class SolveContext {
  final Tally tally = new Tally();
  final Deadline deadline;
  final long iterationLimit;
  final long seed;
  final MatrixBackend backend;

  /** Whether costs and bounds may be perturbed against degeneracy. */
  final boolean perturbation;

  /** Starts the clock. */
  public SolveContext(
      @Nullable Duration timeLimit,
      long iterationLimit,
      long seed,
      MatrixBackend backend,
      boolean perturbation) {
    deadline = new Deadline(timeLimit);
    this.iterationLimit = iterationLimit;
    this.seed = seed;
    this.backend = backend;
    this.perturbation = perturbation;
  }

  /** The defaults, with no limit but an interrupt. */
  public static SolveContext unlimited() {
    return new SolveContext(null, Long.MAX_VALUE, 0, MatrixBackend.SPARSE, true);
  }

  public Statistics statistics() {
    return tally;
  }

  public Deadline deadline() {
    return deadline;
  }

  public MatrixBackend backend() {
    return backend;
  }

  public void note(Intervention intervention) {
    tally.note(intervention);
  }

  /** Refuses a problem that the back end has no room for, before any work is done on it. */
  public void requireRoom(int rows, int columns) {
    if (backend == MatrixBackend.DENSE) {
      DenseAlgebra.requireRoom(rows, columns);
    }
  }

  BasisAlgebra newAlgebra(WorkingMatrix matrix) {
    return backend == MatrixBackend.DENSE
        ? new DenseAlgebra(matrix, tally::arithmetic, deadline)
        : new SparseAlgebra(matrix, deadline);
  }
}
