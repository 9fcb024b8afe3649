package org.pivotlab.io.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.io.ByteStreams;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.io.ModelFormat;

/** Finds the one model in a zip or tar file. Nothing is unpacked to the disk. */
final class Archives {
  /** Enough to reach a tar file's mark. */
  static final int HEAD = 262;

  private static final int MOST_ENTRIES = 10_000;

  private Archives() {}

  static boolean isArchive(String head) {
    return head.startsWith("PK\3\4") || head.startsWith("PK\5\6") || head.startsWith("ustar", 257);
  }

  /** The one file that is named like a model, or else the only file. */
  static Bytes modelIn(Bytes archive, String head) throws IOException {
    List<String> names = new ArrayList<>();
    try (InputStream in = archive.through(raw -> entries(raw, head)).open()) {
      long bytes = 0;
      for (String name = next(in); name != null; name = next(in)) {
        if (names.size() == MOST_ENTRIES) {
          throw new IOException(
              "the archive has more than the limit of " + MOST_ENTRIES + " entries");
        }
        names.add(name);
        bytes += ByteStreams.exhaust(ByteStreams.limit(in, Limits.FILE_BYTES + 1 - bytes));
        Limits.requireBytes(bytes);
      }
    }
    // Folders, and what macOS packs beside each file.
    List<String> files =
        names.stream().filter(name -> !name.matches("(?s)|.*/|(.*/)?\\.[^/]*")).toList();
    List<String> models =
        files.stream().filter(name -> ModelFormat.ofFileName(name).isPresent()).toList();
    List<String> candidates = models.isEmpty() ? files : models;
    if (candidates.size() != 1) {
      throw new IOException(
          "an archive must hold one model, and this one holds "
              + (candidates.isEmpty()
                  ? "no file"
                  : candidates.size()
                      + " files that could be it, such as "
                      + LineReader.quote(candidates.get(0))
                      + " and "
                      + LineReader.quote(candidates.get(1))));
    }
    return archive.through(
        raw -> {
          InputStream in = entries(raw, head);
          for (int k = names.indexOf(candidates.get(0)); k >= 0; k--) {
            next(in);
          }
          return in;
        });
  }

  /**
   * Unlike Commons Compress, the JDK checks a zip entry's checksum. Latin-1 takes any bytes for a
   * name.
   */
  private static InputStream entries(InputStream raw, String head) {
    return head.startsWith("ustar", 257) ? new Tar(raw) : new Zip(raw);
  }

  /** Moves to the next entry and returns its name, which is empty for a link; null at the end. */
  private static @Nullable String next(InputStream in) throws IOException {
    if (in instanceof Tar tar) {
      TarArchiveEntry entry = tar.getNextEntry();
      return entry == null ? null : entry.isLink() || entry.isSymbolicLink() ? "" : entry.getName();
    }
    ZipEntry entry = ((Zip) in).getNextEntry();
    return entry == null ? null : entry.getName();
  }

  /** Reads on after the last entry, to where the compression around it has its checksum. */
  private static final class Tar extends TarArchiveInputStream {
    Tar(InputStream raw) {
      super(raw);
    }

    @Override
    public @Nullable TarArchiveEntry getNextEntry() throws IOException {
      TarArchiveEntry entry = super.getNextEntry();
      if (entry == null) {
        Limits.requireBytes(ByteStreams.exhaust(ByteStreams.limit(in, Limits.FILE_BYTES + 1)));
      }
      return entry;
    }
  }

  /**
   * Also takes what a program wrote to a pipe, with each size after its data. Latin-1 takes any
   * bytes for a name.
   */
  private static final class Zip extends ZipArchiveInputStream {
    private final CRC32 checksum = new CRC32();
    private @Nullable ZipArchiveEntry current;
    private boolean ended;

    Zip(InputStream raw) {
      super(new BufferedInputStream(raw), ISO_8859_1.name(), true, true);
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      int count = super.read(into, from, length);
      checksum.update(into, from, Math.max(0, count));
      ended |= count < 0;
      return count;
    }

    /** Commons Compress does not check an entry, and knows its checksum only once it is past it. */
    @Override
    public @Nullable ZipArchiveEntry getNextEntry() throws IOException {
      boolean whole = ended;
      ZipArchiveEntry next = super.getNextEntry();
      if (current != null && whole && current.getCrc() != checksum.getValue()) {
        throw new IOException("the archive is damaged: a checksum is wrong");
      }
      current = next;
      ended = false;
      checksum.reset();
      return next;
    }
  }
}
