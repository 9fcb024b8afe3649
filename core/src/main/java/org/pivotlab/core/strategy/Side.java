package org.pivotlab.core.strategy;

/** Which feasibility a method establishes or keeps, and so which rules it uses. */
public enum Side {
  /** Primal feasibility, with a primal pricing rule and ratio test. */
  PRIMAL,
  /** Dual feasibility, with a dual pricing rule and ratio test. */
  DUAL
}
