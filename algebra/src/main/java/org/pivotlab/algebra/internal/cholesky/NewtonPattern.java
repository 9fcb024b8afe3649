package org.pivotlab.algebra.internal.cholesky;

import java.util.Optional;
import org.pivotlab.core.internal.solve.WorkLimit;

/** A graph with its order of elimination, and so the cost of its factor. */
public final class NewtonPattern {
  final NewtonGraph graph;
  final int[][] neighbours;
  final int[] order;
  final long entries;
  private final double multiplications;

  private NewtonPattern(NewtonGraph graph, int[][] neighbours, MinimumFill ordering) {
    this.graph = graph;
    this.neighbours = neighbours;
    order = ordering.order;
    entries = (long) ordering.entries;
    multiplications = ordering.multiplications;
  }

  /** Empty if one factor would take more work, or more bytes, than given. */
  public static Optional<NewtonPattern> of(
      NewtonGraph graph, long mostWork, long mostBytes, WorkLimit workLimit) {
    double edges = Math.min((double) graph.products, (double) graph.size() * graph.size());
    if (graph.products / 2 > mostWork || 2 * Integer.BYTES * edges > mostBytes) {
      return Optional.empty();
    }
    int[][] neighbours = graph.neighbours(workLimit);
    MinimumFill ordering = new MinimumFill(neighbours, workLimit);
    // Supernodes are padded with zeros, and the neighbours are kept too.
    return ordering.run((double) Cholesky.MULTIPLICATIONS_PER_UNIT * mostWork)
            && 2 * Double.BYTES * ordering.entries <= mostBytes
        ? Optional.of(new NewtonPattern(graph, neighbours, ordering))
        : Optional.empty();
  }

  /** Of one factor with its handful of solves. */
  public long work() {
    return (long) (multiplications / Cholesky.MULTIPLICATIONS_PER_UNIT)
        + graph.products / 2
        + 8 * entries;
  }
}
