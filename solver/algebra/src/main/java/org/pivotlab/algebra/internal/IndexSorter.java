package org.pivotlab.algebra.internal;

/**
 * Collects indices, and gives each back once and in rising order. A loop over them then runs
 * forward through memory, which on a large model is several times as fast as a loop in any order.
 *
 * <p>It is a bitmap under a second bitmap of its nonzero words, so its cost is that of the indices
 * plus one word for each 4,096 that there could be.
 */
final class IndexSorter {
  private final long[] bits;
  private final long[] wordsInUse;

  /** For indices below the size. */
  IndexSorter(int size) {
    bits = new long[(size + 63) >> 6];
    wordsInUse = new long[(bits.length + 63) >> 6];
  }

  void add(int index) {
    bits[index >> 6] |= 1L << index;
    wordsInUse[index >> 12] |= 1L << (index >> 6);
  }

  /** Sorts the start of an array of distinct indices. */
  void sort(int[] indices, int count) {
    for (int k = 0; k < count; k++) {
      add(indices[k]);
    }
    drainTo(indices);
  }

  /** Writes the indices from the start of an array, and forgets them. Returns their number. */
  int drainTo(int[] sorted) {
    int count = 0;
    for (int group = 0; group < wordsInUse.length; group++) {
      for (long words = wordsInUse[group]; words != 0; words &= words - 1) {
        int word = (group << 6) + Long.numberOfTrailingZeros(words);
        for (long todo = bits[word]; todo != 0; todo &= todo - 1) {
          sorted[count++] = (word << 6) + Long.numberOfTrailingZeros(todo);
        }
        bits[word] = 0;
      }
      wordsInUse[group] = 0;
    }
    return count;
  }
}
