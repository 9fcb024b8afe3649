package org.pivotlab.algebra.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigInteger;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.api.Test;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Rational;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.testing.IllConditionedModels;
import org.pivotlab.testing.Oracle;
import org.pivotlab.testing.RandomModels;

class ExactBasisTest {
  @Test
  void valuesAndDualsAreTheOracles() {
    for (int seed = 0; seed < 400; seed++) {
      LinearProgram model =
          seed % 2 == 0 ? RandomModels.general(seed, 12) : IllConditionedModels.spread(seed, 8);
      Problem problem = Problem.of(model);
      Oracle oracle = Oracle.solve(model);
      BasisStatus[] statuses = oracle.statuses();
      int n = model.columnCount();

      ExactBasis basis = new ExactBasis(problem.matrix().columns(), statuses, new WorkLimit(null));
      ExactVector values = basis.values(j -> problem.restingValue(j, statuses[j]));
      ExactVector reducedCosts = basis.reducedCosts(j -> j < n ? problem.cost[j] : 0);

      if (oracle.status() == Status.OPTIMAL) {
        Rational objective =
            values.dot(model.objectiveConstant(), j -> j < n ? model.cost(j) : 0).get(0);
        assertThat(BigFraction.of(objective.numerator(), objective.denominator()))
            .isEqualTo(oracle.objective());
        for (int i = 0; i < model.rowCount(); i++) {
          assertThat(reducedCosts.toDouble(n + i))
              .isCloseTo(oracle.duals()[i], withinPercentage(1e-12));
        }
      }
    }
  }

  @Test
  void aDependencyThatOnlyDecimalsShowIsFound() {
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(2, 2);
    matrix.set(0, 0, 0.1);
    matrix.set(0, 1, 0.3);
    matrix.set(1, 0, 0.7);
    matrix.set(1, 1, 2.1);
    BasisStatus[] statuses = {
      BasisStatus.BASIC, BasisStatus.BASIC, BasisStatus.AT_LOWER, BasisStatus.AT_LOWER
    };

    ExactBasis basis = new ExactBasis(matrix, statuses, new WorkLimit(null));

    assertThat(basis.isRegular()).isFalse();
    assertThat(basis.dependentVariables().map(j -> j / 2)).containsExactly(0, 1);
  }

  @Test
  void aLongFractionIsRecoveredFromItsResidue() {
    Random random = new Random(1);
    BigInteger modulus = BigInteger.valueOf(ExactBasis.PRIMES[0]).pow(40);
    for (int trial = 0; trial < 100; trial++) {
      Rational fraction =
          Rational.of(new BigInteger(550, random), new BigInteger(550, random).setBit(0));
      BigInteger residue =
          fraction.numerator().multiply(fraction.denominator().modInverse(modulus)).mod(modulus);

      assertThat(RationalReconstruction.denominator(residue, modulus, 600, new WorkLimit(null)))
          .isEqualTo(fraction.denominator());
    }
  }
}
