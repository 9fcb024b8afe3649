package org.pivotlab.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.testing.RandomModels;

class TrialsTest {
  private final Options options = new Options();
  private final Legs legs = new Legs(options, new Recipes(options), options.newContext(), null);
  private final Problem problem = Problem.of(RandomModels.dictionary(3, 30, 9));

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
    Legs.Finish finish = Trials.run(legs, this::stall, own -> own.cold(problem, Side.DUAL), 30);

    assertThat(finish.answer().status.isVerdict()).isTrue();
    assertThat(finish.legs().recipe().orElseThrow().side()).isEqualTo(Side.DUAL);
  }

  @Test
  void aRouteOfUsualLengthIsLeftAlone() {
    Legs.Finish finish =
        Trials.run(
            legs,
            own -> own.cold(problem, Side.PRIMAL),
            own -> {
              throw new AssertionError("a trial was held");
            },
            30);

    assertThat(finish.legs()).isSameAs(legs);
  }
}
