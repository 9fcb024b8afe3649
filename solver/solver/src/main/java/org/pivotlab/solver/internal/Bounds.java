package org.pivotlab.solver.internal;

import java.util.Optional;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.solver.Conflict;

/**
 * A model's bounds, numbered with two for each row and then two for each column: the lower, and the
 * upper.
 */
public final class Bounds {
  private final LinearProgram model;
  private final LinearProgramBuilder handles;

  public Bounds(LinearProgram model) {
    this.model = model;
    handles = model.toBuilder();
  }

  public double value(int k) {
    int column = k / 2 - model.rowCount();
    return Problem.of(model)
        .bound(column < 0 ? model.columnCount() + k / 2 : column, k % 2 == 0 ? -1 : 1);
  }

  public Conflict.Member member(int k) {
    int column = k / 2 - model.rowCount();
    return column < 0
        ? new Conflict.Member(
            k % 2 == 0 ? Conflict.Kind.ROW_LOWER : Conflict.Kind.ROW_UPPER,
            model.rowNames().get(k / 2),
            value(k),
            Optional.of(handles.getConstraint(k / 2)),
            Optional.empty())
        : new Conflict.Member(
            k % 2 == 0 ? Conflict.Kind.COLUMN_LOWER : Conflict.Kind.COLUMN_UPPER,
            model.columnNames().get(column),
            value(k),
            Optional.empty(),
            Optional.of(handles.getVariable(column)));
  }
}
