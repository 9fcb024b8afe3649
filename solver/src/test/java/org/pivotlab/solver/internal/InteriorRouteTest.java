package org.pivotlab.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.testing.Oracle;
import org.pivotlab.testing.RandomModels;

/** The route alone, with no presolve before it and no proof after it to cover for it. */
class InteriorRouteTest {
  @Test
  void itEndsOnAnOptimalBasisOrGivesUpAndIsNeverWrong() {
    int optima = 0;
    int reached = 0;
    int needingNoCleanup = 0;
    for (int seed = 0; seed < Integer.getInteger("trials", 1500); seed++) {
      LinearProgram model = RandomModels.general(seed, 10);
      Problem problem = Problem.of(model);
      Options options = new Options();
      Legs legs = new Legs(problem, options, new Recipes(options), options.newContext(), null);
      InteriorRoute route = new InteriorRoute(problem);
      route.expectedWork(legs.scaled(problem), 1, legs);
      Oracle oracle = Oracle.solve(model);

      Answer answer = route.travel(legs);

      assertThat(answer.status).as("%s", seed).isIn(oracle.status(), Status.NUMERICAL_FAILURE);
      optima += oracle.status() == Status.OPTIMAL ? 1 : 0;
      if (answer.status == Status.OPTIMAL) {
        assertThat(answer.objective(model))
            .as("%s", seed)
            .isCloseTo(oracle.objective().doubleValue(), within(1e-7));
        reached++;
        needingNoCleanup += legs.context.statistics().iterations(Phase.CLEANUP) == 0 ? 1 : 0;
      }
    }
    assertThat(reached).isGreaterThan(optima * 95 / 100);
    assertThat(needingNoCleanup).isGreaterThan(reached * 95 / 100);
  }
}
