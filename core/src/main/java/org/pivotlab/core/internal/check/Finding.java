package org.pivotlab.core.internal.check;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.model.Names;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.strategy.Side;

/**
 * What a {@link Check} says of some evidence.
 *
 * @param answer with its numbers as they passed, if they did
 * @param variable the column or row that is at fault, or {@code NONE}
 * @param flaw what is wrong with that, or with the whole; empty if nothing is
 * @param side whose rounding decides, if the kind says that any does
 * @param amount for an optimum, the share of its size by which the allowances can move it. For a
 *     Farkas vector or a ray that is within them, the share of the tolerance that this takes.
 */
public record Finding(
    Kind kind, Answer answer, int variable, String flaw, Side side, double amount) {
  /** From the best to the worst. */
  public enum Kind {
    PROVED,
    /** An optimum that holds, but that could lose half its digits to the allowances. */
    SENSITIVE,
    /** One that could lose them all, as when the basis is singular within them. */
    SINGULAR,
    /** A Farkas vector or a ray that wins by no more than the allowances. */
    WITHIN_ALLOWANCES,
    WRONG
  }

  static Finding proved(Answer answer) {
    return of(Kind.PROVED, answer, "", Side.PRIMAL, 0);
  }

  static Finding of(Kind kind, Answer answer, String flaw, Side side, double amount) {
    return new Finding(kind, answer, NONE, flaw, side, amount);
  }

  public static Finding wrong(Answer answer, int variable, String flaw) {
    return new Finding(Kind.WRONG, answer, variable, flaw, Side.PRIMAL, 0);
  }

  /** Whether the answer's numbers are a certificate. */
  public boolean holds() {
    return kind == Kind.PROVED || kind == Kind.SENSITIVE;
  }

  /** The flaw in words, with the name that a model gives its row or column. */
  public String describe(LinearProgram model) {
    return variable == NONE
        ? flaw
        : (variable < model.columnCount() ? "column '" : "row '")
            + Names.ofVariable(model, variable)
            + "' "
            + flaw;
  }
}
