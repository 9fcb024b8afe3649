package org.pivotlab.solver.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import org.jspecify.annotations.Nullable;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.engine.internal.SimplexRun;
import org.pivotlab.engine.internal.context.WarmStartState;
import org.pivotlab.engine.internal.context.WorkingModel;
import org.pivotlab.proof.internal.Verifier;
import org.pivotlab.solver.internal.algorithm.SimplexAlgorithm;
import org.pivotlab.solver.internal.algorithm.SimplexDriver;

/** Proposes a basis by a simplex run from a given one. */
final class WarmStart {
  private final SolveState solve;
  private final Setup setup;
  private final Problem problem;
  private final SimplexAlgorithm run;
  private final HeadStart headStart;

  WarmStart(SolveState solve, BasisStatus[] start) {
    this.solve = solve;
    setup = solve.setup;
    problem = solve.whole.problem();
    SimplexDriver driver = solve.driver(solve.whole);
    run = new SimplexAlgorithm(solve.context, () -> begin(driver, start));
    headStart = new HeadStart(solve, run);
  }

  Answer propose() {
    return headStart.propose(!solve.strategySets.isOneRun());
  }

  /** What the run can lend to the check of its claim. */
  @Nullable WarmStartState factor() {
    return headStart.endedAlone() ? run.warmStart() : null;
  }

  private SimplexRun begin(SimplexDriver driver, BasisStatus[] start) {
    LinearProgram model = solve.model;
    SimplexRun begun =
        driver.warm(
            WorkingModel.shared(problem, setup.get(SolverOption.SCALING)),
            start,
            null,
            true,
            solve.warmSide);
    double cutoff = setup.cutoffFor(model.sense(), model.objectiveConstant());
    return cutoff == POSITIVE_INFINITY
        ? begun
        : begun.withCutoff(
            cutoff,
            () ->
                Verifier.lowerBound(
                        model,
                        begun.inspector().statuses(),
                        begun.warmStart(),
                        driver.context().workLimit)
                    > cutoff);
  }
}
