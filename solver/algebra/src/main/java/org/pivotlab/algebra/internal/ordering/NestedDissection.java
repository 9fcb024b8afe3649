package org.pivotlab.algebra.internal.ordering;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * Nested dissection (George, 1973). A separator is a set of nodes without which a graph falls into
 * two parts. If it is eliminated last, no fill joins the parts, and each can be dissected in turn.
 * The result is a stage for each node, and minimum fill orders the nodes within the stages (the
 * multisection of Ashcraft and Liu, 1998).
 */
final class NestedDissection {
  /** Minimum fill is as good on a part of this size. */
  private static final int SMALL_PART = 200;

  private final WorkLimit workLimit;
  private final int[] stageOf;
  private final Deque<Part> parts = new ArrayDeque<>();
  private final SplittableRandom random = new SplittableRandom(1);

  /**
   * @param stage that of its separator
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Part(Graph graph, int[] nodes, int stage) {}

  NestedDissection(int[][] neighbours, int levels, WorkLimit workLimit) {
    this.workLimit = workLimit;
    stageOf = new int[neighbours.length];
    double dense = MinimumFill.denseDegree(neighbours.length);
    int[] sparse =
        IntStream.range(0, neighbours.length).filter(i -> neighbours[i].length <= dense).toArray();
    parts.push(new Part(Graph.of(neighbours).restrictedTo(sparse), sparse, levels));
  }

  /** Cuts one part in two. Returns false once none is left. */
  boolean step() {
    Part part = parts.poll();
    if (part != null && part.nodes.length > SMALL_PART && part.stage > 0) {
      byte[] side = Separator.of(part.graph, random, workLimit);
      for (int i = 0; i < side.length; i++) {
        stageOf[part.nodes[i]] = side[i] == Separator.BETWEEN ? part.stage : 0;
      }
      for (int half = 0; half < 2; half++) {
        int wanted = half;
        int[] kept = IntStream.range(0, side.length).filter(i -> side[i] == wanted).toArray();
        parts.push(
            new Part(
                part.graph.restrictedTo(kept),
                Arrays.stream(kept).map(i -> part.nodes[i]).toArray(),
                part.stage - 1));
      }
    }
    return part != null;
  }

  /**
   * By node: zero inside the smallest parts, and the higher the earlier its separator was found.
   */
  int[] stages() {
    return stageOf;
  }
}
