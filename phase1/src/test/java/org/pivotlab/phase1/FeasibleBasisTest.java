package org.pivotlab.phase1;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.core.Basis;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;

class FeasibleBasisTest {
  @ParameterizedTest
  @CsvSource({
    "dp1, 3, FEASIBLE",
    "asm, 3, FEASIBLE",
    "sp1, 3, FEASIBLE",
    "dp1, 9, INFEASIBLE",
    "asm, 9, INFEASIBLE",
    "sp1, 9, INFEASIBLE"
  })
  void findsAFeasibleBasisOrAProofWithoutTheSolverModule(
      String method, double need, Status expected) {
    LinearProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x").between(0, 2);
    Variable y = lp.variable("y").between(0, 2);
    lp.constraint("need").add(1, x).add(1, y).equalTo(need);
    lp.constraint("again").add(2, x).add(2, y).equalTo(2 * need);
    LinearProgram model = lp.build();
    FeasibleBasis found = FeasibleBasis.find(model, Basis.slack(model), method);
    assertThat(found.status()).isEqualTo(expected);
    assertThat(found.certificate().orElseThrow().flaw(model)).isEmpty();
  }
}
