package org.pivotlab.io.internal.zstd;

import java.io.IOException;

/**
 * A stream of bits that is read from its end, where a one marks the start. Past its beginning it
 * gives zeros.
 */
final class BackwardBits {
  private final byte[] bytes;
  private final int from;

  /** Negative once more has been read than there was. */
  int left;

  BackwardBits(byte[] bytes, int from, int stop) throws IOException {
    ZstdInput.require(stop > from && bytes[stop - 1] != 0);
    this.bytes = bytes;
    this.from = from;
    left = 8 * (stop - from - 1) + 31 - Integer.numberOfLeadingZeros(bytes[stop - 1] & 0xFF);
  }

  /** Up to 31. */
  int peek(int count) {
    int low = left - count;
    long word = 0;
    for (int k = (left - 1) >> 3; k >= low >> 3; k--) {
      word = word << 8 | (k < 0 ? 0 : bytes[from + k] & 0xFF);
    }
    return (int) (word >>> (low & 7) & ((1L << count) - 1));
  }

  int read(int count) {
    int bits = peek(count);
    left -= count;
    return bits;
  }
}
