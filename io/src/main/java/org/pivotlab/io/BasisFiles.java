package org.pivotlab.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.pivotlab.core.Basis;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.io.internal.file.TextSource;
import org.pivotlab.io.internal.mps.BasisFormat;

/**
 * Reads and writes bases in the MPS basis format, as Clp's {@code -basisIn} and {@code -basisOut}
 * do.
 */
public final class BasisFiles {
  private BasisFiles() {}

  /** Reads a basis of the model. A name that the model lacks is a {@link FileFormatException}. */
  public static Basis read(LinearProgram model, Path file) throws IOException {
    return TextSource.read(file, source -> new BasisFormat(model).read(source, null));
  }

  /**
   * Reads the basis of a model that may have changed since. Names that the model lacks are passed
   * over with a warning, unless it has none of them.
   */
  public static Basis read(LinearProgram model, Path file, Consumer<String> warnings)
      throws IOException {
    return TextSource.read(file, source -> new BasisFormat(model).read(source, warnings));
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
