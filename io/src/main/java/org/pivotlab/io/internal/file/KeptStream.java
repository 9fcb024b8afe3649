package org.pivotlab.io.internal.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * A stream that can be read again. It is taken in only as far as it is read, so an endless one is
 * refused as early as a file.
 */
final class KeptStream implements Bytes {
  private static final int CHUNK = 1 << 16;

  private final InputStream stream;
  private final List<byte[]> chunks = new ArrayList<>();
  private boolean ended;

  KeptStream(InputStream stream) {
    this.stream = stream;
  }

  private boolean has(int chunk) throws IOException {
    if (chunk == chunks.size() && !ended) {
      Limits.requireBytes((long) chunk * CHUNK);
      chunks.add(stream.readNBytes(CHUNK));
      ended = chunks.get(chunk).length < CHUNK;
    }
    return chunk < chunks.size();
  }

  @Override
  public InputStream open() {
    return new InputStream() {
      private InputStream current = InputStream.nullInputStream();
      private int next;

      @Override
      public int read() throws IOException {
        return available() == 0 ? -1 : current.read();
      }

      @Override
      public int read(byte[] into, int from, int length) throws IOException {
        return length > 0 && available() == 0 ? -1 : current.read(into, from, length);
      }

      // The JDK's gzip reader looks for a further member only if more is said to be available.
      @Override
      public int available() throws IOException {
        while (current.available() == 0 && has(next)) {
          current = new ByteArrayInputStream(chunks.get(next++));
        }
        return current.available();
      }
    };
  }
}
