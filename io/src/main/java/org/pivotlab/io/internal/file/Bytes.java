package org.pivotlab.io.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;

/** Bytes that can be read more than once. */
@FunctionalInterface
interface Bytes {
  InputStream open() throws IOException;

  /** The first bytes, one to a character. */
  default String head(int length) throws IOException {
    try (InputStream in = open()) {
      return new String(in.readNBytes(length), ISO_8859_1);
    }
  }

  /** What a filter makes of these bytes. */
  default Bytes through(Filter filter) {
    return () -> {
      InputStream in = open();
      try {
        return filter.apply(in);
      } catch (IOException | RuntimeException e) {
        in.close();
        throw e;
      }
    };
  }

  @FunctionalInterface
  interface Filter {
    InputStream apply(InputStream in) throws IOException;
  }
}
