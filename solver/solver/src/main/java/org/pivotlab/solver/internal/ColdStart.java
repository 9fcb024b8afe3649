package org.pivotlab.solver.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.FarBounds;
import org.pivotlab.core.internal.solve.Reduction;
import org.pivotlab.solver.internal.algorithm.InteriorAlgorithm;
import org.pivotlab.solver.internal.algorithm.ModelFeatures;
import org.pivotlab.solver.internal.algorithm.PausableAlgorithm;
import org.pivotlab.solver.internal.algorithm.SimplexAlgorithm;
import org.pivotlab.solver.internal.schedule.Candidate;
import org.pivotlab.solver.internal.schedule.Portfolio;
import org.pivotlab.solver.internal.schedule.Scheduler;

/** Proposes a basis from scratch: reduce, fold, let the algorithms take turns, and map back. */
final class ColdStart {
  private final SolveState solve;
  private final Setup setup;
  private final StrategySets strategySets;
  private final @Nullable PausableAlgorithm warm;

  /**
   * @param warm a run that has had a head start, which then takes turns with the others
   */
  ColdStart(SolveState solve, @Nullable PausableAlgorithm warm) {
    this.solve = solve;
    this.warm = warm;
    setup = solve.setup;
    strategySets = solve.strategySets;
  }

  /**
   * Noise is left out. So are bounds that only stand for infinity, unless the answer breaks one.
   */
  Answer propose() {
    Problem problem = solve.withoutNoise();
    FarBounds farBounds = new FarBounds(problem);
    if (warm == null && strategySets.presolver().isPresent() && farBounds.any()) {
      Answer found = solve(new Reduction.Unchanged(farBounds.leftOut()));
      if (!farBounds.areBrokenBy(found)) {
        return found.withStatuses(problem.restingStatuses(found.statuses));
      }
    }
    return solve(new Reduction.Unchanged(problem));
  }

  /**
   * @param given leads from the model to the problem that is to be answered
   */
  private Answer solve(Reduction given) {
    Reduction presolved = solve.presolve(given.problem());
    Reduction reduction = given.then(presolved);
    Scheduler.Result result = solve.run(solve.scheduler(candidates(reduction), reduction, warm));
    return result.winner().equals(warm) ? result.answer() : presolved.restore(result.answer());
  }

  private List<Candidate> candidates(Reduction reduction) {
    Algorithm algorithm = algorithmFor(reduction.problem());
    Optional<Answer> optimum = optimumByFolding(reduction, algorithm);
    Portfolio portfolio =
        new Portfolio(reduction.problem(), solve.driver(reduction), setup.roomForInteriorPoint());
    List<Candidate> candidates =
        new ArrayList<>(
            optimum
                .map(point -> portfolio.from(point, solve.context.counters.algorithm()))
                .orElseGet(
                    () ->
                        portfolio.of(
                            algorithm,
                            strategySets.mayRunNetwork()
                                && (warm == null || warm.name() != Algorithm.NETWORK))));
    if (warm != null) {
      candidates.add(Portfolio.afterHeadStart(warm, solve.whole.problem()));
    }
    return candidates;
  }

  /**
   * An optimal point of a symmetric problem, from a solve of its folded form. It needs a crossover,
   * which is no part of the simplex algorithms.
   */
  private Optional<Answer> optimumByFolding(Reduction reduction, Algorithm algorithm) {
    return strategySets
        .presolver()
        .filter(unused -> algorithm == Algorithm.AUTO || algorithm == Algorithm.INTERIOR)
        .filter(unused -> InteriorAlgorithm.isAvailable())
        .flatMap(presolver -> presolver.fold(reduction.problem(), solve.context.workLimit))
        .map(folded -> folded.restore(new ColdStart(solve, null).solve(reduction.then(folded))))
        .filter(answer -> answer.status == Status.OPTIMAL);
  }

  private Algorithm algorithmFor(Problem reduced) {
    return strategySets.isOneRun()
        ? SimplexAlgorithm.nameOf(
            strategySets.side().orElseGet(() -> ModelFeatures.of(reduced).bestSide()))
        : strategySets.algorithm();
  }
}
