package org.pivotlab.solver.internal.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import org.pivotlab.core.Algorithm;
import org.pivotlab.core.SolverOptions;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.solver.internal.Setup;
import org.pivotlab.solver.internal.StrategySets;
import org.pivotlab.solver.internal.schedule.Portfolio;

/** Runs one algorithm alone, as the proof would mend a claim that is wrong and so hide it. */
final class Algorithms {
  private Algorithms() {}

  static PausableAlgorithm create(Algorithm name, Problem problem) {
    Setup setup = Setup.of(SolverOptions.DEFAULTS);
    SimplexDriver driver =
        new SimplexDriver(new StrategySets(setup), true, setup.newContext(), null);
    return new Portfolio(problem, driver, Long.MAX_VALUE).create(name);
  }

  static PausableAlgorithm finished(Algorithm name, Problem problem) {
    PausableAlgorithm algorithm = create(name, problem);
    while (algorithm.answer().isEmpty()) {
      algorithm.advance(10_000);
    }
    return algorithm;
  }

  static double objective(Problem problem, PausableAlgorithm algorithm) {
    Answer answer = algorithm.answer().orElseThrow();
    assertThat(answer.status).isEqualTo(Status.OPTIMAL);
    return problem.objectiveAt(answer.values);
  }
}
