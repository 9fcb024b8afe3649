package org.pivotlab.algebra.internal.cholesky;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.pivotlab.algebra.internal.ordering.OrderSearch;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * The search for an order of elimination of a {@link NewtonGraph}, which tells what its factor will
 * cost.
 */
public final class NewtonPattern {
  final NewtonGraph graph;
  private final WorkLimit workLimit;
  private int[][] neighbours = {};
  private @Nullable OrderSearch ordering;
  private @Nullable Supernodes supernodes;
  private double multiplications;
  private long entries;

  public NewtonPattern(NewtonGraph graph, WorkLimit workLimit) {
    this.graph = graph;
    this.workLimit = workLimit;
  }

  /** Does a small part of the search. Returns false once the order is complete. */
  public boolean step() {
    if (ordering == null) {
      neighbours = graph.neighbours(workLimit);
      ordering =
          new OrderSearch(
              neighbours,
              (products, size) -> Cholesky.USUAL_FACTORIZATIONS * workOfFactor(products, size),
              workLimit);
    }
    boolean goesOn = ordering.step();
    multiplications = ordering.multiplications();
    entries = (long) ordering.entries();
    return goesOn;
  }

  /** Ends the search, whose order must be complete, and frees its memory. */
  Supernodes supernodes() {
    if (supernodes == null) {
      supernodes =
          new SymbolicFactorization(neighbours, requireNonNull(ordering).order()).supernodes();
      workLimit.spend(2 * entries + 40L * neighbours.length);
      neighbours = new int[0][];
      ordering = null;
    }
    return supernodes;
  }

  long entries() {
    return entries;
  }

  /** Of one factor with its handful of solves. It is a lower bound until the order is complete. */
  public long work() {
    return graph.products / 2 + (long) workOfFactor(multiplications, (double) entries);
  }

  private static double workOfFactor(double multiplications, double entries) {
    return multiplications / Cholesky.MULTIPLICATIONS_PER_UNIT + 8 * entries;
  }

  /**
   * Of the graph, twice, and of the factor, whose supernodes are padded with zeros. Also a lower
   * bound.
   */
  public long bytes() {
    return 2L * Integer.BYTES * Math.min(graph.products, (long) graph.size() * graph.size())
        + 12 * entries();
  }
}
