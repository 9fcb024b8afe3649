package org.pivotlab.algebra.internal.cholesky;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pivotlab.algebra.internal.cholesky.Batches.Batch;
import org.pivotlab.algebra.internal.dense.BlockUpdate;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.core.internal.solve.Workers;

/**
 * The factorisation {@code C inverse(D) C'} of a quasi-definite matrix {@code K}, where {@code C}
 * is lower triangular with the diagonal {@code D}. Column {@code j} is {@code C_j = K_j - sum over
 * k < j of C_k C_jk / D_k}. It is made a supernode at a time, by the left-looking method of Ng and
 * Peyton (1993). A quasi-definite matrix has such a factor in every order (Vanderbei, 1995).
 */
final class Cholesky {
  /** So many in a vectorised loop take as long as one entry of a sparse one. */
  static final int MULTIPLICATIONS_PER_UNIT = 32;

  static final int USUAL_FACTORIZATIONS = 30;

  /** Writes the matrix. */
  @FunctionalInterface
  interface Entries {
    /** Adds a column, from its diagonal down, to a dense vector. */
    void addColumn(int column, double[] into);
  }

  private final Supernodes supernodes;
  private final UpdateSchedule schedule;
  private final OuterProducts single;
  private final Entries entries;
  private final WorkLimit workLimit;
  private final Workers workers;
  private final CholeskySolver solver;
  private final List<Supplier<SupernodeFactorizer>> factorizers;
  private final AtomicInteger nextBatch = new AtomicInteger();

  /** By supernode, the last factorisation in which it was finished. */
  private final AtomicIntegerArray finishedIn;

  private int round;
  private volatile boolean abandoned;

  /** The load work is by column, that of writing it. */
  Cholesky(
      Supernodes supernodes,
      Entries entries,
      long[] loadWork,
      WorkLimit workLimit,
      Workers workers) {
    this.supernodes = supernodes;
    this.entries = entries;
    this.workLimit = workLimit;
    this.workers = workers;
    FactorColumns columns = new FactorColumns(supernodes, loadWork);
    single = columns.single;
    schedule = new UpdateSchedule(supernodes, loadWork);
    solver = new CholeskySolver(supernodes, columns, workers);
    factorizers =
        Stream.<Supplier<SupernodeFactorizer>>generate(
                () ->
                    Suppliers.memoize(
                        () ->
                            new SupernodeFactorizer(
                                supernodes,
                                columns,
                                BlockUpdate.forMultiplications(
                                    (double) USUAL_FACTORIZATIONS
                                        * MULTIPLICATIONS_PER_UNIT
                                        * schedule.work))))
            .limit(Math.min(workers.threads(), schedule.batches.length))
            .toList();
    finishedIn = new AtomicIntegerArray(supernodes.count());
  }

  void factorize() {
    round++;
    abandoned = false;
    nextBatch.set(0);
    workLimit.spend(schedule.work);
    workers.forEach(factorizers.size(), k -> takeBatches(factorizers.get(k)));
  }

  /** A thread that fails lets the others go. */
  private void takeBatches(Supplier<SupernodeFactorizer> factorizer) {
    try {
      for (int b; !abandoned && (b = nextBatch.getAndIncrement()) < schedule.batches.length; ) {
        Batch batch = schedule.batches[b];
        for (int supernode = batch.from(); supernode < batch.stop() && !abandoned; supernode++) {
          if (supernode == batch.from() || supernodes.width(supernode) > 8) {
            workLimit.check();
          }
          if (factorizers.size() > 1 && b >= schedule.subtrees) {
            awaitSingleSources(supernode);
          }
          make(supernode, factorizer.get());
        }
      }
    } catch (RuntimeException | Error e) {
      abandoned = true;
      throw e;
    }
  }

  /** A subtree needs no such care, as it holds all its sources. */
  private void awaitSingleSources(int supernode) {
    for (int k = supernodes.first[supernode]; k < supernodes.first[supernode + 1]; k++) {
      for (int term = 0; term < single.termCount(k); term++) {
        await(single.vectorOf(k, term));
      }
    }
  }

  private void make(int supernode, SupernodeFactorizer factorizer) {
    factorizer.begin(supernode, entries);
    for (int u = schedule.firstUpdate[supernode]; u < schedule.firstUpdate[supernode + 1]; u++) {
      await(schedule.source[u]);
      factorizer.apply(schedule.source[u], schedule.height[u]);
    }
    factorizer.finish();
    finishedIn.setRelease(supernode, round);
  }

  private void await(int supernode) {
    for (int spins = 1; finishedIn.getAcquire(supernode) != round && !abandoned; spins++) {
      Workers.pause(spins);
    }
  }

  /** Solves in place. The unknowns of dependent rows are zero. */
  void solve(double[] x) {
    solver.solve(x);
    workLimit.spend(solver.work);
  }
}
