package org.pivotlab.proof.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import org.pivotlab.core.internal.check.Rounding;

/** How far apart the sizes of a model's exact numbers are. */
public final class Spread {
  private double least = POSITIVE_INFINITY;
  private double most;

  public void note(double number) {
    double size = Math.abs(number);
    if ((size < least || size > most)
        && size != 0
        && Double.isFinite(size)
        && !Rounding.isRounded(size)) {
      least = Math.min(least, size);
      most = Math.max(most, size);
    }
  }

  /** The largest over the smallest. */
  double ratio() {
    return most / least;
  }
}
