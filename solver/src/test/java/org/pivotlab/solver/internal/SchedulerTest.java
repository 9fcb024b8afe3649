package org.pivotlab.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.testing.RandomModels;

class SchedulerTest {
  private final Options options = new Options();
  private final Problem problem = Problem.of(RandomModels.dictionary(3, 30, 9));
  private final SimplexDriver driver =
      new SimplexDriver(problem, options, new StrategySets(options), options.newContext(), null);

  /** Iterates for ever without an answer, as a side that stalls does. */
  private Answer stall(SimplexDriver own) {
    while (true) {
      Answer answer = own.cold(problem, Side.PRIMAL);
      if (!answer.status.isVerdict()) {
        return answer;
      }
    }
  }

  @Test
  void aRouteThatStallsGivesWayToTheOther() {
    SimplexDriver finish =
        new Scheduler(problem, new ConcurrentSolve(driver, 1), own -> own.cold(problem, Side.DUAL))
            .run(this::stall);

    assertThat(finish.answer().status.isVerdict()).isTrue();
    assertThat(finish).isNotSameAs(driver);
  }

  @Test
  void aRouteOfUsualLengthIsLeftAlone() {
    SimplexDriver finish =
        new Scheduler(
                problem,
                new ConcurrentSolve(driver, 1),
                own -> {
                  throw new AssertionError("a trial was held");
                })
            .run(own -> own.cold(problem, Side.PRIMAL));

    assertThat(finish).isSameAs(driver);
  }
}
