package org.pivotlab.io.internal.file;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.function.IOFunction;

/** Bytes that can be read more than once. */
@FunctionalInterface
interface Bytes {
  InputStream open() throws IOException;

  /** What a filter makes of these bytes. */
  default Bytes through(IOFunction<InputStream, InputStream> filter) {
    return () -> {
      InputStream in = new BufferedInputStream(open(), 1 << 16);
      try {
        return filter.apply(in);
      } catch (IOException | RuntimeException e) {
        in.close();
        throw e;
      }
    };
  }
}
