package org.pivotlab.solver.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.engine.internal.SimplexRun;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.WarmStartState;
import org.pivotlab.engine.internal.context.WorkingModel;
import org.pivotlab.proof.internal.Verifier;
import org.pivotlab.solver.internal.algorithm.SimplexAlgorithm;
import org.pivotlab.solver.internal.algorithm.SimplexDriver;
import org.pivotlab.solver.internal.schedule.Portfolio;

/**
 * Proposes a basis by a simplex run from a given one. Most end within their head start; the others
 * must then compete with a solve from scratch.
 */
final class WarmStart {
  private final SolveState solve;
  private final Setup setup;
  private final Problem problem;
  private final SimplexAlgorithm run;
  private boolean endedAlone;

  WarmStart(SolveState solve, BasisStatus[] start) {
    this.solve = solve;
    setup = solve.setup;
    problem = solve.whole.problem();
    SimplexDriver driver = solve.driver(solve.whole);
    run = new SimplexAlgorithm(solve.context, () -> begin(driver, start));
  }

  Answer propose() {
    boolean competes = !solve.strategySets.isOneRun();
    if (competes) {
      Portfolio.giveHeadStart(run, problem);
    } else {
      run.advance(setup.progressListener() == null ? Long.MAX_VALUE : 0);
    }
    Answer claim = run.answer().orElse(null);
    endedAlone = claim != null && !(competes && claim.status == Status.NUMERICAL_FAILURE);
    if (claim != null && endedAlone) {
      solve.strategies = run.strategies().orElse(solve.strategies);
      solve.attributed();
      return claim;
    }
    SolveContext own = solve.context;
    SolveContext rest = own.successor();
    solve.context = rest;
    rest.workLimit.allow(
        setup.get(SolverOption.WORK_LIMIT) - own.workLimit.work(),
        setup.get(SolverOption.MEMORY_LIMIT));
    try {
      Answer found =
          competes
              ? new ColdStart(solve, run).propose()
              : solve
                  .run(solve.scheduler(List.of(Portfolio.warm(run, problem)), solve.whole, run))
                  .answer();
      rest.workLimit.allow(
          setup.get(SolverOption.WORK_LIMIT) - rest.workLimit.work(),
          setup.get(SolverOption.MEMORY_LIMIT));
      return found;
    } catch (SolveStopped inPresolve) {
      rest.counters.add(own.counters);
      return run.stop(inPresolve.status()).orElseThrow(() -> inPresolve);
    }
  }

  /** What the run can lend to the check of its claim. */
  @Nullable WarmStartState factor() {
    return endedAlone ? run.warmStart() : null;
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
