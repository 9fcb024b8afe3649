package org.pivotlab.io.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.collect.ImmutableList;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.pivotlab.io.internal.zstd.ZstdInput;
import org.pivotlab.io.internal.zstd.ZstdOutput;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/**
 * The compressed formats, known by their first bytes when read and by their extensions when
 * written.
 */
public enum Compression {
  GZIP(".gz", "\u001f\u008b"),
  BZIP2(".bz2", "BZh"),
  XZ(".xz", "\u00fd7zXZ"),
  /** Perhaps after a frame that is skipped, as pzstd writes. */
  ZSTD(".zst", "(\u00b5/\u00fd", "P*M\u0018");

  private final String extension;
  private final ImmutableList<String> marks;

  Compression(String extension, String... marks) {
    this.extension = extension;
    this.marks = ImmutableList.copyOf(marks);
  }

  static Optional<Compression> ofHead(String head) {
    for (Compression each : values()) {
      for (String mark : each.marks) {
        if (head.startsWith(mark)) {
          return Optional.of(each);
        }
      }
    }
    return Optional.empty();
  }

  static Optional<Compression> ofName(String name) {
    return Arrays.stream(values())
        .filter(each -> name.toLowerCase(Locale.ROOT).endsWith(each.extension))
        .findFirst();
  }

  public static String withoutExtension(String name) {
    return name.substring(
        0, name.length() - ofName(name).map(each -> each.extension.length()).orElse(0));
  }

  InputStream reading(InputStream in) throws IOException {
    return this == GZIP
        ? new GZIPInputStream(in, 1 << 16)
        : Libraries.decompressing(this, new BufferedInputStream(in));
  }

  OutputStream writing(OutputStream out) throws IOException {
    return this == GZIP
        ? new GZIPOutputStream(out, 1 << 16)
        : Libraries.compressing(this, new BufferedOutputStream(out));
  }

  /** A class of its own, so that the libraries are loaded only for a file that needs them. */
  private static final class Libraries {
    static InputStream decompressing(Compression kind, InputStream in) throws IOException {
      return switch (kind) {
        case XZ -> new XZInputStream(in, 1 << (Limits.WINDOW_BITS - 10));
        case ZSTD -> new ZstdInput(in, 1 << Limits.WINDOW_BITS);
        default -> new Bzip2Streams(in);
      };
    }

    static OutputStream compressing(Compression kind, OutputStream out) throws IOException {
      return switch (kind) {
        case XZ -> new XZOutputStream(out, new LZMA2Options());
        case ZSTD -> new ZstdOutput(out);
        default -> new BZip2CompressorOutputStream(out);
      };
    }
  }

  /** One stream after another. As the bzip2 program does, it ignores whatever pads the last. */
  private static final class Bzip2Streams extends FilterInputStream {
    private final InputStream raw;

    Bzip2Streams(InputStream raw) throws IOException {
      super(new BZip2CompressorInputStream(raw, false));
      this.raw = raw;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      int count = in.read(into, from, length);
      while (count < 0 && isAtStream()) {
        in = new BZip2CompressorInputStream(raw, false);
        count = in.read(into, from, length);
      }
      return count;
    }

    private boolean isAtStream() throws IOException {
      raw.mark(3);
      String head = new String(raw.readNBytes(3), ISO_8859_1);
      raw.reset();
      return BZIP2.marks.contains(head);
    }
  }
}
