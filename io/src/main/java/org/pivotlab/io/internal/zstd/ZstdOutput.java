package org.pivotlab.io.internal.zstd;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Packs one frame in the simplest way: greedy matches within each block, plain literals and the
 * default tables.
 */
public final class ZstdOutput extends OutputStream {
  private static final int LEAST_MATCH = 5;
  private static final int HASH_BITS = 15;

  /** In the order in which a reader meets their further bits. */
  private static final ImmutableList<SequenceCodes> KINDS =
      ImmutableList.of(
          SequenceCodes.OFFSET, SequenceCodes.MATCH_LENGTH, SequenceCodes.LITERAL_LENGTH);

  private final OutputStream out;
  private final XxHash64 checksum = new XxHash64();
  private final List<FseTable> tables = KINDS.stream().map(SequenceCodes::defaultTable).toList();
  private final byte[] block = new byte[ZstdInput.LARGEST_BLOCK];
  private final BitSet bits = new BitSet();
  private int bitCount;
  private int filled;
  private boolean closed;

  public ZstdOutput(OutputStream out) throws IOException {
    this.out = out;
    put(out, ZstdInput.MAGIC, 4);
    // There is a checksum, and the window is one block.
    out.write(new byte[] {4, 7 << 3});
  }

  private static void put(OutputStream into, int number, int bytes) throws IOException {
    for (int k = 0; k < bytes; k++) {
      into.write(number >> (8 * k));
    }
  }

  @Override
  public void write(int b) throws IOException {
    if (filled == block.length) {
      writeBlock(false);
    }
    block[filled++] = (byte) b;
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    for (int p = from; p < from + length; p++) {
      write(bytes[p]);
    }
  }

  private void writeBlock(boolean last) throws IOException {
    checksum.update(block, 0, filled);
    byte[] packed = pack();
    boolean shorter = packed.length < filled;
    int size = shorter ? packed.length : filled;
    put(out, size << 3 | (shorter ? 4 : 0) | (last ? 1 : 0), 3);
    out.write(shorter ? packed : block, 0, size);
    filled = 0;
  }

  private byte[] pack() throws IOException {
    ByteArrayOutputStream literals = new ByteArrayOutputStream();
    List<int[]> sequences = findSequences(literals);
    if (sequences.isEmpty()) {
      return block;
    }
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    put(packed, literals.size() << 4 | 12, 3);
    literals.writeTo(packed);
    packed.write(new byte[] {(byte) (128 + (sequences.size() >> 8)), (byte) sequences.size(), 0});
    packed.write(encode(sequences));
    return packed.toByteArray();
  }

  private List<int[]> findSequences(ByteArrayOutputStream literals) {
    List<int[]> sequences = new ArrayList<>();
    int[] lastSeen = new int[1 << HASH_BITS];
    ByteBuffer words = ByteBuffer.wrap(block);
    int done = 0;
    for (int p = 1; p + Long.BYTES <= filled; p++) {
      int hash = (int) (((words.getLong(p) >>> 16) * 0x9E3779B97F4A7C15L) >>> (64 - HASH_BITS));
      int earlier = lastSeen[hash];
      lastSeen[hash] = p;
      int differs =
          p < done ? 0 : Arrays.mismatch(block, earlier, earlier + filled - p, block, p, filled);
      int length = differs < 0 ? filled - p : differs;
      if (length >= LEAST_MATCH) {
        literals.write(block, done, p - done);
        sequences.add(new int[] {p - earlier + 3, length, p - done});
        done = p + length;
      }
    }
    literals.write(block, done, filled - done);
    return sequences;
  }

  /** The reader goes backwards, so everything is written in the reverse of its order. */
  private byte[] encode(List<int[]> sequences) {
    bits.clear();
    bitCount = 0;
    int[] states = {-1, -1, -1};
    for (int[] sequence : Lists.reverse(sequences)) {
      for (int k = 0; k < states.length; k++) {
        states[k] = stateBefore(tables.get(k), KINDS.get(k).codeOf(sequence[k]), states[k]);
      }
      for (int k = states.length - 1; k >= 0; k--) {
        int code = tables.get(k).symbol[states[k]];
        addBits(sequence[k] - KINDS.get(k).base.get(code), KINDS.get(k).furtherBits.get(code));
      }
    }
    for (int k : new int[] {1, 0, 2}) {
      addBits(states[k], tables.get(k).log);
    }
    addBits(1, 1);
    return bits.toByteArray();
  }

  /** The state with this symbol that can lead to the next, whose way there it writes. */
  private int stateBefore(FseTable table, int symbol, int next) {
    int state = 0;
    while (table.symbol[state] != symbol
        || (next >= 0 && (next - table.baseline[state]) >>> table.bits[state] != 0)) {
      state++;
    }
    if (next >= 0) {
      addBits(next - table.baseline[state], table.bits[state]);
    }
    return state;
  }

  private void addBits(int value, int count) {
    for (int k = 0; k < count; k++) {
      bits.set(bitCount++, (value >> k & 1) != 0);
    }
  }

  @Override
  public void close() throws IOException {
    try (out) {
      if (!closed) {
        closed = true;
        writeBlock(true);
        put(out, checksum.finish(), 4);
      }
    }
  }
}
