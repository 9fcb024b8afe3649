package org.pivotlab.core;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.internal.model.ArrayModel;

/**
 * A handle on a row. Its setters change the builder it came from; it also identifies the row in
 * every model built there or derived from one, and in their solutions.
 */
public final class Constraint {
  final LinearProgramBuilder builder;
  private final int index;

  Constraint(LinearProgramBuilder builder, int index) {
    this.builder = builder;
    this.index = index;
  }

  /** The constraint's name. */
  public String name() {
    return builder.rows.name(index);
  }

  /** Adds a term; terms in one variable are summed. */
  public Constraint add(double coefficient, Variable variable) {
    int column = builder.columnOf(coefficient, variable);
    if (coefficient != 0) {
      builder.edited().edits.add(builder.rows.require(index), column, coefficient);
    }
    return this;
  }

  /** Adds a term for each variable. */
  public Constraint add(double[] coefficients, List<Variable> variables) {
    LinearProgramBuilder.checkTerms(coefficients, variables);
    int k = 0;
    for (Variable variable : variables) {
      add(coefficients[k++], variable);
    }
    return this;
  }

  /**
   * Adds an expression. Its constant moves to the bounds, whenever those are set, and so is no part
   * of the row's activity.
   */
  public Constraint add(Expression expression) {
    builder
        .edited()
        .rows
        .shift(
            index, Sum.expand(expression, (variable, coefficient) -> add(coefficient, variable)));
    return this;
  }

  /** Has the terms so far be at least an expression, which is moved to their side. */
  public Constraint atLeast(Expression lower) {
    return add(lower.times(-1)).atLeast(0);
  }

  /** Likewise at most. */
  public Constraint atMost(Expression upper) {
    return add(upper.times(-1)).atMost(0);
  }

  /** Likewise equal. */
  public Constraint equalTo(Expression value) {
    return add(value.times(-1)).equalTo(0);
  }

  /** Replaces a variable's coefficient. */
  public Constraint set(double coefficient, Variable variable) {
    builder
        .edited()
        .edits
        .set(builder.rows.require(index), builder.columnOf(coefficient, variable), coefficient);
    return this;
  }

  /** Sets the lower bound. */
  public Constraint atLeast(double lower) {
    builder.edited().rows.setLower(index, lower);
    return this;
  }

  /** Sets the upper bound. */
  public Constraint atMost(double upper) {
    builder.edited().rows.setUpper(index, upper);
    return this;
  }

  /** Sets both bounds. */
  public Constraint between(double lower, double upper) {
    return atLeast(lower).atMost(upper);
  }

  /** Makes the constraint an equation. */
  public Constraint equalTo(double value) {
    return between(value, value);
  }

  /** Removes the constraint. */
  public void remove() {
    builder.edited().rows.remove(index);
  }

  /**
   * This constraint's row in a model; an unrelated model is an {@link IllegalArgumentException}.
   */
  public int indexIn(LinearProgram model) {
    checkArgument(
        ArrayModel.of(model).lineage().root() == builder.lineage.root(),
        "constraint '%s' belongs to another model",
        name());
    return model.rowIndex(name());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Constraint that
        && builder.lineage.root() == that.builder.lineage.root()
        && name().equals(that.name());
  }

  @Override
  public int hashCode() {
    return name().hashCode();
  }

  @Override
  public String toString() {
    return name();
  }
}
