package org.pivotlab.solver.internal.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pivotlab.solver.internal.algorithm.Algorithms.finished;
import static org.pivotlab.solver.internal.algorithm.Algorithms.objective;

import org.junit.jupiter.api.Test;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.testing.Oracle;
import org.pivotlab.testing.RandomModels;

class DualLpTest {
  @Test
  void anOptimalBasisOfTheDualGivesOneOfThePrimal() {
    int optima = 0;
    for (int seed = 0; seed < 1000; seed++) {
      LinearProgram model = RandomModels.general(seed, 10);
      Problem primal = Problem.of(model);
      if (primal.hasCrossedBounds()) {
        continue;
      }
      DualLp dual = new DualLp(primal);
      Answer found = dual.restore(finished(Algorithm.DUAL, dual.problem).answer().orElseThrow());

      boolean optimal = Oracle.solve(model).status() == Status.OPTIMAL;
      assertThat(found.status == Status.OPTIMAL).as("seed %s", seed).isEqualTo(optimal);
      if (optimal) {
        optima++;
        Oracle exact = Oracle.at(model, Statuses.toBasis(model, found.statuses));
        assertThat(exact.isOptimal()).as("seed %s", seed).isTrue();
        assertThat(found.values).containsExactly(exact.values(), within(1e-8));
        assertThat(found.multipliers).containsExactly(exact.duals(), within(1e-8));
      }
    }
    assertThat(optima).isGreaterThan(200);
  }

  @Test
  void theInteriorPointSolvesATallProblemThroughItsDual() {
    Problem problem = SiftingTest.packing(0, 1500, 100);
    double least = objective(problem, finished(Algorithm.DUAL, problem));
    assertThat(DualLp.isSmallerThan(problem)).isTrue();
    assertThat(DualLp.isSmallerThan(new DualLp(problem).problem)).isFalse();

    PausableAlgorithm interior = Algorithms.create(Algorithm.INTERIOR, problem);
    double endOfPath = Double.NaN;
    while (interior.answer().isEmpty()) {
      interior.advance(1);
      endOfPath = interior.isParallel() ? interior.residuals().objective() : endOfPath;
    }

    assertThat(endOfPath).isCloseTo(least, within(1e-4 * Math.abs(least)));
    assertThat(objective(problem, interior)).isCloseTo(least, within(1e-7));
  }
}
