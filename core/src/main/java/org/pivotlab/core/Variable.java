package org.pivotlab.core;

import static com.google.common.base.Preconditions.checkArgument;

import org.jspecify.annotations.Nullable;
import org.pivotlab.core.internal.model.ArrayModel;

/**
 * A handle on a column. Its setters change the builder it came from; it also identifies the column
 * in every model built there or derived from one, and in their solutions.
 */
public final class Variable implements Expression {
  final LinearProgramBuilder builder;
  final int index;

  Variable(LinearProgramBuilder builder, int index) {
    this.builder = builder;
    this.index = index;
  }

  /** The variable's name. */
  public String name() {
    return builder.columns.name(index);
  }

  /** Sets the lower bound. */
  public Variable atLeast(double lower) {
    builder.edited().columns.setLower(index, lower);
    return this;
  }

  /** Sets the upper bound. */
  public Variable atMost(double upper) {
    builder.edited().columns.setUpper(index, upper);
    return this;
  }

  /** Sets both bounds. */
  public Variable between(double lower, double upper) {
    return atLeast(lower).atMost(upper);
  }

  /** Fixes the variable. */
  public Variable equalTo(double value) {
    return between(value, value);
  }

  /**
   * Marks the variable integer or continuous. Files keep the mark, and the solver refuses a model
   * that has one.
   */
  public Variable integer(boolean integer) {
    builder.edited().integers.set(index, integer);
    return this;
  }

  /** Removes the variable and its terms. */
  public void remove() {
    builder.edited().columns.remove(index);
  }

  /**
   * This variable's column in a model; an unrelated model is an {@link IllegalArgumentException}.
   */
  public int indexIn(LinearProgram model) {
    checkArgument(
        ArrayModel.of(model).lineage().root() == builder.lineage.root(),
        "variable '%s' belongs to another model",
        name());
    return model.columnIndex(name());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Variable that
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
