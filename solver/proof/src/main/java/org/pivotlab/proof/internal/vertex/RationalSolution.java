package org.pivotlab.proof.internal.vertex;

import org.pivotlab.algebra.internal.exact.ExactVector;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Rational;
import org.pivotlab.core.internal.solve.ExactNumbers;

/** The numbers of a verdict that was proved in rational arithmetic. */
public final class RationalSolution implements ExactNumbers {
  private final ExactVector values;

  /** The reduced costs of the minimisation, the combined row negated, or the ray. */
  private final ExactVector proof;

  RationalSolution(ExactVector values, ExactVector proof) {
    this.values = values;
    this.proof = proof;
  }

  public static RationalSolution zero(int variables) {
    ExactVector zero = ExactVector.of(variables, j -> 0);
    return new RationalSolution(zero, zero);
  }

  @Override
  public Rational value(int variable) {
    return values.get(variable);
  }

  @Override
  public Rational proof(int variable, int sign) {
    return proof.get(variable, sign);
  }

  @Override
  public Rational objective(LinearProgram model) {
    return values
        .dot(model.objectiveConstant(), j -> j < model.columnCount() ? model.cost(j) : 0)
        .get(0);
  }
}
