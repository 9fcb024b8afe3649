package org.pivotlab.algebra.internal.cholesky;

import java.util.Arrays;
import org.pivotlab.algebra.internal.dense.BlockUpdate;

/**
 * The symbolic Cholesky factorisation: the elimination tree (Liu, 1990) and the pattern of each
 * column. Neighbouring columns with nearly the same rows form a supernode, which is held as a dense
 * block (the relaxed supernodes of Ashcraft and Grimes, 1989).
 */
final class SymbolicFactorization {
  /**
   * To start the dense loops of one more supernode costs about as much as so many entries. A
   * supernode must spare that many indices, and it may take that many zeros to avoid another. The
   * value comes from timings.
   */
  private static final int OVERHEAD = 128;

  // As in the result.
  private final int[] columnOf;
  private final int[] nodeOf;
  private final int[] first;
  private final int[] supernodeOf;
  private final int[][] rows;

  private final int[][] neighbours;
  private final int size;

  /** The elimination tree: by column, the first row below its diagonal, or the size. */
  private final int[] parent;

  SymbolicFactorization(int[][] neighbours, int[] order) {
    this.neighbours = neighbours;
    size = order.length;
    nodeOf = order.clone();
    columnOf = new int[size];
    parent = new int[size];
    supernodeOf = new int[size];
    growTree();
    putChildrenBeforeParents();
    int[] heights = heights();
    first = withoutSmall(partition(heights), heights);
    rows = new int[first.length - 1][];
    listRows(heights);
  }

  Supernodes supernodes() {
    int[] parentOf = new int[rows.length];
    for (int supernode = 0; supernode < rows.length; supernode++) {
      int column = parent[first[supernode + 1] - 1];
      parentOf[supernode] = column == size ? rows.length : supernodeOf[column];
    }
    return new Supernodes(columnOf, nodeOf, first, supernodeOf, rows, parentOf);
  }

  /** Liu's method, with the paths to the roots compressed. */
  private void growTree() {
    for (int k = 0; k < size; k++) {
      columnOf[nodeOf[k]] = k;
    }
    int[] ancestor = new int[size];
    for (int k = 0; k < size; k++) {
      parent[k] = size;
      ancestor[k] = size;
      for (int node : neighbours[nodeOf[k]]) {
        for (int j = columnOf[node]; j < k; ) {
          int next = ancestor[j];
          ancestor[j] = k;
          if (next == size) {
            parent[j] = k;
          }
          j = next;
        }
      }
    }
  }

  /** Renumbers so that each subtree is a run of columns, which changes no fill. */
  private void putChildrenBeforeParents() {
    int[] subtree = new int[size + 1];
    for (int k = 0; k < size; k++) {
      subtree[parent[k]] += ++subtree[k];
    }
    int[] renumbered = new int[size + 1];
    int[] freeBelow = new int[size + 1];
    renumbered[size] = size;
    freeBelow[size] = size;
    for (int k = size - 1; k >= 0; k--) {
      renumbered[k] = freeBelow[parent[k]] - 1;
      freeBelow[k] = renumbered[k];
      freeBelow[parent[k]] -= subtree[k];
    }
    int[] oldParent = parent.clone();
    for (int node = 0; node < size; node++) {
      int k = renumbered[columnOf[node]];
      parent[k] = renumbered[oldParent[columnOf[node]]];
      columnOf[node] = k;
      nodeOf[k] = node;
    }
  }

  /** By column, its entries below the diagonal. Row k has one on each path up to k. */
  private int[] heights() {
    int[] heights = new int[size];
    int[] seenIn = new int[size];
    for (int k = 0; k < size; k++) {
      for (int node : neighbours[nodeOf[k]]) {
        for (int j = columnOf[node]; j < k && seenIn[j] != k; j = parent[j]) {
          seenIn[j] = k;
          heights[j]++;
        }
      }
    }
    return heights;
  }

  /** A column joins its child's supernode if that pads the supernode with few zeros. */
  private int[] partition(int[] heights) {
    int[] starts = new int[size + 1];
    int count = 0;
    long zeros = 0;
    for (int k = 0; k < size; k++) {
      int width = k == 0 ? 0 : k - starts[count - 1];
      zeros += k == 0 ? 0 : (long) width * (heights[k] + 1 - heights[k - 1]);
      if (k == 0
          || parent[k - 1] != k
          || width == BlockUpdate.WIDEST
          || zeros > OVERHEAD + (width + 1L) * heights[k] / 8) {
        starts[count++] = k;
        zeros = 0;
      }
    }
    starts[count] = size;
    return Arrays.copyOf(starts, count + 1);
  }

  /** Takes the small supernodes apart again, and numbers those that result. */
  private int[] withoutSmall(int[] starts, int[] heights) {
    int[] kept = new int[size + 1];
    int count = 0;
    for (int s = 0; s + 1 < starts.length; s++) {
      boolean small = (starts[s + 1] - starts[s] - 1L) * heights[starts[s]] < OVERHEAD;
      for (int k = starts[s]; k < starts[s + 1]; k++) {
        if (small || k == starts[s]) {
          kept[count++] = k;
        }
        supernodeOf[k] = count - 1;
      }
    }
    kept[count] = size;
    return Arrays.copyOf(kept, count + 1);
  }

  private void listRows(int[] heights) {
    for (int supernode = 0; supernode < rows.length; supernode++) {
      rows[supernode] =
          new int[heights[first[supernode + 1] - 1] + first[supernode + 1] - first[supernode]];
    }
    int[] filled = new int[rows.length];
    int[] seenIn = new int[rows.length];
    Arrays.fill(seenIn, -1);
    for (int k = size - 1; k >= 0; k--) {
      rows[supernodeOf[k]][filled[supernodeOf[k]]++] = k;
      seenIn[supernodeOf[k]] = k;
      for (int node : neighbours[nodeOf[k]]) {
        for (int j = columnOf[node];
            j < k && seenIn[supernodeOf[j]] != k;
            j = parent[first[supernodeOf[j] + 1] - 1]) {
          seenIn[supernodeOf[j]] = k;
          rows[supernodeOf[j]][filled[supernodeOf[j]]++] = k;
        }
      }
    }
  }
}
