package org.pivotlab.io;

import java.io.IOException;
import java.nio.file.Path;
import org.pivotlab.core.Basis;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.io.internal.AtomicFile;
import org.pivotlab.io.internal.BasisFormat;
import org.pivotlab.io.internal.TextSource;

/**
 * Reads and writes bases in the MPS basis format, as Clp's {@code -basisIn} and {@code -basisOut}
 * do.
 */
public final class BasisFiles {
  private BasisFiles() {}

  /** Reads a basis of the model. A name that the model lacks is a {@link FileFormatException}. */
  public static Basis read(LinearProgram model, Path file) throws IOException {
    return new BasisFormat(model).read(TextSource.of(file));
  }

  /**
   * Writes a basis of the model, whole or not at all.
   *
   * @throws IllegalArgumentException if it does not have one basic variable for each row
   */
  public static void write(LinearProgram model, Basis basis, Path file) throws IOException {
    AtomicFile.write(file, out -> new BasisFormat(model).write(basis.carriedTo(model), out));
  }
}
