package org.pivotlab.core.internal.solve;

import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Rational;

/** A verdict's numbers as fractions, by variable: the columns, then the rows' activities. */
public interface ExactNumbers {
  Rational value(int variable);

  /**
   * A variable's reduced cost, its entry in the negated Farkas row, or its entry in the ray, times
   * a sign. For a row this is its dual or its Farkas multiplier.
   */
  Rational proof(int variable, int sign);

  /** In the user's sense, and with the constant. */
  Rational objective(LinearProgram model);
}
