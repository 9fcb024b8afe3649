package org.pivotlab.solver.internal;

import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.strategy.Side;

/** A way from a presolved problem to a claim. */
enum SimplexAlgorithm {
  DUAL,
  PRIMAL,
  ROW_SIFTING,
  COLUMN_SIFTING;

  static SimplexAlgorithm of(Side side) {
    return side == Side.DUAL ? DUAL : PRIMAL;
  }

  Answer solve(Problem problem, SimplexDriver driver) {
    return switch (this) {
      case DUAL -> driver.cold(problem, Side.DUAL);
      case PRIMAL -> driver.cold(problem, Side.PRIMAL);
      case ROW_SIFTING -> Sifting.ofRows(problem, driver);
      case COLUMN_SIFTING -> Sifting.ofColumns(problem, driver);
    };
  }

  /** The algorithm that is most likely to win where this one is slow. */
  SimplexAlgorithm rival() {
    return this == DUAL || this == COLUMN_SIFTING ? PRIMAL : DUAL;
  }
}
