package org.pivotlab.io;

import java.util.Locale;
import java.util.Optional;
import org.pivotlab.io.internal.file.Compression;

/** A file format for models. */
public enum ModelFormat {
  /** MPS, read in fixed or free layout. */
  MPS,
  /** CPLEX LP. */
  LP;

  /**
   * The format that a file name's extension stands for, in any case and before any {@code .gz},
   * {@code .bz2}, {@code .xz} or {@code .zst}.
   */
  public static Optional<ModelFormat> ofFileName(String name) {
    String plain = Compression.withoutExtension(name).toLowerCase(Locale.ROOT);
    if (plain.endsWith(".mps")) {
      return Optional.of(MPS);
    }
    return plain.endsWith(".lp") ? Optional.of(LP) : Optional.empty();
  }
}
