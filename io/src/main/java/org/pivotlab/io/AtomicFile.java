package org.pivotlab.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.pivotlab.core.internal.text.FileNames;
import org.pivotlab.io.internal.file.Compression;

/** Writes a file whole or not at all, by moving a finished sibling into its place. */
public final class AtomicFile {
  /** Produces a file's text. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** As on Linux. */
  private static final int MOST_LINKS = 40;

  private AtomicFile() {}

  public static void write(Path file, String text) throws IOException {
    write(file, out -> out.write(text));
  }

  /** Writes UTF-8, compressed if the name asks for that. */
  public static void write(Path file, Content content) throws IOException {
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a folder");
      }
      if (isSameFile(file, "/dev/stdout") || isSameFile(file, "/dev/stderr")) {
        // Opened anew, a file that the stream goes to would be wiped, or written over afterwards.
        FileDescriptor own =
            isSameFile(file, "/dev/stdout") ? FileDescriptor.out : FileDescriptor.err;
        fill(CloseShieldOutputStream.wrap(new FileOutputStream(own)), file, content);
      } else if (isStream(file)) {
        fill(Files.newOutputStream(file, StandardOpenOption.APPEND), file, content);
      } else {
        replace(target(file), file, content);
      }
    } catch (IOException e) {
      String cause = e instanceof NoSuchFileException ? "its folder does not exist" : reason(e);
      throw new IOException(file + ": cannot write: " + cause, e);
    }
  }

  /** Where a file's symbolic links lead, also if nothing is there yet. */
  public static Path target(Path file) throws IOException {
    Path target = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /** False if either does not exist. */
  public static boolean isSameFile(Path file, String other) throws IOException {
    if (!Files.exists(file)) {
      return false;
    }
    Path path = FileNames.path(other);
    return Files.exists(path) && Files.isSameFile(file, path);
  }

  /**
   * Whether this is a device, a pipe or a descriptor that the shell opened, which cannot be
   * replaced.
   */
  public static boolean isStream(Path file) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    return Files.exists(file)
        && (!Files.isRegularFile(file)
            || (folder != null && isSameFile(folder, "/dev/fd"))
            || isSameFile(file, "/dev/stdout")
            || isSameFile(file, "/dev/stderr"));
  }

  private static void replace(Path target, Path named, Content content) throws IOException {
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    Path partial =
        target.resolveSibling(
            ".pivotlab-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      fill(Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW), named, content);
      if (Files.exists(target)
          && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(target));
      }
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static void fill(OutputStream opened, Path named, Content content) throws IOException {
    try (OutputStream file = opened;
        OutputStream bytes = Compression.writing(named.toString(), file);
        Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), 1 << 16)) {
      content.writeTo(out);
    }
  }

  /** The cause of a failure in plain words, without the path that the JDK puts in. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return Objects.requireNonNullElse(e.getMessage(), e.getClass().getSimpleName());
  }
}
