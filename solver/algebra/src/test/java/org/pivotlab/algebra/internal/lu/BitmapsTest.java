package org.pivotlab.algebra.internal.lu;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BitmapsTest {
  @Test
  void listsTheBitsOfTheFirstWordsAtEveryDensity() {
    SplittableRandom random = new SplittableRandom(1);
    for (int percent = 0; percent <= 100; percent++) {
      BitSet bits = new BitSet();
      for (int k = 0; k < 6 * Long.SIZE; k++) {
        bits.set(k, random.nextInt(100) < percent);
      }
      int[] expected = bits.get(0, 5 * Long.SIZE).stream().toArray();
      int[] listed = new int[expected.length + Bitmaps.SPARE];

      int count = Bitmaps.list(Arrays.copyOf(bits.toLongArray(), 6), 5, new int[5], listed);

      assertArrayEquals(expected, Arrays.copyOf(listed, count));
    }
  }
}
