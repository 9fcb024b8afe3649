package org.pivotlab.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.testing.RandomModels;

class TrialsTest {
  private final Options options = new Options();
  private final Problem problem = Problem.of(RandomModels.dictionary(3, 30, 9));
  private final Legs legs =
      new Legs(problem, options, new Recipes(options), options.newContext(), null);

  /** Iterates for ever without an answer, as a side that stalls does. */
  private Answer stall(Legs own) {
    while (true) {
      Answer answer = own.cold(problem, Side.PRIMAL);
      if (!answer.status.isVerdict()) {
        return answer;
      }
    }
  }

  @Test
  void aRouteThatStallsGivesWayToTheOther() {
    Legs.Finish finish =
        new Trials(problem, new Race(legs, 1), own -> own.cold(problem, Side.DUAL))
            .run(this::stall);

    assertThat(finish.answer().status.isVerdict()).isTrue();
    assertThat(finish.legs()).isNotSameAs(legs);
  }

  @Test
  void aRouteOfUsualLengthIsLeftAlone() {
    Legs.Finish finish =
        new Trials(
                problem,
                new Race(legs, 1),
                own -> {
                  throw new AssertionError("a trial was held");
                })
            .run(own -> own.cold(problem, Side.PRIMAL));

    assertThat(finish.legs()).isSameAs(legs);
  }
}
