package org.pivotlab.core;

import static com.google.common.base.Preconditions.checkArgument;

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

  /** Replaces a variable's cost. */
  public Objective set(double coefficient, Variable variable) {
    builder.costs[builder.columnOf(coefficient, variable)] = coefficient;
    return this;
  }

  /** Sets the constant term. */
  public Objective constant(double constant) {
    checkArgument(Double.isFinite(constant), "the objective cannot have the constant %s", constant);
    builder.constant = constant + 0.0;
    return this;
  }
}
