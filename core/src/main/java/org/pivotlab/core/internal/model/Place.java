package org.pivotlab.core.internal.model;

import org.pivotlab.core.LinearProgram;

/**
 * Where a number stands in a model. A row and a column are an entry of the matrix. A constant in
 * place of one of them is that line's cost or bound, and the objective in both is its constant.
 */
public record Place(int row, int column) {
  public static final int OBJECTIVE = -1;
  public static final int LOWER = -2;
  public static final int UPPER = -3;

  double valueIn(LinearProgram model) {
    return switch (row) {
      case OBJECTIVE -> column == OBJECTIVE ? model.objectiveConstant() : model.cost(column);
      case LOWER -> model.columnLower(column);
      case UPPER -> model.columnUpper(column);
      default ->
          column == LOWER
              ? model.rowLower(row)
              : column == UPPER ? model.rowUpper(row) : model.coefficient(row, column);
    };
  }
}
