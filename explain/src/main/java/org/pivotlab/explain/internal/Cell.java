package org.pivotlab.explain.internal;

import static com.google.common.base.Preconditions.checkArgument;

import org.apache.commons.numbers.fraction.BigFraction;

/** One cell of a table: a name, or a number written as {@code -a/b}. */
record Cell(String text, boolean isNumber, Mark mark) {
  /** Past this a fraction teaches nothing, and LaTeX cannot set the table. */
  private static final int MOST_DIGITS = 200;

  /**
   * A charged row is one that phase 1's objective sums; a chosen cell is what a rule or test
   * picked.
   */
  enum Mark {
    PLAIN,
    CHARGED,
    CHOSEN,
    PIVOT
  }

  static Cell of(String text) {
    return new Cell(text, false, Mark.PLAIN);
  }

  static Cell of(BigFraction number) {
    String text = Fractions.text(number);
    checkArgument(
        text.length() <= MOST_DIGITS,
        "the model is too large to show: a fraction has more than the limit of %s digits",
        MOST_DIGITS);
    return new Cell(text, true, Mark.PLAIN);
  }

  Cell markedIf(boolean condition, Mark other) {
    return condition ? new Cell(text, isNumber, other) : this;
  }
}
