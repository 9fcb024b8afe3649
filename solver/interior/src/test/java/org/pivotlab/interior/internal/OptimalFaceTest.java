package org.pivotlab.interior.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Variable;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.WorkingModel;

class OptimalFaceTest {
  @Test
  void theWayToAVertexOfTheDualsIsAboutAsLongAsTheWayToTheFace() {
    WorkingModel model = WorkingModel.of(Problem.of(precedences(1000)), true);
    SolveContext context = SolveContext.standard();
    NewtonSolverChoice choice = new NewtonSolverChoice(model.matrix, Long.MAX_VALUE, context);
    while (!choice.isMade()) {
      choice.search();
    }
    InteriorPoint point = new InteriorPoint(model, choice.newSystem(), context.workLimit);
    choice.iterate(point.system, point::start);
    PathFollowing path = new PathFollowing(point, 1e-8, choice, context);
    while (path.step()) {}
    long pushesBefore = pushes(model, path.best);

    OptimalFace face = new OptimalFace(path.best, false, model, choice, context);
    int iterations = 0;
    while (face.step()) {
      iterations++;
    }
    assertThat(iterations).isLessThanOrEqualTo(path.iterations() * 3 / 2);
    assertThat(pushes(model, path.best)).isLessThan(pushesBefore / 20);
  }

  private static long pushes(WorkingModel model, InteriorSolution solution) {
    return new DualPushes(new CrossoverBasis(model, SolveContext.standard(), solution)).left();
  }

  /** Few values are taken, so most rows are tight, and very many duals are optimal. */
  private static LinearProgram precedences(int size) {
    Random random = new Random(1);
    LinearProgramBuilder lp = LinearProgram.builder();
    List<Variable> x =
        IntStream.range(0, size).mapToObj(j -> lp.variable("x" + j).between(0, 1)).toList();
    for (int j = 0; j < size; j++) {
      lp.objective().add(random.nextGaussian() + 0.1, x.get(j));
      for (int k = 0; k < 15 && j > 0; k++) {
        lp.constraint("r" + j + "_" + k)
            .add(1, x.get(j))
            .add(-1, x.get(Math.max(0, j - 1 - random.nextInt(40))))
            .atMost(0);
      }
    }
    return lp.build();
  }
}
