package org.pivotlab.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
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
  void anEditThatMissesTheNewBuilderIsReported() {
    List<String> warnings = new ArrayList<>();
    java.util.logging.Logger logger = java.util.logging.Logger.getLogger("org.pivotlab");
    logger.setFilter(record -> !warnings.add(record.getMessage()));
    LinearProgramBuilder first = LinearProgram.builder();
    Variable x = first.variable().atMost(9);
    LinearProgramBuilder second = first.build().toBuilder();
    second.own(x).atMost(5);
    assertThat(second.build().columnUpper(0)).isEqualTo(5);
    assertThat(warnings).isEmpty();
    x.atMost(3);
    assertThat(second.build().columnUpper(0)).isEqualTo(5);
    logger.setFilter(null);
    assertThat(warnings).singleElement().asString().contains("builder.own(handle)");
  }
}
