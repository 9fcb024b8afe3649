package org.pivotlab.algebra.internal.ordering;

import java.util.Arrays;
import org.pivotlab.algebra.internal.CountBuckets;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * An order of elimination that keeps a symmetric factor sparse. Eliminated nodes become cliques of
 * a quotient graph, with the approximate degrees of Amestoy, Davis and Duff. The next node is the
 * one that adds the least fill, with a discount if it stands for many (Rothberg and Eisenstat).
 */
final class MinimumFill {
  private static final int[] EMPTY = {};

  /** The nodes in their order, complete once {@link #step} has returned false. */
  final int[] order;

  /** The entries of the factor so far, and the multiplications that make them. */
  private double entries;

  private double multiplications;

  private final int size;
  private final WorkLimit workLimit;

  /** Of a node, its cliques and then its other neighbours. Of a clique, its nodes. */
  private final int[][] list;

  private final int[] length;
  private final int[] cliqueCount;

  /** How many nodes one stands for: zero once it is gone, and negated while in the new clique. */
  private final int[] weight;

  /** Of a node, a bound on its neighbours' weight. Of a clique, its nodes' weight. */
  private final int[] degree;

  /** Of a clique, the stamp plus its weight outside the new clique; zero once it is absorbed. */
  private final long[] outside;

  /** Rings of the nodes that are eliminated together. */
  private final int[] nextMerged;

  /** The nodes of the stages so far. */
  private final CountBuckets byScore;

  private final int[] stageOf;
  private final int[] scoreOf;
  private int stage;
  private int listed;
  private final int[] firstOfHash;
  private final int[] nextOfHash;
  private final int[] hashOf;
  private final int[] members;
  private int memberCount;
  private int memberWeight;
  private long stamp = 2;
  private int placed;
  private int postponed;
  private int leastScore;
  private long work;

  /**
   * The lists of neighbours are not changed.
   *
   * @param stageOf by node; no node is chosen while one of a lower stage is left
   */
  MinimumFill(int[][] neighbours, int[] stageOf, WorkLimit workLimit) {
    this.stageOf = stageOf;
    scoreOf = new int[neighbours.length];
    this.workLimit = workLimit;
    size = neighbours.length;
    order = new int[size];
    list = new int[size][];
    length = new int[size];
    cliqueCount = new int[size];
    weight = new int[size];
    degree = new int[size];
    outside = new long[size];
    nextMerged = new int[size];
    byScore = new CountBuckets(size);
    firstOfHash = new int[size];
    nextOfHash = new int[size];
    hashOf = new int[size];
    members = new int[size];
    byScore.clear(size);
    Arrays.fill(firstOfHash, -1);
    Arrays.fill(outside, 1);
    // A node that is next to most others goes last anyway, and would be visited at every step.
    double dense = denseDegree(size);
    for (int i = 0; i < size; i++) {
      nextMerged[i] = i;
      length[i] = neighbours[i].length;
      degree[i] = length[i];
      list[i] = length[i] > dense ? EMPTY : neighbours[i].clone();
      if (length[i] > dense) {
        order[size - ++postponed] = i;
      } else {
        weight[i] = 1;
        list(i, length[i]);
      }
    }
    count(postponed, 0);
  }

  static double denseDegree(int size) {
    return Math.max(40, Math.min(10 * Math.sqrt(size), 0.9 * size));
  }

  /** Eliminates one more node. Returns false once the order is complete. */
  boolean step() {
    if (placed == size - postponed) {
      memberWeight = 0;
      return false;
    }
    while (listed == 0) {
      stage++;
      for (int i = 0; i < size; i++) {
        if (stageOf[i] == stage && weight[i] > 0) {
          list(i, scoreOf[i]);
        }
      }
    }
    while (byScore.first[leastScore] < 0) {
      leastScore++;
    }
    eliminate(byScore.first[leastScore]);
    workLimit.spend(work + 40);
    work = 0;
    return true;
  }

  /**
   * A lower bound until the order is complete: the last clique is a dense block still to be
   * factorised.
   */
  double multiplications() {
    return multiplications + Math.pow(memberWeight, 3) / 6;
  }

  /** Likewise. */
  double entries() {
    return entries + Math.pow(memberWeight, 2) / 2;
  }

  private void list(int node, int score) {
    scoreOf[node] = score;
    if (stageOf[node] <= stage) {
      byScore.insert(node, score);
      leastScore = Math.min(leastScore, score);
      listed++;
    }
  }

  private void unlist(int node) {
    if (stageOf[node] <= stage) {
      byScore.remove(node);
      listed--;
    }
  }

  private void eliminate(int pivot) {
    unlist(pivot);
    weight[pivot] = 0;
    gatherClique(pivot);
    measureOtherCliques();
    for (int k = 0; k < memberCount; k++) {
      prune(members[k], pivot);
    }
    stamp += size + 1;
    for (int k = 0; k < memberCount; k++) {
      if (weight[members[k]] < 0) {
        mergeIndistinguishable(hashOf[members[k]]);
      }
    }
    int before = placed;
    int node = pivot;
    do {
      order[placed++] = node;
      node = nextMerged[node];
    } while (node != pivot);
    count(placed - before, memberWeight + Math.min(postponed, memberWeight));
    rescore(pivot);
  }

  private void count(int columns, int below) {
    for (double height = below + 1; height <= below + columns; height++) {
      entries += height;
      multiplications += height * height / 2;
    }
  }

  private void gatherClique(int pivot) {
    memberCount = 0;
    memberWeight = 0;
    for (int p = 0; p < cliqueCount[pivot]; p++) {
      int clique = list[pivot][p];
      gather(list[clique], 0, list[clique].length);
      absorb(clique);
    }
    gather(list[pivot], cliqueCount[pivot], length[pivot]);
  }

  private void gather(int[] nodes, int from, int stop) {
    for (int p = from; p < stop; p++) {
      int i = nodes[p];
      if (weight[i] > 0) {
        memberWeight += weight[i];
        weight[i] = -weight[i];
        members[memberCount++] = i;
        unlist(i);
      }
    }
    work += stop - from;
  }

  private void absorb(int clique) {
    outside[clique] = 0;
    list[clique] = EMPTY;
  }

  private void measureOtherCliques() {
    for (int k = 0; k < memberCount; k++) {
      int i = members[k];
      int[] own = list[i];
      for (int p = 0, stop = cliqueCount[i]; p < stop; p++) {
        long known = outside[own[p]];
        if (known != 0) {
          outside[own[p]] = (known >= stamp ? known : stamp + degree[own[p]]) + weight[i];
        }
      }
    }
  }

  /** Drops from a member's list all that the new clique covers, and puts that in its place. */
  private void prune(int i, int pivot) {
    int[] own = list[i];
    int kept = 0;
    long beyond = 0;
    int hash = 0;
    for (int p = 0, stop = cliqueCount[i]; p < stop; p++) {
      int clique = own[p];
      if (outside[clique] > stamp) {
        beyond += outside[clique] - stamp;
        hash += clique;
        own[kept++] = clique;
      } else {
        absorb(clique);
      }
    }
    int cliques = kept;
    for (int p = cliqueCount[i], stop = length[i]; p < stop; p++) {
      int j = own[p];
      if (weight[j] > 0) {
        beyond += weight[j];
        hash += j;
        own[kept++] = j;
      }
    }
    work += 15 + length[i] + cliqueCount[i];
    if (kept == 0) {
      memberWeight += weight[i];
      join(pivot, i);
      return;
    }
    // There is room, since the pivot or one of its cliques was dropped.
    own[kept] = own[cliques];
    own[cliques] = pivot;
    length[i] = kept + 1;
    cliqueCount[i] = cliques + 1;
    degree[i] = (int) Math.min(degree[i], beyond);
    hashOf[i] = (hash & Integer.MAX_VALUE) % size;
    nextOfHash[i] = firstOfHash[hashOf[i]];
    firstOfHash[hashOf[i]] = i;
  }

  /** Nodes with the same list are eliminated together. */
  private void mergeIndistinguishable(int hash) {
    for (int i = firstOfHash[hash]; i >= 0 && nextOfHash[i] >= 0; i = nextOfHash[i]) {
      if (weight[i] == 0) {
        continue;
      }
      for (int p = 0; p < length[i]; p++) {
        outside[list[i][p]] = stamp;
      }
      for (int j = nextOfHash[i]; j >= 0; j = nextOfHash[j]) {
        if (weight[j] != 0
            && stageOf[j] == stageOf[i]
            && length[j] == length[i]
            && isAllStamped(list[j], length[j])) {
          weight[i] += weight[j];
          join(i, j);
        }
      }
      stamp++;
    }
    firstOfHash[hash] = -1;
  }

  private boolean isAllStamped(int[] nodes, int count) {
    for (int p = 0; p < count; p++) {
      if (outside[nodes[p]] != stamp) {
        return false;
      }
    }
    return true;
  }

  private void join(int kept, int other) {
    int after = nextMerged[kept];
    nextMerged[kept] = nextMerged[other];
    nextMerged[other] = after;
    weight[other] = 0;
    list[other] = EMPTY;
  }

  private void rescore(int pivot) {
    int kept = 0;
    for (int k = 0; k < memberCount; k++) {
      int i = members[k];
      if (weight[i] == 0) {
        continue;
      }
      weight[i] = -weight[i];
      double joined = memberWeight - weight[i];
      degree[i] = Math.min(degree[i] + memberWeight, size - postponed - placed) - weight[i];
      // The root keeps the score in the range of a degree.
      double fill = (double) degree[i] * degree[i] - joined * joined;
      int score = (int) Math.sqrt(fill / Math.sqrt(weight[i]));
      list(i, score);
      members[kept++] = i;
    }
    list[pivot] = Arrays.copyOf(members, kept);
    degree[pivot] = memberWeight;
    outside[pivot] = 1;
  }
}
