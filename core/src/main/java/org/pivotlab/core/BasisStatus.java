package org.pivotlab.core;

import org.pivotlab.core.internal.text.Labels;

/** Where a column's value, or a row's activity, stands in a basis. */
public enum BasisStatus {
  /** Determined by the nonbasic variables. */
  BASIC,
  /** Nonbasic at its lower bound. Fixed columns and equality rows are reported so too. */
  AT_LOWER,
  /** Nonbasic at its upper bound. */
  AT_UPPER,
  /** Nonbasic at zero, having no bound. */
  FREE;

  /** The name used in JSON and CSV output, such as {@code at-lower}. */
  public String label() {
    return Labels.of(this);
  }
}
