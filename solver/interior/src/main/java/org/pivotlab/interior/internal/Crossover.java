package org.pivotlab.interior.internal;

import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.WorkingModel;

/**
 * Megiddo's crossover (1991) from an optimal point to an optimal basis, in the form of Bixby and
 * Saltzman (1994). The {@link DualPushes} come first, and then the {@link PrimalPushes}. A push
 * that a ratio test blocks makes a pivot. The point stays optimal all the while, so nothing is
 * priced.
 */
final class Crossover {
  /** About as many as lie between two factorisations, so that those count too. */
  private static final int RECENT_STEPS = 100;

  private static final int STEPS_AT_ONCE = 8;

  final CrossoverBasis basis;
  private final WorkLimit workLimit;
  private final DualPushes dual;
  private final PrimalPushes primal;

  /** The means of the recent steps. It starts as if there had been many free pushes. */
  private double workPerStep;

  private double pushesPerStep = 1;

  Crossover(WorkingModel model, SolveContext context, InteriorSolution point) {
    workLimit = context.workLimit;
    basis = new CrossoverBasis(model, context, point);
    dual = new DualPushes(basis);
    primal = new PrimalPushes(basis);
  }

  /** Makes a few steps. Returns false once the basis is complete. */
  boolean steps() {
    for (int k = 0; k < STEPS_AT_ONCE && pushesLeft() > 0; k++) {
      long work = workLimit.work();
      int pushes = pushesLeft();
      if (dual.left() > 0) {
        dual.step();
      } else {
        primal.step();
      }
      workPerStep += (workLimit.work() - work - workPerStep) / RECENT_STEPS;
      pushesPerStep += (pushes - pushesLeft() - pushesPerStep) / RECENT_STEPS;
    }
    return pushesLeft() > 0;
  }

  private int pushesLeft() {
    return dual.left() + primal.left();
  }

  /** Of the primal pushes or of the dual ones, at the cost of the recent pushes. */
  long estimatedWorkLeft(boolean ofValues) {
    return (long) (workPerStep / pushesPerStep * (ofValues ? primal.left() : dual.left()));
  }
}
