package org.pivotlab.core.simplex;

/** What a dual ratio test reads. Not for users to implement. */
public interface DualRatioView extends Breakpoints {
  /** The variable that leaves. */
  int leaving();
}
