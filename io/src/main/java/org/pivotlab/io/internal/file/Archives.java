package org.pivotlab.io.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveException;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.ArchiveStreamFactory;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.pivotlab.io.ModelFormat;

/** Finds the one model in a zip or tar file. Nothing is unpacked to the disk. */
final class Archives {
  private static final int MOST_ENTRIES = 10_000;

  private Archives() {}

  /**
   * The one file that is named like a model, or else the only file. Empty if this is no archive.
   */
  static Optional<Bytes> modelIn(Bytes bytes, byte[] head) throws IOException {
    String format;
    try {
      format = ArchiveStreamFactory.detect(new ByteArrayInputStream(head));
    } catch (ArchiveException noKnownMark) {
      return Optional.empty();
    }
    List<String> names = checkedNames(bytes, format);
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
                  : candidates.stream().limit(2).map(LineReader::quote).collect(joining(" and "))));
    }
    return Optional.of(
        bytes.through(
            raw -> {
              ArchiveInputStream<?> in = entries(raw, format);
              for (int k = names.indexOf(candidates.get(0)); k >= 0; k--) {
                in.getNextEntry();
              }
              return in;
            }));
  }

  /** The factory's zip reader refuses a stored entry that a program wrote to a pipe. */
  private static ArchiveInputStream<?> entries(InputStream raw, String format) throws IOException {
    return format.equals(ArchiveStreamFactory.ZIP)
        ? new ZipArchiveInputStream(raw, ISO_8859_1.name(), true, true)
        : ArchiveStreamFactory.DEFAULT.createArchiveInputStream(format, raw);
  }

  /** A link's name is empty. Commons Compress leaves the checksums of a zip file to its caller. */
  private static List<String> checkedNames(Bytes archive, String format) throws IOException {
    List<String> names = new ArrayList<>();
    try (InputStream raw = archive.through(in -> in).open();
        ArchiveInputStream<?> in = entries(raw, format)) {
      long bytes = 0;
      for (ArchiveEntry entry = in.getNextEntry(); entry != null; ) {
        if (names.size() == MOST_ENTRIES) {
          throw new IOException(
              "the archive has more than the limit of " + MOST_ENTRIES + " entries");
        }
        names.add(
            entry instanceof TarArchiveEntry tar && (tar.isLink() || tar.isSymbolicLink())
                ? ""
                : entry.getName());
        CRC32 checksum = new CRC32();
        bytes = Limits.exhaust(new CheckedInputStream(in, checksum), bytes);
        // The stored checksum may follow the data.
        ArchiveEntry next = in.getNextEntry();
        if (entry instanceof ZipArchiveEntry zip && zip.getCrc() != checksum.getValue()) {
          throw new IOException("the archive is damaged: a checksum is wrong");
        }
        entry = next;
      }
      // The compression around an archive has its checksum at the end.
      Limits.exhaust(raw, bytes);
    }
    return names;
  }
}
