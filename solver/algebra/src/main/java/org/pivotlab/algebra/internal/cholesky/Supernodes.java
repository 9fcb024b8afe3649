package org.pivotlab.algebra.internal.cholesky;

/** The pattern of a Cholesky factor, as runs of columns that have the same rows below them. */
final class Supernodes {
  /** By node, its column of the factor, and the reverse. */
  final int[] columnOf;

  final int[] nodeOf;

  /** By supernode, its first column; one more entry ends the last. */
  final int[] first;

  final int[] supernodeOf;

  /** By supernode, its rows in falling order, so that its own columns end the list. */
  final int[][] rows;

  private final int[] parent;

  Supernodes(
      int[] columnOf, int[] nodeOf, int[] first, int[] supernodeOf, int[][] rows, int[] parent) {
    this.columnOf = columnOf;
    this.nodeOf = nodeOf;
    this.first = first;
    this.supernodeOf = supernodeOf;
    this.rows = rows;
    this.parent = parent;
  }

  int count() {
    return rows.length;
  }

  /** The first supernode that one updates, or the count if there is none. */
  int parentOf(int supernode) {
    return parent[supernode];
  }

  int width(int supernode) {
    return first[supernode + 1] - first[supernode];
  }

  /** The number of its rows that are not its own columns. */
  int below(int supernode) {
    return rows[supernode].length - width(supernode);
  }
}
