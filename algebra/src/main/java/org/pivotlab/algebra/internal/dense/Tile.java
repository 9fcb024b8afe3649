package org.pivotlab.algebra.internal.dense;

/**
 * The innermost loop of a matrix product, which keeps a block of the result in registers (Goto and
 * van de Geijn, 2008). The one implementation is on the JDK's Vector API, and is compiled apart
 * from the rest.
 */
public interface Tile {
  int COLUMNS = 4;

  int rows();

  /**
   * {@code c_j[at + r] -= sum over k of a[k rows + r] b[from + k COLUMNS + j]}, with {@code k}
   * below the depth.
   */
  void subtract(
      int depth,
      double[] a,
      double[] b,
      int from,
      double[] c0,
      double[] c1,
      double[] c2,
      double[] c3,
      int at);
}
