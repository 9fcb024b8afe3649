package org.pivotlab.core;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.ops.DConvertMatrixStruct;
import org.junit.jupiter.api.Test;
import org.pivotlab.core.internal.model.Problem;

class LinearProgramTest {
  private final LinearProgramBuilder lp = LinearProgram.builder();
  private final Variable x = lp.variable("x").between(0, 1e20);
  private final Variable y = lp.variable("y");
  private final Constraint row = lp.constraint("row").add(1, x).add(2, y).add(3, x).equalTo(5);

  @Test
  void sumsRepeatedTermsAndKeepsBuiltModelsApart() {
    LinearProgram first = lp.build();
    row.set(7, x);
    assertThat(first.coefficient(0, 0)).isEqualTo(4);
    assertThat(first.columnUpper(0)).isInfinite();
    assertThat(lp.build().coefficient(0, 0)).isEqualTo(7);
  }

  @Test
  void refusesNanAndStrangers() {
    Variable stranger = LinearProgram.builder().variable("x");
    for (Runnable bad :
        List.<Runnable>of(
            () -> row.add(Double.NaN, x),
            () -> x.atMost(Double.NaN),
            () -> row.atLeast(Double.NaN),
            () -> lp.minimize().add(POSITIVE_INFINITY, x),
            () -> lp.minimize().constant(Double.NaN),
            () -> row.add(1, stranger),
            () -> stranger.indexIn(lp.build()),
            () -> lp.variable("x"))) {
      assertThatIllegalArgumentException().isThrownBy(bad::run);
    }
  }

  @Test
  void aBasisFollowsNamesIntoADerivedModel() {
    LinearProgram model = lp.build();
    Basis basis =
        Basis.of(
            model, List.of(BasisStatus.AT_LOWER, BasisStatus.BASIC), List.of(BasisStatus.AT_LOWER));
    LinearProgramBuilder derived = model.toBuilder();
    derived.getVariable("x").remove();
    derived.constraint("cut").add(1, y).add(1, derived.variable("z").atMost(3)).atMost(1);
    Basis carried = basis.carriedTo(derived.build());
    assertThat(carried.columns()).containsExactly(BasisStatus.BASIC, BasisStatus.AT_UPPER);
    assertThat(carried.rows()).containsExactly(BasisStatus.AT_LOWER, BasisStatus.BASIC);
  }

  @Test
  void aChangeOfBoundsSharesTheMatrix() {
    LinearProgram model = lp.build();
    LinearProgramBuilder derived = model.toBuilder();
    derived.getVariable("x").atMost(1);
    assertThat(Problem.of(derived.build()).matrix()).isSameAs(Problem.of(model).matrix());
  }

  @Test
  void splitsAnEquationIntoItsPlaceAndTheEnd() {
    lp.constraint("other").add(1, x).atMost(1);
    LinearProgram split = lp.build().withEqualitiesSplit();
    assertThat(split.rowNames()).containsExactly("row", "other", "row.ge");
    assertThat(
            new double[] {
              split.rowLower(0),
              split.rowUpper(0),
              split.rowLower(2),
              split.rowUpper(2),
              split.coefficient(2, 1)
            })
        .containsExactly(NEGATIVE_INFINITY, 5, 5, POSITIVE_INFINITY, 2);
  }

  @Test
  void takesDenseAndSparseEjmlMatrices() {
    DMatrixRMaj dense = new DMatrixRMaj(new double[][] {{1, 0}, {2, 3}});
    double[] two = {1, 2};
    for (DMatrix matrix :
        List.<DMatrix>of(dense, DConvertMatrixStruct.convert(dense, (DMatrixSparseCSC) null, 0))) {
      LinearProgram model = LinearProgram.of(Sense.MAXIMIZE, two, matrix, two, two, two, two);
      assertThat(new double[] {model.nonzeroCount(), model.coefficient(1, 0), model.cost(1)})
          .containsExactly(3, 2, 2);
    }
  }

  @Test
  void takesAndGivesMatrices() {
    DMatrixRMaj dense = new DMatrixRMaj(new double[][] {{4, 0, 2}, {2, 3, 0}});
    for (DMatrix matrix :
        List.of(dense, DConvertMatrixStruct.convert(dense, (DMatrixSparseCSC) null, 0))) {
      var lp = LinearProgram.builder();
      lp.constraints(matrix, lp.variables(3, 0, 1), new double[2], new double[] {5, 6});
      LinearProgram model = lp.build();
      assertThat(DConvertMatrixStruct.convert(model.matrix(), (DMatrixRMaj) null).data)
          .isEqualTo(dense.data);
      Basis basis =
          Basis.of(
              model,
              List.of(BasisStatus.BASIC, BasisStatus.AT_LOWER, BasisStatus.AT_LOWER),
              List.of(BasisStatus.AT_UPPER, BasisStatus.BASIC));
      assertThat(DConvertMatrixStruct.convert(basis.matrix(model), (DMatrixRMaj) null).data)
          .containsExactly(4, 0, 2, 1);
    }
  }
}
