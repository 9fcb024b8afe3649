package org.pivotlab.algebra.internal.lu;

import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.core.internal.solve.SecondThread;
import org.pivotlab.core.internal.solve.WorkLimit;

/** A solve that is begun on the second thread, on the guess that it will be asked for. */
final class SolveAhead implements Runnable {
  /** In units of work, what it costs to hand a solve over, and to fetch an entry of its result. */
  private static final int HANDOVER = 3000;

  private static final int FETCH = 3;

  private final SecondThread second;
  private final WorkLimit workLimit;
  private final TriangularSolver triangularSolver;
  private final IndexedVector given;
  private final IndexedVector result;
  private boolean transposed;
  private boolean dense;
  private boolean offered;

  /** The count of work when a solve was last expected, and -1 once it has come. */
  private long expectedAt = -1;

  /** The recent mean of the work that a handover saved, or would have. */
  private long gain;

  /** The entries visited, or -1 until the solve is done. */
  private int visited;

  SolveAhead(LuFactor factor, int size, SecondThread second, WorkLimit workLimit) {
    this.second = second;
    this.workLimit = workLimit;
    triangularSolver = new TriangularSolver(factor);
    given = new IndexedVector(size);
    result = new IndexedVector(size);
  }

  void expect(IndexedVector vector, boolean transposed, boolean dense) {
    drop();
    this.transposed = transposed;
    this.dense = dense;
    expectedAt = workLimit.work();
    if (gain > 0) {
      given.copyFrom(vector);
      visited = -1;
      offered = true;
      second.offer(this);
    }
  }

  /** Only as much of a solve is saved as the owner has other work to do meanwhile. */
  void learnFrom(boolean transposed, long solveWork, int entries) {
    if (expectedAt >= 0 && transposed == this.transposed) {
      long hidden = Math.min(solveWork, workLimit.work() - expectedAt);
      gain += (hidden - HANDOVER - (long) FETCH * entries - gain) / 8;
      expectedAt = -1;
    }
  }

  @Override
  public void run() {
    result.copyFrom(given);
    visited = triangularSolver.solve(result, transposed, dense, null);
  }

  /** If this very solve was begun, ends it in place and returns the entries visited; else -1. */
  int claim(IndexedVector vector, boolean transposed, boolean dense) {
    if (!offered || transposed != this.transposed || dense != this.dense || !isGiven(vector)) {
      return -1;
    }
    drop();
    if (visited >= 0) {
      vector.copyFrom(result);
    }
    return visited;
  }

  /** Must come before any change of the factor. */
  void drop() {
    if (offered) {
      offered = false;
      second.recall();
    }
  }

  private boolean isGiven(IndexedVector vector) {
    boolean same = vector.count == given.count;
    for (int k = 0; same && k < given.count; k++) {
      int i = given.indices[k];
      same = vector.values[i] == given.values[i];
    }
    return same;
  }
}
