package org.pivotlab.solver;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Variable;

/** Shapes on which a step once took quadratic time. */
class LongChainTest {
  private static LinearProgram chain(int length, boolean equations) {
    LinearProgramBuilder lp = LinearProgram.builder();
    Constraint all = equations ? lp.constraint("all").atLeast(5) : null;
    Variable last = lp.variable("x0").atLeast(0);
    for (int j = 1; j < length; j++) {
      Variable next = lp.variable("x" + j).atLeast(0);
      lp.constraint("r" + j)
          .add(1, next)
          .add(-1, last)
          .between(2, equations ? 2 : POSITIVE_INFINITY);
      last = next;
      if (equations) {
        all.add(1, next);
      }
    }
    lp.objective().add(1, last);
    return lp.build();
  }

  @Test
  void theWorkOnAChainOfDoubletonsGrowsAsTheChainDoes() {
    Solution longer = Solver.create().solve(chain(40_000, true));

    assertThat(longer.statistics().iterations()).isZero();
    assertThat(longer.statistics().work())
        .isLessThan(11 * Solver.create().solve(chain(4000, true)).statistics().work());
  }

  @Test
  void everyRangeOfAChainIsFound() {
    int length = 100_000;
    Ranging ranging = Ranging.of(Solver.create().solve(chain(length, false)));
    for (int j = 1; j < length - 1; j++) {
      assertThat(ranging.cost(j)).isEqualTo(new Ranging.Interval(-1, POSITIVE_INFINITY));
      assertThat(ranging.rightHandSide(j).lower()).isEqualTo(-2.0 * j);
    }
  }
}
