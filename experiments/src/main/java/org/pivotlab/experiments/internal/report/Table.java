package org.pivotlab.experiments.internal.report;

import java.util.List;

/** A table of plain text, for any output to escape. The first row is the header. */
record Table(String title, List<List<String>> rows) {
  /** The words in a last column that mark a row. */
  static final String BEST = "best";

  static final String SIGNIFICANT = "significant";
}
