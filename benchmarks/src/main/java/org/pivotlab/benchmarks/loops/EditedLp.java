package org.pivotlab.benchmarks.loops;

/**
 * A minimisation that is edited in place. Rows are numbered by their place among those not dropped.
 */
interface EditedLp {
  void addColumn(double cost, double lower, double upper, int[] rows, double[] entries);

  void addRow(double lower, double upper, int[] columns, double[] entries);

  void dropRows(int[] ascending);

  void cost(int column, double cost);

  void columnBounds(int column, double lower, double upper);

  void rowBounds(int row, double lower, double upper);

  void entry(int row, int column, double value);

  /** The optimum, or infinity if there is no feasible point. */
  double solve();

  double[] values();

  double[] duals();

  default void save(int slot) {}

  default void restore(int slot) {}

  /** The next solve is of an unrelated model of the same shape. */
  default void forget() {}

  long pivots();

  default void close() {}
}
