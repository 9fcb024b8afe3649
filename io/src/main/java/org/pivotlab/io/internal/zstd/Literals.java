package org.pivotlab.io.internal.zstd;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Reads the first part of each block: the bytes that no match gives, plain or under a Huffman code.
 */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here wraps a whole array.
final class Literals {
  private static final int LONGEST_CODE = 11;

  /**
   * By the next bits of a stream, a symbol above the length of its code. A block may reuse the
   * last.
   */
  private int[] table = {};

  byte[] read(ByteBuffer in) throws IOException {
    int first = in.get(in.position()) & 0xFF;
    int type = first & 3;
    int format = first >> 2 & 3;
    if (type < 2) {
      int size = (int) ((format & 1) == 0 ? take(in, 1) >> 3 : take(in, format == 1 ? 2 : 3) >> 4);
      byte[] bytes = new byte[size];
      if (type == 0) {
        in.get(bytes);
      } else {
        Arrays.fill(bytes, in.get());
      }
      return bytes;
    }
    int width = format < 2 ? 10 : 4 * format + 6;
    long sizes = take(in, (4 + 2 * width) / 8) >> 4;
    byte[] bytes = new byte[(int) (sizes & ((1 << width) - 1))];
    int stop = in.position() + (int) (sizes >> width);
    if (type == 2) {
      readTable(in);
    }
    int[] lengths = new int[format == 0 ? 1 : 4];
    for (int k = 0; k < lengths.length - 1; k++) {
      lengths[k] = (int) take(in, 2);
    }
    int share = (bytes.length + lengths.length - 1) / lengths.length;
    for (int k = 0; k < lengths.length; k++) {
      int end = k == lengths.length - 1 ? stop : in.position() + lengths[k];
      decode(
          new BackwardBits(in.array(), in.position(), end),
          bytes,
          k * share,
          Math.min(bytes.length, (k + 1) * share));
      in.position(end);
    }
    return bytes;
  }

  /** A little-endian number. */
  static long take(ByteBuffer in, int bytes) {
    long number = 0;
    for (int k = 0; k < bytes; k++) {
      number |= (in.get() & 0xFFL) << (8 * k);
    }
    return number;
  }

  private void decode(BackwardBits in, byte[] into, int from, int stop) throws IOException {
    ZstdInput.require(table.length > 0);
    int width = Integer.numberOfTrailingZeros(table.length);
    for (int p = from; p < stop; p++) {
      int entry = table[in.peek(width)];
      into[p] = (byte) (entry >> 4);
      in.left -= entry & 15;
    }
    ZstdInput.require(in.left == 0);
  }

  /**
   * A symbol of weight {@code w} has {@code 2^(w - 1)} entries. The last weight is what fills the
   * table.
   */
  private void readTable(ByteBuffer in) throws IOException {
    List<Integer> weights = readWeights(in);
    ZstdInput.require(Collections.max(weights) <= LONGEST_CODE);
    int used = weights.stream().mapToInt(weight -> 1 << weight >> 1).sum();
    int width = 32 - Integer.numberOfLeadingZeros(used);
    ZstdInput.require(
        used > 0 && width <= LONGEST_CODE && Integer.bitCount((1 << width) - used) == 1);
    weights.add(1 + Integer.numberOfTrailingZeros((1 << width) - used));
    table = new int[1 << width];
    for (int weight = 1, at = 0; weight <= width; weight++) {
      for (int s = 0; s < weights.size(); s++) {
        if (weights.get(s) == weight) {
          Arrays.fill(table, at, at + (1 << weight >> 1), s << 4 | (width + 1 - weight));
          at += 1 << weight >> 1;
        }
      }
    }
  }

  private static List<Integer> readWeights(ByteBuffer in) throws IOException {
    List<Integer> weights = new ArrayList<>();
    int header = in.get() & 0xFF;
    if (header >= 128) {
      for (int k = 0, pair = 0; k < header - 127; k++) {
        pair = k % 2 == 0 ? in.get() : pair << 4;
        weights.add(pair >> 4 & 15);
      }
      return weights;
    }
    int stop = in.position() + header;
    FseTable code = FseTable.read(in, 6, 16);
    BackwardBits bits = new BackwardBits(in.array(), in.position(), stop);
    int[] states = {bits.read(code.log), bits.read(code.log)};
    for (int k = 0; bits.left >= 0; k ^= 1) {
      ZstdInput.require(weights.size() < 255);
      weights.add(code.symbol[states[k]]);
      states[k] = code.next(states[k], bits);
    }
    weights.add(code.symbol[states[weights.size() % 2]]);
    in.position(stop);
    return weights;
  }
}
