package org.pivotlab.core;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.List;
import org.pivotlab.core.internal.text.Decimals;

/** A handle on the objective of a model being built. */
public final class Objective {
  private final LinearProgramBuilder builder;

  Objective(LinearProgramBuilder builder) {
    this.builder = builder;
  }

  /** Adds a term; terms in one variable are summed. */
  public Objective add(double coefficient, Variable variable) {
    return set(builder.costs[builder.columnOf(coefficient, variable)] + coefficient, variable);
  }

  /** Adds a term for each variable. */
  public Objective add(double[] coefficients, List<Variable> variables) {
    LinearProgramBuilder.checkTerms(coefficients, variables);
    int k = 0;
    for (Variable variable : variables) {
      add(coefficients[k++], variable);
    }
    return this;
  }

  /** Adds an expression, with its constant. */
  public Objective add(Expression expression) {
    double constant = Sum.expand(expression, (variable, coefficient) -> add(coefficient, variable));
    return constant(Decimals.sum(builder.constant, constant));
  }

  /** Removes every term and the constant, so that another objective can take this one's place. */
  public Objective clear() {
    Arrays.fill(builder.edited().costs, 0);
    return constant(0);
  }

  /** Replaces a variable's cost. */
  public Objective set(double coefficient, Variable variable) {
    builder.edited().costs[builder.columnOf(coefficient, variable)] = coefficient;
    return this;
  }

  /** Sets the constant term. */
  public Objective constant(double constant) {
    checkArgument(Double.isFinite(constant), "the objective cannot have the constant %s", constant);
    builder.edited().constant = constant + 0.0;
    return this;
  }
}
