package org.pivotlab.proof.internal.ranging;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.pivotlab.proof.internal.vertex.Vertex;

/**
 * What it costs to move each nonbasic variable of a vertex. Many rows of the dictionary ask for the
 * same.
 */
final class Margins {
  private final Vertex vertex;

  /** Two for each variable; NaN until they are asked for. */
  private final double[] known;

  Margins(Vertex vertex) {
    this.vertex = vertex;
    known = new double[2 * vertex.statuses.length];
    Arrays.fill(known, Double.NaN);
  }

  /** Per unit towards a side, 1 or -1; infinite if it cannot move that way. */
  double of(int variable, int side) {
    int at = 2 * variable + (side > 0 ? 1 : 0);
    if (Double.isNaN(known[at])) {
      known[at] =
          vertex.canMove(variable, side) ? side * vertex.reducedCost(variable) : POSITIVE_INFINITY;
    }
    return known[at];
  }
}
