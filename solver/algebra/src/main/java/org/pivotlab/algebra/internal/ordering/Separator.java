package org.pivotlab.algebra.internal.ordering;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * A light vertex separator by the multilevel method (Hendrickson and Rothberg, 1998): coarsen the
 * graph, cut the coarsest by breadth-first search, and improve the cut at each level on the way
 * back.
 *
 * <p>The improvement is that of Fiduccia and Mattheyses. A node leaves the separator for one side,
 * which pulls its neighbours on the other side in. A pass makes the best such moves, also losing
 * ones, and keeps the best state met.
 */
final class Separator {
  /** The sides are 0 and 1. */
  static final byte BETWEEN = 2;

  private static final int COARSEST = 100;
  private static final int STARTS = 6;
  private static final int MOST_PASSES = 8;

  /** Neither side may have more of the weight. A freer balance gives lighter separators. */
  private static final double LARGEST_SIDE = 0.62;

  private final Graph graph;
  private final byte[] side;
  private final WorkLimit workLimit;
  private final int[] sideWeight = new int[3];
  private final int heaviestSide;

  /**
   * For a node of the separator, the weight of its neighbours on the side that it would pull in.
   */
  private final int[] pulled;

  private final NodeHeap moves;
  private int[] changed = new int[64];
  private int changes;

  private Separator(Graph graph, byte[] side, WorkLimit workLimit) {
    this.graph = graph;
    this.side = side;
    this.workLimit = workLimit;
    pulled = new int[side.length];
    moves = new NodeHeap(side.length);
    for (int i = 0; i < side.length; i++) {
      sideWeight[side[i]] += graph.weight[i];
    }
    heaviestSide = (int) (LARGEST_SIDE * Arrays.stream(sideWeight).sum());
  }

  /** By node, its side or {@link #BETWEEN}. */
  static byte[] of(Graph graph, SplittableRandom random, WorkLimit workLimit) {
    workLimit.check();
    workLimit.spend(4L * graph.edges() + 30L * graph.size());
    int[] number = new int[graph.size()];
    Graph coarse =
        graph.size() > COARSEST
            ? graph.coarsened(number, 2 + 2 * Arrays.stream(graph.weight).sum() / COARSEST, random)
            : graph;
    if (coarse.size() > 0.9 * graph.size()) {
      return Stream.generate(() -> grown(graph, random.nextInt(graph.size()), workLimit).improved())
          .limit(STARTS)
          .min(Comparator.comparingInt(cut -> cut.sideWeight[BETWEEN]))
          .orElseThrow()
          .side;
    }
    byte[] coarseSide = of(coarse, random, workLimit);
    byte[] side = new byte[graph.size()];
    for (int i = 0; i < side.length; i++) {
      side[i] = coarseSide[number[i]];
    }
    return new Separator(graph, side, workLimit).improved().side;
  }

  /**
   * Grows side 0 from a node until it is as heavy as side 1. The queue of the search is the
   * separator.
   */
  private static Separator grown(Graph graph, int seed, WorkLimit workLimit) {
    byte[] side = new byte[graph.size()];
    Arrays.fill(side, (byte) 1);
    Separator cut = new Separator(graph, side, workLimit);
    int[] queue = new int[side.length];
    for (int head = 0, tail = 0, next = seed; cut.sideWeight[0] < cut.sideWeight[1]; head++) {
      if (head == tail) {
        while (side[next] != 1) {
          next = (next + 1) % side.length;
        }
        queue[tail++] = next;
      }
      int node = queue[head];
      cut.put(node, 0);
      for (int p = graph.start[node]; p < graph.start[node + 1]; p++) {
        if (side[graph.neighbour[p]] == 1) {
          cut.put(graph.neighbour[p], BETWEEN);
          queue[tail++] = graph.neighbour[p];
        }
      }
    }
    return cut;
  }

  private Separator improved() {
    int to = sideWeight[0] < sideWeight[1] ? 0 : 1;
    for (int pass = 0, fruitless = 0; pass < MOST_PASSES && fruitless < 2; pass++, to = 1 - to) {
      fruitless = moveTowards(to) ? 0 : fruitless + 1;
    }
    return this;
  }

  /** One pass, whose moves all go to one side. Returns whether the separator got lighter. */
  private boolean moveTowards(int to) {
    moves.clear();
    changes = 0;
    for (int i = 0; i < side.length; i++) {
      if (side[i] == BETWEEN) {
        offer(i, to);
      }
    }
    workLimit.spend(side.length);
    int before = sideWeight[BETWEEN];
    int lightest = before;
    int kept = 0;
    int patience = Math.min(300, 3 * moves.size());
    for (int losing = 0; losing < patience && moves.size() > 0; ) {
      int node = moves.removeBest();
      if (sideWeight[to] + graph.weight[node] > heaviestSide) {
        continue;
      }
      move(node, to);
      losing++;
      if (sideWeight[BETWEEN] < lightest) {
        lightest = sideWeight[BETWEEN];
        kept = changes;
        losing = 0;
      }
    }
    while (changes > kept) {
      int node = changed[--changes];
      put(node, side[node] == BETWEEN ? 1 - to : BETWEEN);
    }
    return lightest < before;
  }

  private void move(int node, int to) {
    change(node, to);
    for (int p = graph.start[node]; p < graph.start[node + 1]; p++) {
      int joining = graph.neighbour[p];
      if (side[joining] == 1 - to) {
        change(joining, BETWEEN);
        offer(joining, to);
        for (int q = graph.start[joining]; q < graph.start[joining + 1]; q++) {
          int other = graph.neighbour[q];
          if (side[other] == BETWEEN) {
            pulled[other] -= graph.weight[joining];
            moves.set(other, gainOf(other));
          }
        }
      }
    }
  }

  private void offer(int node, int to) {
    int sum = 0;
    for (int p = graph.start[node]; p < graph.start[node + 1]; p++) {
      sum += side[graph.neighbour[p]] == 1 - to ? graph.weight[graph.neighbour[p]] : 0;
    }
    pulled[node] = sum;
    moves.set(node, gainOf(node));
    workLimit.spend(40 + 3L * (graph.start[node + 1] - graph.start[node]));
  }

  /** How much lighter the separator gets if the node leaves it. */
  private int gainOf(int node) {
    return graph.weight[node] - pulled[node];
  }

  private void change(int node, int to) {
    changed = Ints.ensureCapacity(changed, changes + 1, changes);
    changed[changes++] = node;
    put(node, to);
  }

  private void put(int node, int to) {
    sideWeight[side[node]] -= graph.weight[node];
    sideWeight[to] += graph.weight[node];
    side[node] = (byte) to;
  }
}
