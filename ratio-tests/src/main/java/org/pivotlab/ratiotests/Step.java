package org.pivotlab.ratiotests;

import static com.google.common.base.Preconditions.checkElementIndex;

import com.google.common.primitives.Ints;

/**
 * A ratio test's decision. The engine reuses one; a test of your own ratio test can make another.
 */
public final class Step {
  private Kind kind = Kind.UNDECIDED;
  private int breakpoint;
  private double minimumLength;
  private int[] passed = new int[64];
  private int passedCount;
  private boolean removesShifts;

  /** The decisions that a ratio test can make. */
  public enum Kind {
    UNDECIDED,
    PIVOT,
    FLIP,
    UNBOUNDED,
    REJECT
  }

  /** An undecided step. */
  public Step() {}

  /** Ends the step at breakpoint {@code k}, whose variable is pivoted on. */
  public void pivot(int k) {
    pivot(k, 0);
  }

  /**
   * As {@link #pivot(int)}, with the breakpoint shifted away if the step would be shorter than
   * given.
   */
  public void pivot(int k, double minimumLength) {
    kind = Kind.PIVOT;
    breakpoint = k;
    this.minimumLength = minimumLength;
  }

  /** Primal only: moves the entering variable to its other bound, with no pivot. */
  public void flip() {
    kind = Kind.FLIP;
  }

  /** Reports that nothing ends the step. */
  public void unbounded() {
    kind = Kind.UNBOUNDED;
  }

  /** Asks for another candidate. If all are rejected, the engine takes the least ratio itself. */
  public void reject() {
    kind = Kind.REJECT;
  }

  /**
   * Dual only, before the decision: flips the variable of breakpoint {@code k} to its other bound.
   */
  public void pass(int k) {
    passed = Ints.ensureCapacity(passed, passedCount + 1, passedCount);
    passed[passedCount++] = k;
  }

  /**
   * Beside the decision: has the engine take back its shifts and perturbations after this step, of
   * the bounds in the primal and of the costs in the dual.
   */
  public void removeShifts() {
    removesShifts = true;
  }

  /** Whether {@link #removeShifts} was called. */
  public boolean removesShifts() {
    return removesShifts;
  }

  /** Makes the step undecided again. */
  public void clear() {
    kind = Kind.UNDECIDED;
    passedCount = 0;
    removesShifts = false;
  }

  /** What was decided. */
  public Kind kind() {
    return kind;
  }

  /** The breakpoint of a pivot. */
  public int breakpoint() {
    return breakpoint;
  }

  /** The least length of a pivot's step. */
  public double minimumLength() {
    return minimumLength;
  }

  /** How many breakpoints were passed. */
  public int passedCount() {
    return passedCount;
  }

  /** The {@code index}-th breakpoint that was passed. */
  public int passed(int index) {
    return passed[checkElementIndex(index, passedCount)];
  }
}
