package org.pivotlab.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class ModellingTest {
  @Test
  void linesNeedNoNamesAndComeManyAtOnce() {
    LinearProgramBuilder lp = LinearProgram.builder();
    lp.variable("x2");
    List<Variable> x = lp.variables(new double[] {0, 1}, new double[] {4, 5});
    lp.constraints(new double[][] {{1, 2}, {0, 3}}, x, new double[] {0, 1}, new double[] {6, 7});
    lp.maximize().add(9, lp.getVariable("x2")).constant(4).clear().add(new double[] {2, 3}, x);
    LinearProgram model = lp.build();
    assertThat(model.columnNames()).containsExactly("x2", "x3", "x4");
    assertThat(model.rowNames()).containsExactly("r1", "r2");
    assertThat(
            List.of(
                model.cost(0),
                model.cost(2),
                model.objectiveConstant(),
                model.coefficient(1, 2),
                model.columnLower(2),
                model.rowUpper(1)))
        .containsExactly(0.0, 3.0, 0.0, 3.0, 1.0, 7.0);
  }

  @Test
  void anEditThatMissesTheNewBuilderIsRefused() {
    LinearProgramBuilder first = LinearProgram.builder();
    Variable x = first.variable("x").between(0, 9);
    LinearProgramBuilder second = first.build().toBuilder();
    Variable own = second.own(x).atMost(5);
    LinearProgramBuilder sibling = first.build().toBuilder();
    sibling.own(x).atMost(7);
    LinearProgramBuilder third = second.build().toBuilder();

    own.atMost(4);
    assertThatThrownBy(third::build)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("builder.own(handle)");
    assertThat(second.build().columnUpper(0)).isEqualTo(4);
    assertThat(third.build().columnUpper(0)).isEqualTo(5);

    x.atMost(3);
    assertThatThrownBy(third::build).isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(sibling::build).isInstanceOf(IllegalStateException.class);
  }
}
