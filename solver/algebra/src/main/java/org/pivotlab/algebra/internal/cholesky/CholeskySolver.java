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
  private final OuterProducts single;
  private final Workers workers;
  private final List<Batch> top;
  private final List<Batch> near = new ArrayList<>();
  private final List<Batch> far = new ArrayList<>();
  private final double[] farX;
  private final double[] nearDense;
  private final double[] farDense;

  CholeskySolver(Supernodes supernodes, FactorColumns factor, Workers workers) {
    this.supernodes = supernodes;
    columns = factor.dense;
    inversePivot = factor.inversePivot;
    single = factor.single;
    this.workers = workers;
    long[] supernodeWork = new long[supernodes.count()];
    for (int k = 0; k < columns.length; k++) {
      int supernode = supernodes.supernodeOf[k];
      int height = supernodes.rows[supernode].length - (k - supernodes.first[supernode]);
      supernodeWork[supernode] += 12 + height / 2;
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
        if (supernodes.width(supernode) == 1) {
          forwardSingle(supernode, x);
        } else {
          forward(supernode, x, dense);
        }
      }
    }
  }

  private void forwardSingle(int supernode, double[] x) {
    int p = single.head[supernode];
    double factor = x[supernodes.first[supernode]] * single.value[p];
    for (int stop = single.head[supernode + 1]; ++p < stop; ) {
      x[single.row[p]] += factor * single.value[p];
    }
  }

  private void forward(int supernode, double[] x, double[] dense) {
    int[] rows = supernodes.rows[supernode];
    gather(rows, x, dense);
    for (int k = supernodes.first[supernode]; k < supernodes.first[supernode + 1]; k++) {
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
        if (supernodes.width(supernode) == 1) {
          backwardSingle(supernode, x);
        } else {
          backward(supernode, x, dense);
        }
      }
    }
  }

  private void backwardSingle(int supernode, double[] x) {
    int head = single.head[supernode];
    int k = supernodes.first[supernode];
    double excess = -x[k];
    for (int p = single.head[supernode + 1] - 1; p > head; p--) {
      excess += single.value[p] * x[single.row[p]];
    }
    x[k] = excess * single.value[head];
  }

  private void backward(int supernode, double[] x, double[] dense) {
    int from = supernodes.first[supernode];
    gather(supernodes.rows[supernode], x, dense);
    for (int k = supernodes.first[supernode + 1] - 1; k >= from; ) {
      int shared = k - from >= 3 ? subtractFourProducts(k, dense) : 0;
      for (int last = Math.max(from, k - 3); k >= last; k--) {
        int at = columns[k].length - 1;
        dense[at] = (dense[at] - DenseLoops.dot(columns[k], dense, shared, at)) * inversePivot[k];
        x[k] = dense[at];
      }
    }
  }

  /**
   * For a column and the three before it, over the rows that they share. Returns the number of
   * those. The rows are taken backwards as the columns are, so that the processor fetches ahead.
   */
  private int subtractFourProducts(int k, double[] dense) {
    double[] a = columns[k];
    double[] b = columns[k - 1];
    double[] c = columns[k - 2];
    double[] d = columns[k - 3];
    int shared = a.length - 1;
    double sumA = 0;
    double sumB = 0;
    double sumC = 0;
    double sumD = 0;
    for (int r = shared - 1; r >= 0; r--) {
      sumA += a[r] * dense[r];
      sumB += b[r] * dense[r];
      sumC += c[r] * dense[r];
      sumD += d[r] * dense[r];
    }
    dense[shared] -= sumA;
    dense[shared + 1] -= sumB;
    dense[shared + 2] -= sumC;
    dense[shared + 3] -= sumD;
    return shared;
  }

  private static void gather(int[] rows, double[] x, double[] dense) {
    for (int r = 0; r < rows.length; r++) {
      dense[r] = x[rows[r]];
    }
  }
}
