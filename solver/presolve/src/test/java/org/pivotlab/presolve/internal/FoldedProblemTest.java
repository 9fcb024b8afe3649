package org.pivotlab.presolve.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Sense;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Reduction;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.testing.Oracle;
import org.pivotlab.testing.RandomModels;

class FoldedProblemTest {
  private final WorkLimit workLimit = new WorkLimit(null);

  private Optional<Reduction> fold(LinearProgram model) {
    return new StandardPresolver().fold(Problem.of(model), workLimit);
  }

  @Test
  void theFoldedOptimumAndItsDualsAreOptimalInTheWholeModel() {
    int optima = 0;
    for (int seed = 0; seed < 500; seed++) {
      int copies = 2 + seed % 3;
      LinearProgram model = RandomModels.symmetric(RandomModels.general(seed, 6), copies);
      Reduction folded = fold(model).orElseThrow();
      Problem small = folded.problem();
      assertThat(small.variableCount() * copies)
          .isLessThanOrEqualTo(model.rowCount() + model.columnCount());
      Oracle solved =
          Oracle.solve(
              LinearProgram.of(
                  Sense.MINIMIZE,
                  small.cost,
                  small.matrix().columns(),
                  small.rowLower,
                  small.rowUpper,
                  small.columnLower,
                  small.columnUpper));
      assertThat(solved.status()).as("seed %s", seed).isEqualTo(Oracle.solve(model).status());
      if (solved.status() == Status.OPTIMAL) {
        optima++;
        Answer point =
            new Answer(
                Status.OPTIMAL, solved.statuses(), solved.values(), solved.duals(), new double[0]);
        assertThat(folded.restore(point).certificate(model.sense()).orElseThrow().flaw(model))
            .as("seed %s", seed)
            .isEmpty();
      }
    }
    assertThat(optima).isGreaterThan(100);
  }

  /** Rows {@code x_k + x_(k+1) >= 1}, of which the last may lead back to the first column. */
  private static LinearProgram chain(int columns, boolean closed) {
    LinearProgramBuilder lp = LinearProgram.builder();
    Variable[] x = new Variable[columns];
    for (int k = 0; k < columns; k++) {
      x[k] = lp.variable("x" + k).atLeast(0);
      lp.objective().add(1, x[k]);
    }
    for (int k = 0; k < (closed ? columns : columns - 1); k++) {
      lp.constraint("r" + k).add(1, x[k]).add(1, x[(k + 1) % columns]).atLeast(1);
    }
    return lp.build();
  }

  @Test
  void aRingFoldsToOneColumnAndOneRow() {
    Problem folded = fold(chain(7, true)).orElseThrow().problem();
    assertThat(folded.cost).containsExactly(7);
    assertThat(folded.rowLower).containsExactly(1);
    assertThat(folded.matrix().columns().get(0, 0)).isEqualTo(2);
  }

  @Test
  void anOpenChainFoldsInTheMiddle() {
    assertThat(fold(chain(7, false)).orElseThrow().problem().cost).containsExactly(2, 2, 2, 1);
  }

  @Test
  void aLongChainIsGivenUpInLinearWork() {
    assertThat(fold(chain(20_000, false))).isEmpty();
    assertThat(workLimit.work()).isLessThan(1000L * 20_000);
  }
}
