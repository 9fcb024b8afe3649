package org.pivotlab.io.internal.zstd;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;

/** A table of finite state entropy: by state, its symbol and the way to the next state. */
final class FseTable {
  final int log;
  final int[] symbol;
  final int[] bits;
  final int[] baseline;

  /** The counts add up to two to the log. One of -1 is a count below one. */
  FseTable(int log, int... counts) {
    this.log = log;
    int size = 1 << log;
    symbol = new int[size];
    bits = new int[size];
    baseline = new int[size];
    int last = size - 1;
    for (int s = 0; s < counts.length; s++) {
      if (counts[s] < 0) {
        symbol[last--] = s;
      }
    }
    for (int s = 0, at = 0; s < counts.length; s++) {
      for (int k = 0; k < counts[s]; k++) {
        symbol[at] = s;
        do {
          at = (at + (size >> 1) + (size >> 3) + 3) & (size - 1);
        } while (at > last);
      }
    }
    int[] next = Arrays.stream(counts).map(Math::abs).toArray();
    for (int state = 0; state < size; state++) {
      int rank = next[symbol[state]]++;
      bits[state] = log - (31 - Integer.numberOfLeadingZeros(rank));
      baseline[state] = (rank << bits[state]) - size;
    }
  }

  static FseTable ofOneSymbol(int symbol) {
    int[] counts = new int[symbol + 1];
    counts[symbol] = 1;
    return new FseTable(0, counts);
  }

  /** Reads a table's description, and moves past it. */
  static FseTable read(ByteBuffer in, int mostLog, int mostSymbols) throws IOException {
    BitSet all = BitSet.valueOf(in.slice().limit(Math.min(in.remaining(), 2 * mostSymbols)));
    int log = 5 + bitsAt(all, 0, 4);
    ZstdInput.require(log <= mostLog);
    int[] counts = new int[mostSymbols];
    int at = 4;
    for (int s = 0, left = 1 << log; left > 0; ) {
      ZstdInput.require(s < mostSymbols);
      int width = 32 - Integer.numberOfLeadingZeros(left + 1);
      int spare = (1 << width) - 1 - (left + 1);
      int value = bitsAt(all, at, width - 1);
      if (value < spare) {
        at += width - 1;
      } else {
        value = bitsAt(all, at, width);
        value -= value >= 1 << (width - 1) ? spare : 0;
        at += width;
      }
      counts[s++] = value - 1;
      left -= Math.abs(value - 1);
      for (int zeros = value == 1 ? 3 : 0; zeros == 3; at += 2) {
        zeros = bitsAt(all, at, 2);
        s += zeros;
      }
    }
    in.position(in.position() + (at + 7) / 8);
    return new FseTable(log, counts);
  }

  private static int bitsAt(BitSet all, int from, int count) {
    return all.get(from, from + count).stream().map(bit -> 1 << bit).sum();
  }

  int next(int state, BackwardBits in) {
    return baseline[state] + in.read(bits[state]);
  }
}
