package org.teavm.classlib.java.util;

import java.util.Random;

/**
 * TeaVM takes this for {@code SplittableRandom}. No step that the page shows depends on its
 * numbers.
 */
@SuppressWarnings("serial")
public final class TSplittableRandom extends Random {
  public TSplittableRandom(long seed) {
    super(seed);
  }
}
