package org.pivotlab.io.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.io.CharSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pivotlab.io.FileFormatException;

/**
 * A file's text, which can be read more than once, as layout detection needs. Compression and
 * archives are undone.
 */
public final class TextSource {
  /** Stands where bytes are not in the encoding. It is no character, so no text has it. */
  static final String MALFORMED = "\uffff";

  /** As in a compressed model in a compressed tar file. */
  private static final int MOST_LAYERS = 3;

  public final String name;
  private final Bytes packed;
  private @Nullable Bytes text;
  private @Nullable Charset named;
  private @Nullable Charset fallback;
  private @Nullable Encoding encoding;

  private TextSource(String name, Bytes packed) {
    this.name = name;
    this.packed = packed;
  }

  /** Reads something from a source. */
  @FunctionalInterface
  public interface Use<T> {
    T apply(TextSource source) throws IOException;
  }

  public static <T> T read(Path file, Use<T> use) throws IOException {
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

  public static TextSource of(InputStream stream, String name) {
    return new TextSource(name, new KeptStream(stream));
  }

  /** Names the encoding; null leaves it to be found. */
  public TextSource encodedAs(@Nullable Charset charset) {
    named = charset;
    return this;
  }

  /** Likewise, for a file that may well be UTF-8 instead. */
  public TextSource unlessUtf8(@Nullable Charset charset) {
    fallback = charset;
    return this;
  }

  public LineReader open() throws IOException {
    try {
      return new LineReader(this, text().open());
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new FileFormatException(name, 0, LineReader.damage(e));
    }
  }

  /** Found only for a file that is not all ASCII. */
  Encoding encoding() throws IOException {
    if (encoding == null) {
      encoding = Encoding.survey(text(), fallback);
    }
    return encoding;
  }

  private Bytes text() throws IOException {
    if (text == null) {
      text = unpacked(packed, 0);
    }
    return text;
  }

  private Bytes unpacked(Bytes bytes, int layers) throws IOException {
    String head = bytes.head(Archives.HEAD);
    Optional<Compression> compression = Compression.ofHead(head);
    if (compression.isEmpty() && !Archives.isArchive(head)) {
      Charset charset = named != null ? named : wideCharset(head);
      return charset == null ? bytes : bytes.through(in -> transcoded(in, charset));
    }
    if (layers == MOST_LAYERS) {
      throw new IOException("it is packed more than " + MOST_LAYERS + " times over");
    }
    return unpacked(
        compression.isPresent()
            ? bytes.through(compression.get()::reading)
            : Archives.modelIn(bytes, head),
        layers + 1);
  }

  private static @Nullable Charset wideCharset(String head) {
    if (head.startsWith("\u00ff\u00fe\0\0") || head.startsWith("\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32");
    }
    String zeros =
        head.length() < 4 ? "" : CharMatcher.isNot('\0').replaceFrom(head.substring(0, 4), 'x');
    if (head.startsWith("\u00ff\u00fe") || zeros.equals("x\0x\0")) {
      return StandardCharsets.UTF_16LE;
    }
    return head.startsWith("\u00fe\u00ff") || zeros.equals("\0x\0x")
        ? StandardCharsets.UTF_16BE
        : null;
  }

  private static InputStream transcoded(InputStream in, Charset charset) throws IOException {
    return new CharSource() {
      @Override
      public Reader openStream() {
        return new InputStreamReader(
            in,
            charset
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .replaceWith(MALFORMED));
      }
    }.asByteSource(UTF_8).openStream();
  }
}
