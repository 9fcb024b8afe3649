package org.pivotlab.algebra.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IndexSorterTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 63, 64, 65, 4096, 4097, 300_000})
  void givesEachIndexOnceInOrderAndThenForgetsIt(int size) {
    Random random = new Random(size);
    IndexSorter sorter = new IndexSorter(size);
    for (int count : new int[] {500, 0, 3, 5000}) {
      int[] given = random.ints(count, 0, size).toArray();
      Arrays.stream(given).forEach(sorter::add);
      int[] sorted = new int[count];

      assertThat(Arrays.copyOf(sorted, sorter.drainTo(sorted)))
          .isEqualTo(Arrays.stream(given).distinct().sorted().toArray());
    }
  }
}
