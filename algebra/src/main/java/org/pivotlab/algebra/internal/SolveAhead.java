package org.pivotlab.algebra.internal;

import org.pivotlab.core.internal.solve.SecondThread;

/** A solve that is begun on the second thread, on the guess that it will be asked for. */
final class SolveAhead implements Runnable {
  private final SecondThread second;
  private final Sweeper sweeper;
  private final IndexedVector given;
  private final IndexedVector result;
  private boolean transposed;
  private boolean dense;
  private boolean offered;

  /** The entries visited, or -1 until the solve is done. */
  private int visited;

  SolveAhead(LuFactor factor, int size, SecondThread second) {
    this.second = second;
    sweeper = new Sweeper(factor);
    given = new IndexedVector(size);
    result = new IndexedVector(size);
  }

  void begin(IndexedVector vector, boolean transposed, boolean dense) {
    drop();
    given.copyFrom(vector);
    this.transposed = transposed;
    this.dense = dense;
    visited = -1;
    offered = true;
    second.offer(this);
  }

  @Override
  public void run() {
    result.copyFrom(given);
    visited = sweeper.solve(result, transposed, dense, null);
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
