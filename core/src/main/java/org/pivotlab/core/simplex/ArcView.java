package org.pivotlab.core.simplex;

/**
 * What a rule of the network simplex reads. Not for users to implement.
 *
 * <p>An arc is shown in the direction in which its flow can change: a full one is turned around.
 */
public interface ArcView {
  /**
   * The number of arcs. They are in a mixed order, so that any stretch of them is a fair sample.
   */
  int arcCount();

  /** The number of nodes. */
  int nodeCount();

  /** The node that an arc leaves. */
  int tail(int arc);

  /** The node that an arc reaches. */
  int head(int arc);

  /**
   * How fast the objective improves per unit of flow along an arc. It may enter if this is
   * positive.
   */
  double rate(int arc);

  /**
   * The first arc with the largest positive rate from one index up to another, or {@link
   * SimplexView#NONE}. It is quicker than a loop over {@link #rate}.
   */
  int best(int from, int stop);
}
