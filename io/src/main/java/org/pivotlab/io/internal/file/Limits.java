package org.pivotlab.io.internal.file;

import com.google.common.io.ByteStreams;
import java.io.IOException;
import java.io.InputStream;

/** The sizes past which a file is refused. All are counted after decompression. */
public final class Limits {
  static final int LINE_CHARACTERS = 64 << 20;
  public static final int NAME_CHARACTERS = 10_000;
  static final long FILE_BYTES = 2_000_000_000L;

  /** Lines in a row that hold nothing: a small compressed file can expand to billions of them. */
  static final int IDLE_LINES = 10_000_000;

  public static final int ROWS_OR_COLUMNS = 20_000_000;
  public static final int NONZEROS = 100_000_000;

  private Limits() {}

  /** What an xz file may ask for to be unpacked. */
  static final int WINDOW_KILOBYTES = 1 << 20;

  /** Reads to the end, and returns the count of bytes with those before. */
  static long exhaust(InputStream in, long before) throws IOException {
    long count = before + ByteStreams.exhaust(ByteStreams.limit(in, FILE_BYTES + 1 - before));
    requireBytes(count);
    return count;
  }

  static void requireBytes(long count) throws IOException {
    if (count > FILE_BYTES) {
      throw new IOException("the file is larger than the limit of " + FILE_BYTES + " bytes");
    }
  }
}
