package org.pivotlab.core.simplex;

/**
 * The indices whose data may have changed since the engine last asked the pricing rule. Reading
 * only these keeps a strategy's cost in proportion to the work of the iteration. Not for users to
 * implement.
 */
public interface Changes {
  /** Whether every index is listed, in order. */
  boolean isEverything();

  /** How many indices are listed. One may be listed more than once. */
  int count();

  /** The {@code k}-th listed index. */
  int index(int k);

  /**
   * Rises by one each time that the list begins afresh. A rule inside another may not be asked in
   * every round, and must look at everything after it has missed one.
   */
  default long round() {
    return 0;
  }
}
