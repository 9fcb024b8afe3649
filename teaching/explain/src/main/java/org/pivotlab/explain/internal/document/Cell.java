package org.pivotlab.explain.internal.document;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One cell of a table, in {@link Inline} text.
 *
 * @param pivot for an entry of a dictionary, the variables that a pivot on it would exchange
 */
public record Cell(String text, Mark mark, Optional<Exchange> pivot) {
  /**
   * An infeasible row is one that phase 1's objective sums, and a chosen cell is what a rule or
   * test picked.
   */
  public enum Mark {
    PLAIN,
    INFEASIBLE,
    OBJECTIVE,
    CHOSEN,
    PIVOT
  }

  /**
   * The same variable twice stands for a move to its other bound. In the objective row, {@code
   * NONE} leaves.
   */
  public record Exchange(int entering, int leaving) {}

  public static Cell of(String text) {
    return new Cell(text, Mark.PLAIN, Optional.empty());
  }

  public static Cell of(BigFraction number) {
    return of(Inline.number(number));
  }

  public static List<Cell> row(String... texts) {
    return Arrays.stream(texts).map(Cell::of).toList();
  }

  public Cell markedIf(boolean condition, Mark other) {
    return condition ? new Cell(text, other, pivot) : this;
  }

  public Cell offering(int entering, int leaving) {
    return new Cell(text, mark, Optional.of(new Exchange(entering, leaving)));
  }
}
