package org.pivotlab.algebra.internal.cholesky;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pivotlab.algebra.internal.cholesky.Batches.Batch;
import org.pivotlab.algebra.internal.dense.DenseLoops;
import org.pivotlab.core.internal.solve.Workers;

/**
 * Solves with a {@link Cholesky} factor. Half of its subtrees are solved in a vector of their own,
 * which another thread can do meanwhile.
 */
final class CholeskySolver {
  /** One thread solves the top, so the subtrees are as large as can still be evenly dealt. */
  private static final double LARGEST_SUBTREE = 0.3;

  /** Of one solve. */
  final long work;

  private final Supernodes supernodes;
  private final double[][] columns;
  private final double[] inversePivot;
  private final Workers workers;
  private final List<Batch> top;
  private final List<Batch> near = new ArrayList<>();
  private final List<Batch> far = new ArrayList<>();
  private final double[] farX;
  private final double[] nearDense;
  private final double[] farDense;

  CholeskySolver(
      Supernodes supernodes, double[][] columns, double[] inversePivot, Workers workers) {
    this.supernodes = supernodes;
    this.columns = columns;
    this.inversePivot = inversePivot;
    this.workers = workers;
    long[] supernodeWork = new long[supernodes.count()];
    for (int k = 0; k < columns.length; k++) {
      supernodeWork[supernodes.supernodeOf[k]] += 12 + columns[k].length / 2;
    }
    work = Arrays.stream(supernodeWork).sum();
    Batches batches = Batches.of(supernodes, supernodeWork, LARGEST_SUBTREE);
    top = batches.top();
    long lead = 0;
    for (Batch subtree : batches.subtrees()) {
      (lead > 0 ? far : near).add(subtree);
      lead += lead > 0 ? -subtree.work() : subtree.work();
    }
    farX = new double[columns.length];
    nearDense = new double[columns.length];
    farDense = new double[columns.length];
  }

  /** In place. The unknowns of dependent rows are zero. */
  void solve(double[] x) {
    both(
        () -> forward(near, x, nearDense),
        () -> {
          top.forEach(batch -> Arrays.fill(farX, first(batch), stop(batch), 0));
          copy(far, x, farX);
          forward(far, farX, farDense);
        });
    top.forEach(batch -> DenseLoops.subtract(x, first(batch), stop(batch), -1, farX));
    forward(top, x, nearDense);
    backward(top, x, nearDense);
    both(
        () -> backward(near, x, nearDense),
        () -> {
          copy(top, x, farX);
          backward(far, farX, farDense);
          copy(far, farX, x);
        });
  }

  private void both(Runnable one, Runnable other) {
    if (work > Batches.LEAST_WORK) {
      workers.forEach(2, part -> (part == 0 ? one : other).run());
    } else {
      one.run();
      other.run();
    }
  }

  private int first(Batch batch) {
    return supernodes.first[batch.from()];
  }

  private int stop(Batch batch) {
    return supernodes.first[batch.stop()];
  }

  private void copy(List<Batch> batches, double[] from, double[] into) {
    for (Batch batch : batches) {
      System.arraycopy(from, first(batch), into, first(batch), stop(batch) - first(batch));
    }
  }

  private void forward(List<Batch> batches, double[] x, double[] dense) {
    for (Batch batch : batches) {
      for (int supernode = batch.from(); supernode < batch.stop(); supernode++) {
        forward(supernode, x, dense);
      }
    }
  }

  private void forward(int supernode, double[] x, double[] dense) {
    int[] rows = supernodes.rows[supernode];
    int from = supernodes.first[supernode];
    int stop = supernodes.first[supernode + 1];
    if (stop - from == 1) {
      double[] column = columns[from];
      double factor = x[from] * inversePivot[from];
      for (int r = 0; r < rows.length - 1; r++) {
        x[rows[r]] -= factor * column[r];
      }
      return;
    }
    gather(rows, x, dense);
    for (int k = from; k < stop; k++) {
      int at = columns[k].length - 1;
      DenseLoops.subtract(dense, 0, at, dense[at] * inversePivot[k], columns[k]);
    }
    for (int r = 0; r < rows.length; r++) {
      x[rows[r]] = dense[r];
    }
  }

  private void backward(List<Batch> batches, double[] x, double[] dense) {
    for (int b = batches.size() - 1; b >= 0; b--) {
      Batch batch = batches.get(b);
      for (int supernode = batch.stop() - 1; supernode >= batch.from(); supernode--) {
        backward(supernode, x, dense);
      }
    }
  }

  private void backward(int supernode, double[] x, double[] dense) {
    int[] rows = supernodes.rows[supernode];
    int from = supernodes.first[supernode];
    int stop = supernodes.first[supernode + 1];
    if (stop - from == 1) {
      double[] column = columns[from];
      double left = x[from];
      for (int r = 0; r < rows.length - 1; r++) {
        left -= column[r] * x[rows[r]];
      }
      x[from] = left * inversePivot[from];
      return;
    }
    gather(rows, x, dense);
    for (int k = stop - 1; k >= from; k--) {
      int at = columns[k].length - 1;
      dense[at] = (dense[at] - DenseLoops.dot(columns[k], dense, 0, at)) * inversePivot[k];
      x[k] = dense[at];
    }
  }

  private static void gather(int[] rows, double[] x, double[] dense) {
    for (int r = 0; r < rows.length; r++) {
      dense[r] = x[rows[r]];
    }
  }
}
