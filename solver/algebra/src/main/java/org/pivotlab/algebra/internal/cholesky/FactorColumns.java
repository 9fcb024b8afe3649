package org.pivotlab.algebra.internal.cholesky;

/**
 * The numbers of a {@link Cholesky} factor, in two forms.
 *
 * <p>In a supernode of several columns each is an array of its own, from its last row up to its
 * diagonal. They thus share their indices, which the JIT needs in order to vectorise a loop over
 * several. A single column is a vector of {@link OuterProducts}, without its diagonal and with
 * minus its inverse pivot as its weight.
 */
final class FactorColumns {
  /** By column, and empty for a single one. */
  final double[][] dense;

  /** By column, for those that are dense. */
  final double[] inversePivot;

  /** By supernode, and empty for one of several columns. */
  final OuterProducts single;

  /** Adds the work of the single columns' updates to the counts, by column. */
  FactorColumns(Supernodes supernodes, long[] work) {
    int size = supernodes.nodeOf.length;
    dense = new double[size][];
    inversePivot = new double[size];
    single =
        new OuterProducts(
            size,
            supernodes.count(),
            supernode -> supernodes.width(supernode) == 1 ? supernodes.below(supernode) : 0);
    double[] none = {};
    for (int supernode = 0; supernode < supernodes.count(); supernode++) {
      int[] rows = supernodes.rows[supernode];
      int first = supernodes.first[supernode];
      if (supernodes.width(supernode) == 1) {
        dense[first] = none;
        System.arraycopy(rows, 0, single.row, single.head[supernode] + 1, rows.length - 1);
      } else {
        for (int k = 0; k < supernodes.width(supernode); k++) {
          dense[first + k] = new double[rows.length - k];
        }
      }
    }
    single.listTerms(work);
  }
}
