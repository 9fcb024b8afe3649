package org.pivotlab.algebra.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.internal.model.Problem;

class WorkingMatrixCacheTest {
  @Test
  void derivedModelsShareTheWorkingMatrixOrKeepItsScaling() {
    LinearProgramBuilder lp = LinearProgram.builder();
    lp.constraint("r").add(1000, lp.variable("x")).add(3, lp.variable("y")).atMost(1);
    LinearProgram model = lp.build();
    WorkingMatrix first = shared(model.toBuilder());
    LinearProgramBuilder derived = model.toBuilder();
    derived.getVariable("x").atMost(1);
    assertThat(shared(derived)).isSameAs(first);
    derived.constraint("cut").add(1e6, derived.getVariable("y")).atMost(1);
    assertThat(shared(derived).scaling().column).isEqualTo(first.scaling().column);
  }

  private static WorkingMatrix shared(LinearProgramBuilder model) {
    return WorkingMatrix.shared(Problem.of(model.build()).matrix(), true);
  }
}
