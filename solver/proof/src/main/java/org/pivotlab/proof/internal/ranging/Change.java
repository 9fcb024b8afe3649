package org.pivotlab.proof.internal.ranging;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.pivotlab.proof.internal.vertex.Vertex;

/** How far a number of the minimisation may fall, as a negative change, and how far it may rise. */
public record Change(double down, double up) {
  static final Change ANY = new Change(NEGATIVE_INFINITY, POSITIVE_INFINITY);

  /** Those under which a reduced cost that moves at this rate keeps its sign. */
  Change keepingSign(Margins margins, int variable, double rate) {
    return keepingNonNegative(margins.of(variable, -1), -rate)
        .keepingNonNegative(margins.of(variable, 1), rate);
  }

  /** Those under which a value that moves at this rate keeps its bounds. */
  Change keepingBounds(Vertex vertex, int variable, double rate) {
    return keepingNonNegative(vertex.distanceToBound(variable, -1), rate)
        .keepingNonNegative(vertex.distanceToBound(variable, 1), -rate);
  }

  private Change keepingNonNegative(double distance, double rate) {
    double limit = -Math.max(0, distance) / rate;
    return rate > 0 ? new Change(Math.max(down, limit), up) : new Change(down, Math.min(up, limit));
  }

  Change within(Change other) {
    return new Change(Math.max(down, other.down), Math.min(up, other.up));
  }

  Change dividedBy(double factor) {
    return factor > 0
        ? new Change(down / factor, up / factor)
        : new Change(up / factor, down / factor);
  }
}
