package org.pivotlab.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class ExpressionTest {
  private final LinearProgramBuilder lp = LinearProgram.builder();
  private final Variable x = lp.variable("x");
  private final Variable y = lp.variable("y");

  @Test
  void aConstantMovesToTheBoundsAsADecimalWheneverTheyAreSet() {
    Expression shared = x.times(2).minus(y).plus(0.1);
    lp.constraint().add(shared).atMost(0.3);
    lp.constraint().atLeast(0.3).add(shared).add(shared);
    lp.constraint().add(x).equalTo(shared);
    lp.maximize(shared.times(3));
    LinearProgram model = lp.build();

    assertThat(List.of(model.rowUpper(0), model.rowLower(1), model.rowLower(2), model.rowUpper(2)))
        .containsExactly(0.2, 0.1, 0.1, 0.1);
    assertThat(
            List.of(
                model.coefficient(1, 0),
                model.coefficient(2, 0),
                model.coefficient(2, 1),
                model.cost(0)))
        .containsExactly(4.0, -1.0, 1.0, 6.0);
    assertThat(model.objectiveConstant()).isCloseTo(0.3, within(1e-15));
    assertThat(shared.valueAt(variable -> variable.equals(x) ? 5 : 1)).isEqualTo(9.1);
  }

  @Test
  void neitherDepthNorSharingIsACost() {
    Expression deep = x;
    for (int k = 0; k < 200_000; k++) {
      deep = deep.plus(y);
    }
    Expression doubled = x.plus(1);
    for (int k = 0; k < 50; k++) {
      doubled = doubled.plus(doubled);
    }
    assertThat(deep.valueAt(variable -> 1)).isEqualTo(200_001);
    assertThat(doubled.valueAt(variable -> 1)).isEqualTo(0x1p51);
  }

  @Test
  void keysNameTheirVariables() {
    assertThat(lp.variables("make", List.of("chair"), List.of(1, 2), 0, 5).get("chair", 2).name())
        .isEqualTo("make(chair,2)");
    assertThat(lp.variables("buy", List.of(Sense.MINIMIZE), 0, 5).get(Sense.MINIMIZE).name())
        .isEqualTo("buy(MINIMIZE)");
  }

  @Test
  void aBadNumberOrAStrangersVariableIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> x.times(Double.NaN));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> lp.constraint().add(x.plus(LinearProgram.builder().variable("z"))))
        .withMessageContaining("another model");
  }
}
