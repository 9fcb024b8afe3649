package org.pivotlab.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.testing.RandomModels;

class ForecastTest {
  private static List<Long> guesses(long workAside) {
    Options options = new Options();
    Problem problem = Problem.of(RandomModels.dictionary(3, 200, 9));
    Legs legs = new Legs(problem, options, new Recipes(options), options.newContext(), null);
    Forecast forecast = new Forecast(legs, problem.rowCount());
    List<Long> guesses = new ArrayList<>();
    legs.travel(
        own -> own.cold(problem, Side.DUAL),
        () -> {
          if (forecast.update()) {
            guesses.add(forecast.workLeft());
            forecast.aside(() -> legs.context.deadline().spend(workAside));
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
    Legs legs = new Legs(problem, options, new Recipes(options), options.newContext(), null);
    Forecast small = new Forecast(legs, problem.rowCount());
    Forecast tall = new Forecast(legs, 100_000);
    legs.travel(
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
