package org.pivotlab.io;

import java.util.Locale;
import java.util.Optional;

/** A file format for models. */
public enum ModelFormat {
  /** MPS, read in fixed or free layout. */
  MPS,
  /** CPLEX LP. */
  LP;

  /**
   * The format that a file name's extension stands for, in any case and before any {@code .gz} or
   * {@code .bz2}.
   */
  public static Optional<ModelFormat> ofFileName(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.(gz|bz2)$", "");
    if (plain.endsWith(".mps")) {
      return Optional.of(MPS);
    }
    return plain.endsWith(".lp") ? Optional.of(LP) : Optional.empty();
  }
}
