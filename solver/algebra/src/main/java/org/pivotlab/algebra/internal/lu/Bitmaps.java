package org.pivotlab.algebra.internal.lu;

/**
 * Lists the bits of a sparse bitmap, without the branch for each that would often be mispredicted.
 */
final class Bitmaps {
  /** So many places past the end of a list are overwritten. */
  static final int SPARE = 4;

  private Bitmaps() {}

  /**
   * Writes the numbers of the set bits in the first words, and returns how many there are.
   *
   * @param wordsInUse is overwritten
   */
  static int list(long[] bitmap, int words, int[] wordsInUse, int[] into) {
    int inUse = 0;
    for (int w = 0; w < words; w++) {
      wordsInUse[inUse] = w;
      inUse += (int) ((bitmap[w] | -bitmap[w]) >>> 63);
    }
    int count = 0;
    for (int k = 0; k < inUse; k++) {
      count = append(bitmap[wordsInUse[k]], wordsInUse[k] << 6, into, count);
    }
    return count;
  }

  private static int append(long word, int first, int[] into, int count) {
    int stop = count + Long.bitCount(word);
    do {
      into[count] = first + Long.numberOfTrailingZeros(word);
      word &= word - 1;
      into[count + 1] = first + Long.numberOfTrailingZeros(word);
      word &= word - 1;
      into[count + 2] = first + Long.numberOfTrailingZeros(word);
      word &= word - 1;
      into[count + 3] = first + Long.numberOfTrailingZeros(word);
      word &= word - 1;
      count += SPARE;
    } while (word != 0);
    return stop;
  }
}
