package org.pivotlab.core.internal.text;

import static com.google.common.base.Preconditions.checkArgument;

import org.pivotlab.core.LinearProgram;

/** The refusals that several modules share. */
public final class Refusals {
  private Refusals() {}

  /** Returns the model, or throws if its answer would have to be integer. */
  public static LinearProgram requireLinear(LinearProgram model) {
    checkArgument(
        model.integerCount() == 0,
        "%s of the variables must be integer, and Pivotlab solves only linear programs; for the LP relaxation, give --relax, or call relaxation() on the model",
        model.integerCount());
    return model;
  }
}
