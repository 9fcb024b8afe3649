package org.pivotlab.ojalgo;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.pivotlab.solver.Solution;

/**
 * Solves ojAlgo's linear models. Switch it on with {@code
 * ExpressionsBasedModel.addIntegration(PivotlabIntegration.INSTANCE)}. Immutable, and safe to share
 * between threads.
 *
 * <p>It declines quadratic and integer models, and the nodes of their branch and bound, which all
 * go to ojAlgo's own solvers. The options {@code time_abort} and {@code iterations_abort}, where
 * they are set, replace the solver's limits, and a solve that meets one has the state {@code
 * FAILED}. An answer that the model's {@code validate} rejects is {@code APPROXIMATE}.
 */
public final class PivotlabIntegration
    extends ExpressionsBasedModel.Integration<Optimisation.Solver> {
  /** With Pivotlab's defaults. */
  public static final PivotlabIntegration INSTANCE =
      new PivotlabIntegration(org.pivotlab.solver.Solver.create());

  private final org.pivotlab.solver.Solver solver;

  private PivotlabIntegration(org.pivotlab.solver.Solver solver) {
    this.solver = solver;
  }

  /** With a solver of your own. */
  public static PivotlabIntegration of(org.pivotlab.solver.Solver solver) {
    return new PivotlabIntegration(checkNotNull(solver));
  }

  /**
   * The solve behind a result, with its statistics and caveat. Its columns are the model's
   * variables. Empty if ojAlgo's own presolve or branch and bound gave the result.
   */
  public static Optional<Solution> solutionOf(Optimisation.Result result) {
    return result.getDualSolution().orElse(null) instanceof Duals duals
        ? Optional.of(duals.solution())
        : Optional.empty();
  }

  @Override
  public boolean isCapable(ExpressionsBasedModel model) {
    return isLinear(model) && !isAskedByIntegerSolver();
  }

  private static boolean isLinear(ExpressionsBasedModel model) {
    return !model.isAnyVariableInteger() && !model.isAnyExpressionQuadratic();
  }

  /**
   * Those solvers rely on the tableau and the habits of ojAlgo's own simplex. Nothing public tells
   * their nodes from a model that a user has relaxed.
   */
  private static boolean isAskedByIntegerSolver() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames.anyMatch(
                    frame -> frame.getClassName().startsWith("org.ojalgo.optimisation.integer.")));
  }

  /**
   * {@inheritDoc}
   *
   * @throws IllegalArgumentException if a quadratic or integer model is forced on it
   */
  @Override
  public Optimisation.Solver build(ExpressionsBasedModel model) {
    checkArgument(
        isLinear(model),
        "Pivotlab solves linear models without integers; add the integration instead of forcing it, and ojAlgo takes the others");
    return new ModelSolver(model, solver);
  }

  /** A point is of no use as a start, and costs time to make. */
  @Override
  public Optimisation.@Nullable Result prepareSolverCandidate(
      Optimisation.@Nullable Result candidate, ExpressionsBasedModel model) {
    return null;
  }
}
