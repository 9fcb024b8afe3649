package org.pivotlab.io.internal.file;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/**
 * The compressed formats, known by their first bytes when read and by their extensions when
 * written.
 */
public final class Compression {
  /** Commons Compress knows more, but the marks of some of those can begin a text. */
  private static final ImmutableMap<String, String> BY_EXTENSION =
      ImmutableMap.of(
          ".gz",
          CompressorStreamFactory.GZIP,
          ".bz2",
          CompressorStreamFactory.BZIP2,
          ".xz",
          CompressorStreamFactory.XZ,
          ".zst",
          CompressorStreamFactory.ZSTANDARD);

  private Compression() {}

  public static String withoutExtension(String name) {
    return name.substring(0, name.length() - extension(name).length());
  }

  private static String extension(String name) {
    return BY_EXTENSION.keySet().stream()
        .filter(Ascii.toLowerCase(name)::endsWith)
        .findFirst()
        .orElse("");
  }

  /** Empty if the bytes, which begin with this head, are not compressed. */
  static Optional<Bytes> undone(Bytes bytes, byte[] head) {
    try {
      return Optional.of(CompressorStreamFactory.detect(new ByteArrayInputStream(head)))
          .filter(BY_EXTENSION::containsValue)
          .map(format -> bytes.through(in -> new BufferedInputStream(new Members(format, in))));
    } catch (CompressorException noKnownMark) {
      return Optional.empty();
    }
  }

  /**
   * One compressed member after another. Like the gzip and bzip2 programs, and unlike the library,
   * it takes zeros after the last.
   */
  private static final class Members extends FilterInputStream {
    private final String format;
    private final InputStream raw;

    Members(String format, InputStream raw) throws IOException {
      super(member(format, raw));
      this.format = format;
      this.raw = raw;
    }

    private static InputStream member(String format, InputStream raw) throws IOException {
      return new CompressorStreamFactory(
              format.equals(CompressorStreamFactory.XZ), Limits.WINDOW_KILOBYTES)
          .createCompressorInputStream(format, raw);
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      int count = in.read(into, from, length);
      while (count < 0 && hasMember()) {
        in = member(format, raw);
        count = in.read(into, from, length);
      }
      return count;
    }

    private boolean hasMember() throws IOException {
      raw.mark(1);
      int next = raw.read();
      raw.reset();
      return next > 0;
    }
  }

  /** Compresses if the name asks for that. */
  public static OutputStream writing(String name, OutputStream out) throws IOException {
    String format = BY_EXTENSION.get(extension(name));
    return format == null
        ? out
        : new CompressorStreamFactory()
            .createCompressorOutputStream(format, new BufferedOutputStream(out));
  }
}
