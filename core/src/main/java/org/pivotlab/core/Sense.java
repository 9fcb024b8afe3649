package org.pivotlab.core;

/** The direction in which an objective is optimised. */
public enum Sense {
  MINIMIZE,
  MAXIMIZE;

  /** The factor that turns this objective into one to minimise: 1 or -1. */
  public int sign() {
    return this == MINIMIZE ? 1 : -1;
  }
}
