package org.pivotlab.benchmarks;

import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.Result;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Sense;
import org.pivotlab.ojalgo.PivotlabIntegration;
import org.pivotlab.testing.OjAlgoModels;

/** ojAlgo with its default settings, solving by itself or through the adapter. */
final class OjAlgoContender implements Contender {
  private final Optimisation.Environment environment;

  OjAlgoContender(boolean adapted) {
    System.setProperty("shut.up.ojAlgo", "true");
    environment = Optimisation.newEnvironment();
    if (adapted) {
      environment.addIntegration(PivotlabIntegration.INSTANCE);
    }
  }

  @Override
  public Result solve(LinearProgram model) {
    ExpressionsBasedModel own = OjAlgoModels.of(model, environment);
    own.relax();
    own.options.time_abort = Timing.LIMIT.toMillis();
    long start = System.nanoTime();
    try {
      Optimisation.Result result =
          model.sense() == Sense.MAXIMIZE ? own.maximise() : own.minimise();
      return new Result(
          (System.nanoTime() - start) / 1e9,
          result.getState().isOptimal()
              ? result.getValue() + model.objectiveConstant()
              : Double.NaN,
          result.getState() == Optimisation.State.INFEASIBLE);
    } catch (RuntimeException | OutOfMemoryError e) {
      return new Result((System.nanoTime() - start) / 1e9, Double.NaN, false);
    }
  }
}
