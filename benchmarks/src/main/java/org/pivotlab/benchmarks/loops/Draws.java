package org.pivotlab.benchmarks.loops;

import java.util.Arrays;
import java.util.Random;

/** Sparse lines for the loops. */
final class Draws {
  static final int[] NO_INDEX = {};
  static final double[] NO_ENTRY = {};

  private Draws() {}

  static int[] distinct(Random random, int count, int from, int to) {
    return random.ints(from, to).distinct().limit(count).sorted().toArray();
  }

  static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }
}
