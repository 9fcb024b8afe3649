package org.pivotlab.engine.internal;

import org.pivotlab.algebra.internal.exact.ExactVector;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Rational;

/** A verdict's numbers in fractions, by variable: the columns, then the rows' activities. */
public final class ExactAnswer {
  private final ExactVector values;

  /** The reduced costs of the minimisation, the combined row negated, or the ray. */
  private final ExactVector proof;

  ExactAnswer(ExactVector values, ExactVector proof) {
    this.values = values;
    this.proof = proof;
  }

  static ExactAnswer zero(int variables) {
    ExactVector zero = ExactVector.of(variables, j -> 0);
    return new ExactAnswer(zero, zero);
  }

  public Rational value(int variable) {
    return values.get(variable);
  }

  /** An entry of the proof, times a sign. A row's is its dual or its Farkas multiplier. */
  public Rational proof(int variable, int sign) {
    return proof.get(variable, sign);
  }

  public Rational objective(LinearProgram model) {
    return values
        .dot(model.objectiveConstant(), j -> j < model.columnCount() ? model.cost(j) : 0)
        .get(0);
  }
}
