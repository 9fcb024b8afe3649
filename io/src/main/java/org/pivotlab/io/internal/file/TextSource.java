package org.pivotlab.io.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.pivotlab.io.AtomicFile;
import org.pivotlab.io.FileFormatException;

/**
 * A file's text, which can be read more than once, as layout detection needs. Compression and
 * archives are undone.
 */
public final class TextSource {
  /** As in a compressed model in a compressed tar file. */
  private static final int MOST_LAYERS = 3;

  /** Enough for the header of a tar file. */
  private static final int HEAD = 512;

  public final String name;
  private final Bytes text;
  private Charset encoding = UTF_8;

  private TextSource(String name, Bytes packed) throws FileFormatException {
    this.name = name;
    try {
      text = unpacked(packed, 0);
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new FileFormatException(name, 0, LineReader.damage(e));
    }
  }

  public static <T> T read(Path file, IOFunction<TextSource, T> use) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileFormatException(file.toString(), 0, "this is a folder, not a file");
    }
    try (InputStream in = openFile(file)) {
      return use.apply(
          Files.isRegularFile(file)
              ? new TextSource(file.toString(), () -> Files.newInputStream(file))
              : of(in, file.toString()));
    }
  }

  private static InputStream openFile(Path file) throws IOException {
    try {
      return Files.newInputStream(file);
    } catch (IOException e) {
      throw new IOException(file + ": " + AtomicFile.reason(e), e);
    }
  }

  /**
   * The stream is kept only as far as it is read, so an endless one is refused as early as a file.
   */
  public static TextSource of(InputStream stream, String name) throws FileFormatException {
    InputStream kept = new BufferedInputStream(stream);
    kept.mark(Integer.MAX_VALUE);
    return new TextSource(
        name,
        () -> {
          kept.reset();
          return CloseShieldInputStream.wrap(kept);
        });
  }

  public TextSource encodedAs(Charset charset) {
    encoding = charset;
    return this;
  }

  public LineReader open() throws IOException {
    try {
      return new LineReader(name, new Decoder(text.open(), encoding));
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new FileFormatException(name, 0, LineReader.damage(e));
    }
  }

  private static Bytes unpacked(Bytes bytes, int layers) throws IOException {
    byte[] head;
    try (InputStream in = bytes.open()) {
      head = in.readNBytes(HEAD);
    }
    Optional<Bytes> inner = Compression.undone(bytes, head);
    inner = inner.isPresent() ? inner : Archives.modelIn(bytes, head);
    if (inner.isPresent() && layers == MOST_LAYERS) {
      throw new IOException("it is packed more than " + MOST_LAYERS + " times over");
    }
    return inner.isPresent() ? unpacked(inner.get(), layers + 1) : bytes;
  }
}
