package org.pivotlab.io.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

/**
 * Commons Compress behind a class of its own, so that it is loaded only for a file that needs it.
 */
final class Bzip2 {
  private Bzip2() {}

  static InputStream reading(InputStream in) throws IOException {
    return new BZip2CompressorInputStream(in, true);
  }

  static OutputStream writing(OutputStream out) throws IOException {
    return new BZip2CompressorOutputStream(new BufferedOutputStream(out));
  }
}
