package org.pivotlab.algebra.internal.dense;

/**
 * The innermost loop of a matrix product, which keeps a block of the result in registers (Goto and
 * van de Geijn, 2008). The one implementation is on the JDK's Vector API, and is compiled apart
 * from the rest.
 */
public interface Tile {
  int COLUMNS = 4;

  int rows();

  /** Copies so many tiles' rows of a column, each a stride further on than the last. */
  void pack(double[] column, int from, int tiles, double[] into, int at, int stride);

  /**
   * {@code c[first + j][at + r] -= sum over k of a[aFrom + k rows + r] b[bFrom + k COLUMNS + j]},
   * with {@code k} below the depth.
   */
  void subtract(
      int depth, double[] a, int aFrom, double[] b, int bFrom, double[][] c, int first, int at);
}
