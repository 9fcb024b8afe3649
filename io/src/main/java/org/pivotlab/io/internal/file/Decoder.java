package org.pivotlab.io.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.stream.IntStream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/**
 * Bytes as text. A byte that the encoding does not allow is kept, so that different names stay
 * different.
 */
final class Decoder {
  /**
   * The bytes 80 to FF as Windows-1252 has them. Its blanks and dashes are letters in other code
   * pages, so they count as unknown.
   */
  private static final String KEPT =
      Charset.forName("windows-1252")
          .decode(
              ByteBuffer.wrap(
                  com.google.common.primitives.Bytes.toArray(
                      IntStream.range(128, 256).boxed().toList())))
          .toString()
          .replaceAll("[\\p{Z}\\p{Pd}\\p{Cf}]", "\ufffd");

  final BOMInputStream in;
  boolean hasKeptBytes;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 15).flip();
  private long count;

  /** A byte-order mark overrules the given encoding. */
  Decoder(InputStream raw, Charset encoding) throws IOException {
    in =
        BOMInputStream.builder()
            .setInputStream(raw)
            .setByteOrderMarks(
                ByteOrderMark.UTF_8,
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE,
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE)
            .get();
    decoder = (in.hasBOM() ? Charset.forName(in.getBOMCharsetName()) : encoding).newDecoder();
  }

  /** Returns how many characters it put in the array, which must hold 2^16; zero at the end. */
  int read(char[] into) throws IOException {
    bytes.compact();
    int read = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
    count += read;
    Limits.requireBytes(count);
    bytes.position(bytes.position() + read).flip();
    CharBuffer text = CharBuffer.wrap(into);
    while (decoder.decode(bytes, text, bytes.limit() < bytes.capacity()).isError()) {
      text.put(KEPT.charAt(bytes.get() & 0x7F));
      hasKeptBytes = true;
    }
    return text.position();
  }
}
