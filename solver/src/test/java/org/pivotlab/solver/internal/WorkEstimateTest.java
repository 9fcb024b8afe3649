package org.pivotlab.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.testing.RandomModels;

class WorkEstimateTest {
  private static List<Long> guesses(long workAside) {
    Options options = new Options();
    Problem problem = Problem.of(RandomModels.dictionary(3, 200, 9));
    SimplexDriver driver =
        new SimplexDriver(problem, options, new StrategySets(options), options.newContext(), null);
    WorkEstimate estimate = new WorkEstimate(driver, problem.rowCount());
    List<Long> guesses = new ArrayList<>();
    driver.solve(
        own -> own.cold(problem, Side.DUAL),
        () -> {
          if (estimate.update()) {
            guesses.add(estimate.workLeft());
            estimate.aside(() -> driver.context.workLimit().spend(workAside));
          }
        });
    return guesses;
  }

  @Test
  void workOnAChallengerDoesNotMakeTheRouteLookSlow() {
    assertThat(guesses(1_000_000_000)).hasSizeGreaterThan(3).isEqualTo(guesses(0));
  }

  @Test
  void aFewIterationsAreNoFoundationForATallModel() {
    Options options = new Options();
    Problem problem = Problem.of(RandomModels.dictionary(3, 200, 9));
    SimplexDriver driver =
        new SimplexDriver(problem, options, new StrategySets(options), options.newContext(), null);
    WorkEstimate small = new WorkEstimate(driver, problem.rowCount());
    WorkEstimate tall = new WorkEstimate(driver, 100_000);
    driver.solve(
        own -> own.cold(problem, Side.DUAL),
        () -> {
          small.update();
          tall.update();
        });

    assertThat(small.isFoundedOn(1)).isTrue();
    assertThat(small.isFoundedOn((double) small.workDone())).isFalse();
    assertThat(tall.isFoundedOn(1)).isFalse();
  }
}
