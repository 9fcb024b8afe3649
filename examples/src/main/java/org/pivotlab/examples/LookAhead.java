package org.pivotlab.examples;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Phase;
import org.pivotlab.experiments.Generators;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;
import org.pivotlab.solver.Stepper;

/**
 * A solve driven from outside: try each candidate on a copy, follow it a step further, and enter
 * the one that ends best.
 */
final class LookAhead {
  private LookAhead() {}

  static Solution solve(LinearProgram model) {
    Stepper stepper = Solver.builder().textbook().build().stepper(model);
    boolean goesOn = true;
    while (goesOn) {
      Optional<Integer> best =
          IntStream.range(0, stepper.variableCount())
              .filter(j -> stepper.rate(j) > 0 && stepper.phase() == Phase.PHASE2)
              .boxed()
              .min(
                  Comparator.comparingDouble(
                      j -> model.sense().sign() * objectiveAfter(stepper.copy(), j)));
      goesOn = (best.isPresent() && stepper.enter(best.get())) || stepper.step();
    }
    return stepper.finish();
  }

  private static double objectiveAfter(Stepper trial, int entering) {
    trial.enter(entering);
    trial.step();
    return trial.objective();
  }

  static void compare() {
    for (LinearProgram model : List.of(Generators.kleeMinty(8), Generators.transport(8, 12, 1))) {
      Solution plain = Solver.builder().textbook().build().solve(model);
      Solution ahead = solve(model);
      Main.print(
          "%s: dantzig %d pivots to %.0f, look-ahead %d pivots to %.0f%n",
          model.name(),
          plain.statistics().iterations(),
          plain.objective(),
          ahead.statistics().iterations(),
          ahead.objective());
    }
  }
}
