package org.pivotlab.core;

import org.pivotlab.core.internal.text.Labels;

/** How the basis is held. Every strategy runs on both. */
public enum MatrixBackend {
  /** A sparse LU factorisation with Forrest-Tomlin updates. */
  SPARSE,
  /** The explicit dictionary, which also counts its arithmetic. */
  DENSE;

  /** The name used on the command line. */
  public String label() {
    return Labels.of(this);
  }
}
