package org.pivotlab.solver.internal;

import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.strategy.Side;

/** A way from a presolved problem to a claim. */
enum Route {
  DUAL,
  PRIMAL,
  ROW_SIFTING,
  COLUMN_SIFTING;

  static Route of(Side side) {
    return side == Side.DUAL ? DUAL : PRIMAL;
  }

  Answer travel(Problem problem, Legs legs) {
    return switch (this) {
      case DUAL -> legs.cold(problem, Side.DUAL);
      case PRIMAL -> legs.cold(problem, Side.PRIMAL);
      case ROW_SIFTING -> Sifting.ofRows(problem, legs);
      case COLUMN_SIFTING -> Sifting.ofColumns(problem, legs);
    };
  }

  /** The route that is most likely to win where this one is slow. */
  Route rival() {
    return this == DUAL || this == COLUMN_SIFTING ? PRIMAL : DUAL;
  }
}
