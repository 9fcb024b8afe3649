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

  public NewtonPattern(NewtonGraph graph, WorkLimit workLimit) {
    this.graph = graph;
    this.workLimit = workLimit;
  }

  /** Does a small part of the search. Returns false once the order is complete. */
  public boolean step() {
    if (ordering == null) {
      neighbours = graph.neighbours(workLimit);
      ordering = new OrderSearch(neighbours, workLimit);
    }
    return ordering.step();
  }

  int[][] neighbours() {
    return neighbours;
  }

  int[] order() {
    return requireNonNull(ordering).order();
  }

  long entries() {
    return ordering == null ? 0 : (long) ordering.entries();
  }

  /** Of one factor with its handful of solves. It is a lower bound until the order is complete. */
  public long work() {
    return (ordering == null
            ? 0
            : (long) (ordering.multiplications() / Cholesky.MULTIPLICATIONS_PER_UNIT))
        + graph.products / 2
        + 8 * entries();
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
