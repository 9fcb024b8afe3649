package org.pivotlab.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.CharSource;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.io.FileFormatException;

/**
 * Bytes that can be read more than once, as layout detection needs, with compression and UTF-16
 * undone.
 */
public final class TextSource {
  final String name;
  private final @Nullable Path file;
  private final byte[] buffered;
  private boolean notesRounding;

  private TextSource(String name, @Nullable Path file, byte[] buffered) {
    this.name = name;
    this.file = file;
    this.buffered = buffered;
  }

  public static TextSource of(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileFormatException(file.toString(), 0, "this is a folder, not a file");
    }
    if (Files.isRegularFile(file)) {
      return new TextSource(file.toString(), file, new byte[0]);
    }
    try (InputStream pipe = openFile(file)) {
      return of(pipe, file.toString());
    }
  }

  public static TextSource of(InputStream stream, String name) throws IOException {
    // A stream can be read only once, so it is kept. It is checked as it arrives, to refuse an
    // endless one early.
    ByteArrayOutputStream kept = new ByteArrayOutputStream();
    InputStream keeping =
        new InputStream() {
          @Override
          public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
          }

          @Override
          public int read(byte[] into, int from, int length) throws IOException {
            int count = stream.read(into, from, length);
            kept.write(into, from, Math.max(0, count));
            return count;
          }

          // The JDK's gzip reader looks for a further member only if more is said to be available.
          @Override
          public int available() {
            return 1;
          }
        };
    try (LineReader lines = new LineReader(name, decoded(name, keeping))) {
      boolean more = true;
      while (more) {
        more = lines.next();
      }
      return new TextSource(name, null, kept.toByteArray());
    } catch (OutOfMemoryError e) {
      throw outOfMemory(name);
    }
  }

  static FileFormatException outOfMemory(String name) {
    return new FileFormatException(
        name,
        0,
        "out of memory: the model does not fit in "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB; give Java more with -Xmx");
  }

  /** Has the readers warn of a number with more digits than they keep. */
  public TextSource notingRounding(boolean on) {
    notesRounding = on;
    return this;
  }

  LineReader open() throws IOException {
    LineReader lines =
        new LineReader(
            name,
            decoded(name, file == null ? new ByteArrayInputStream(buffered) : openFile(file)));
    lines.notesRounding = notesRounding;
    return lines;
  }

  private static InputStream openFile(Path file) throws IOException {
    try {
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw new IOException(file + ": " + AtomicFile.reason(e), e);
    }
  }

  private static InputStream decoded(String name, InputStream raw) throws IOException {
    try {
      PushbackInputStream in = new PushbackInputStream(raw, 4);
      String head = peek(in);
      if (head.startsWith("1f8b")) {
        in = new PushbackInputStream(new GZIPInputStream(in, 1 << 16), 4);
      } else if (head.startsWith("425a68")) {
        in = new PushbackInputStream(Bzip2.reading(new BufferedInputStream(in)), 4);
      }
      head = peek(in);
      if (head.equals("504b0304") || head.equals("fd377a58") || head.equals("28b52ffd")) {
        throw new IOException(
            "only gzip and bzip2 are unpacked; unpack this zip, xz or zstd file first");
      }
      if (head.startsWith("fffe") || head.matches("(?!00)..00(?!00)..00")) {
        return transcoded(in, StandardCharsets.UTF_16LE);
      }
      if (head.startsWith("feff") || head.matches("00(?!00)..00(?!00)..")) {
        return transcoded(in, StandardCharsets.UTF_16BE);
      }
      return in;
    } catch (IOException e) {
      raw.close();
      throw new FileFormatException(name, 0, LineReader.damage(e));
    }
  }

  private static String peek(PushbackInputStream in) throws IOException {
    byte[] head = in.readNBytes(4);
    in.unread(head);
    return HexFormat.of().formatHex(head);
  }

  private static InputStream transcoded(InputStream in, Charset charset) throws IOException {
    return new CharSource() {
      @Override
      public Reader openStream() {
        return new InputStreamReader(in, charset);
      }
    }.asByteSource(UTF_8).openStream();
  }
}
