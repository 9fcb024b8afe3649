package org.pivotlab.io.internal;

/** The sizes past which a file is refused. All are counted after decompression. */
final class Limits {
  static final int LINE_CHARACTERS = 64 << 20;
  static final int NAME_CHARACTERS = 10_000;
  static final long FILE_BYTES = 2_000_000_000L;

  /** Lines in a row that hold nothing: a small compressed file can expand to billions of them. */
  static final int IDLE_LINES = 10_000_000;

  static final int ROWS_OR_COLUMNS = 20_000_000;
  static final int NONZEROS = 100_000_000;

  private Limits() {}
}
