package org.pivotlab.io.internal.zstd;

import static java.util.Objects.requireNonNull;

import com.google.common.io.ByteStreams;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Unpacks frames one after another. Those that need a dictionary are refused. */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here wraps a whole array.
public final class ZstdInput extends InputStream {
  static final int MAGIC = 0xFD2FB528;
  static final int LARGEST_BLOCK = 1 << 17;

  private final InputStream in;
  private final int largestWindow;

  /** The output that a match may still refer to, and then that which is still to be read. */
  private byte[] history = {};

  private int position;
  private int filled;
  private @Nullable Frame frame;

  private static final class Frame {
    final Literals literals = new Literals();
    final Map<SequenceCodes, FseTable> tables = new EnumMap<>(SequenceCodes.class);
    final int[] recentOffsets = {1, 4, 8};
    final XxHash64 checksum = new XxHash64();
    boolean hasChecksum;
    int window;
  }

  public ZstdInput(InputStream in, int largestWindow) {
    this.in = in;
    this.largestWindow = largestWindow;
  }

  static void require(boolean sound) throws IOException {
    if (!sound) {
      throw new IOException("the zstd data are damaged");
    }
  }

  @Override
  public int read() throws IOException {
    return fill() ? history[position++] & 0xFF : -1;
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    if (length > 0 && !fill()) {
      return -1;
    }
    int count = Math.min(length, filled - position);
    System.arraycopy(history, position, into, from, count);
    position += count;
    return count;
  }

  private boolean fill() throws IOException {
    try {
      while (position == filled) {
        if (frame != null) {
          readBlock(frame);
        } else if (!beginFrame()) {
          return false;
        }
      }
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
      require(false);
    }
    return true;
  }

  private ByteBuffer next(int count) throws IOException {
    byte[] bytes = new byte[count];
    ByteStreams.readFully(in, bytes);
    return ByteBuffer.wrap(bytes);
  }

  private long number(int bytes) throws IOException {
    return Literals.take(next(bytes), bytes);
  }

  private boolean beginFrame() throws IOException {
    int first = in.read();
    if (first < 0) {
      return false;
    }
    int magic = first | (int) number(3) << 8;
    if (magic >>> 4 == 0x184D2A5) {
      ByteStreams.skipFully(in, number(4));
      return true;
    }
    require(magic == MAGIC);
    int flags = (int) number(1);
    boolean oneSegment = (flags & 32) != 0;
    int code = oneSegment ? 0 : (int) number(1);
    if (number(1 << (flags & 3) >> 1) != 0) {
      throw new IOException("it was packed with a dictionary");
    }
    long size =
        number(flags < 64 && !oneSegment ? 0 : 1 << (flags >> 6)) + (flags >> 6 == 1 ? 256 : 0);
    long window = oneSegment ? size : (8L + (code & 7)) << (7 + (code >> 3));
    if (window < 0 || window > largestWindow) {
      throw new IOException(
          "unpacking it needs more than the limit of " + largestWindow + " bytes of memory");
    }
    frame = new Frame();
    frame.window = (int) window;
    frame.hasChecksum = (flags & 4) != 0;
    position = 0;
    filled = 0;
    return true;
  }

  private void readBlock(Frame current) throws IOException {
    makeRoom(current.window);
    int header = (int) number(3);
    int size = header >> 3;
    require(size <= LARGEST_BLOCK);
    switch (header >> 1 & 3) {
      case 0 -> append(next(size).array(), 0, size);
      case 1 -> {
        Arrays.fill(history, filled, filled + size, next(1).get());
        filled += size;
      }
      case 2 -> unpack(next(size), current);
      default -> require(false);
    }
    current.checksum.update(history, position, filled);
    if ((header & 1) != 0) {
      require(!current.hasChecksum || (int) number(4) == current.checksum.finish());
      frame = null;
    }
  }

  /** The history grows with the output, up to half as much again as the window. */
  private void makeRoom(int window) {
    if (filled + LARGEST_BLOCK > history.length) {
      int kept = Math.min(filled, window);
      int needed = kept + kept / 2 + 2 * LARGEST_BLOCK;
      byte[] moved = needed > history.length ? new byte[needed] : history;
      System.arraycopy(history, filled - kept, moved, 0, kept);
      history = moved;
      filled = kept;
      position = kept;
    }
  }

  private void append(byte[] bytes, int from, int count) {
    System.arraycopy(bytes, from, history, filled, count);
    filled += count;
  }

  /** Each sequence is some literals, and then a copy of earlier output. */
  private void unpack(ByteBuffer block, Frame current) throws IOException {
    byte[] literals = current.literals.read(block);
    int count = block.get() & 0xFF;
    count =
        count < 128
            ? count
            : count < 255
                ? ((count - 128) << 8) + (block.get() & 0xFF)
                : 0x7F00 + (int) Literals.take(block, 2);
    int used = 0;
    if (count > 0) {
      int modes = block.get();
      FseTable lengths = table(SequenceCodes.LITERAL_LENGTH, modes >> 6, block, current);
      FseTable offsets = table(SequenceCodes.OFFSET, modes >> 4, block, current);
      FseTable matches = table(SequenceCodes.MATCH_LENGTH, modes >> 2, block, current);
      BackwardBits bits = new BackwardBits(block.array(), block.position(), block.limit());
      int lengthState = bits.read(lengths.log);
      int offsetState = bits.read(offsets.log);
      int matchState = bits.read(matches.log);
      for (int k = 1; k <= count; k++) {
        int offset = SequenceCodes.OFFSET.read(offsets.symbol[offsetState], bits);
        int match = SequenceCodes.MATCH_LENGTH.read(matches.symbol[matchState], bits);
        int length = SequenceCodes.LITERAL_LENGTH.read(lengths.symbol[lengthState], bits);
        append(literals, used, length);
        used += length;
        for (int from = filled - distance(offset, length, current.recentOffsets);
            match > 0;
            match--) {
          history[filled++] = history[from++];
        }
        if (k < count) {
          lengthState = lengths.next(lengthState, bits);
          matchState = matches.next(matchState, bits);
          offsetState = offsets.next(offsetState, bits);
        }
      }
      require(bits.left == 0);
    }
    append(literals, used, literals.length - used);
  }

  private static FseTable table(SequenceCodes kind, int mode, ByteBuffer block, Frame current)
      throws IOException {
    FseTable table =
        switch (mode & 3) {
          case 0 -> kind.defaultTable();
          case 1 -> FseTable.ofOneSymbol(block.get() & 0xFF);
          case 2 -> FseTable.read(block, kind.mostLog, kind.base.length() + 1);
          default -> current.tables.get(kind);
        };
    require(table != null);
    current.tables.put(kind, table);
    return requireNonNull(table);
  }

  /**
   * An offset of up to three names a recent distance, counted from the second if no literal came
   * before.
   */
  private static int distance(int offset, int literals, int[] recent) {
    int which = offset > 3 ? 4 : offset - (literals == 0 ? 0 : 1);
    int distance = which == 4 ? offset - 3 : which == 3 ? recent[0] - 1 : recent[which];
    System.arraycopy(recent, 0, recent, 1, Math.min(which, 2));
    recent[0] = distance;
    return distance;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
