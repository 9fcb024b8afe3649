package org.pivotlab.solver.internal.algorithm;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.engine.internal.CrashStart;
import org.pivotlab.engine.internal.Infeasibilities;
import org.pivotlab.engine.internal.SimplexRun;
import org.pivotlab.engine.internal.context.IterationObserver;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.engine.internal.context.WarmStartState;
import org.pivotlab.engine.internal.context.WorkingModel;
import org.pivotlab.solver.internal.StrategySets;

/** Makes the simplex runs of one algorithm, under its counters. */
public record SimplexDriver(
    StrategySets strategySets,
    boolean scaling,
    SolveContext context,
    @Nullable IterationObserver observer) {
  /** The same for one of several algorithms, with counters of its own. */
  public SimplexDriver fork() {
    return new SimplexDriver(strategySets, scaling, context.fork(), observer);
  }

  /** From a crash basis, through phase 1, phase 2 and the clean-up. */
  public SimplexRun cold(WorkingModel model, Side side) {
    StrategySet strategies = strategySets.get(side, false);
    return new SimplexRun(
            model, CrashStart.of(model, strategies, context), strategies, context, observer)
        .cold();
  }

  /** From the basis of a crossover, which needs only the clean-up. */
  SimplexRun afterCrossover(WorkingModel model, BasisStatus[] start, String method) {
    return new SimplexRun(
            model, start, strategySets.get(Side.DUAL, true).afterStartBy(method), context, observer)
        .cleaningUp();
  }

  /**
   * From any basis, on the side that the user fixed, or else on the one that suits the basis.
   *
   * @param fewPivots whether the way is expected to be short, so that cheap edge weights will do
   */
  public SimplexRun warm(
      WorkingModel model,
      BasisStatus[] start,
      @Nullable WarmStartState earlier,
      boolean fewPivots,
      Function<Infeasibilities, Side> side) {
    SimplexRun run =
        new SimplexRun(
                model,
                start,
                strategySets.get(strategySets.side().orElse(Side.DUAL), true),
                context,
                observer)
            .resuming(earlier);
    if (run.prepare()) {
      run.restartWith(
          strategySets.get(
              strategySets.side().orElseGet(() -> side.apply(run.infeasibilities())), fewPivots));
    }
    return run;
  }
}
