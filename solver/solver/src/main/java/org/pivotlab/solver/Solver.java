package org.pivotlab.solver;

import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.collect.Comparators;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.Basis;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.SolverOptions;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.internal.text.Refusals;
import org.pivotlab.core.strategy.StrategyException;
import org.pivotlab.solver.internal.Setup;
import org.pivotlab.solver.internal.Solve;
import org.pivotlab.solver.internal.SolveState;
import org.pivotlab.solver.internal.SteppedSolve;
import org.pivotlab.solver.internal.StrategySets;

/**
 * Solves linear programs with one choice of strategies and limits. Immutable, and safe to share
 * between threads. Interrupting a solving thread ends its solve as {@link Status#CANCELLED}.
 */
public final class Solver {
  final Setup setup;
  private final StrategySets strategySets;

  Solver(Setup setup) {
    this.setup = setup;
    strategySets = new StrategySets(setup);
  }

  /** The solver with every default, which chooses its methods by the model. */
  public static Solver create() {
    return builder().build();
  }

  /** Starts from the defaults. */
  public static SolverBuilder builder() {
    return new SolverBuilder(Setup.of(SolverOptions.DEFAULTS));
  }

  /** Starts from this solver's settings. */
  public SolverBuilder toBuilder() {
    return new SolverBuilder(setup);
  }

  /**
   * Solves a model from scratch. Infeasibility, unboundedness and limits are statuses, not
   * exceptions.
   *
   * @throws StrategyException if a plug-in throws or makes an illegal choice
   * @throws IllegalArgumentException if the model has integer marks, or is too large for the dense
   *     back end
   */
  public Solution solve(LinearProgram model) {
    return run(model, null);
  }

  /**
   * Solves a model from a basis of it, or of a model it was derived from. The basis need not be
   * feasible, complete or regular. If it proves a poor start, a solve from scratch takes turns with
   * it, unless a strategy is named or a listener is attached. For many re-solves, an {@link
   * #incremental} solver is much faster.
   */
  public Solution solve(LinearProgram model, Basis start) {
    return run(model, checkNotNull(start));
  }

  /**
   * A copy of the model, which may be empty, to be edited and solved again and again with these
   * settings.
   */
  public IncrementalSolver incremental(LinearProgram model) {
    return new IncrementalSolver(Refusals.requireLinear(model), setup, strategySets);
  }

  /** Prepares a solve that the caller advances, from the slack basis. */
  public Stepper stepper(LinearProgram model) {
    return stepper(model, Basis.slack(model));
  }

  /** Prepares a solve that the caller advances, from any basis. */
  public Stepper stepper(LinearProgram model, Basis start) {
    return new Stepper(
        SteppedSolve.asGiven(oneSided(model)), Statuses.of(start.carriedTo(model)), null);
  }

  /**
   * Prepares a solve that the caller advances as {@link #solve} would with the same strategies: on
   * the presolved and scaled model, and from the crash basis.
   */
  public Stepper preparedStepper(LinearProgram model) {
    return new Stepper(SteppedSolve.prepared(oneSided(model)), null, null);
  }

  /**
   * For one of the solves of an analysis that has taken some time already. Each must reach its own
   * optimum.
   */
  Solver forAnalysisAfter(Duration spent) {
    SolverOptions options = setup.withoutCutoff().options().without(SolverOption.PHASE1_ONLY);
    Duration limit = setup.timeLimit();
    return new Solver(
        setup.with(
            limit == null
                ? options
                : options.with(
                    SolverOption.TIME_LIMIT, Comparators.max(Duration.ZERO, limit.minus(spent)))));
  }

  private SolveState oneSided(LinearProgram model) {
    Solver named =
        strategySets.side().isPresent()
            ? this
            : new Solver(setup.with(setup.options().without(SolverOption.ALGORITHM)));
    Solver sided =
        named.strategySets.side().isPresent()
            ? named
            : toBuilder().algorithm(Algorithm.PRIMAL).build();
    return new SolveState(Refusals.requireLinear(model), sided.setup, sided.strategySets);
  }

  private Solution run(LinearProgram model, @Nullable Basis start) {
    return new Solution(
        Solve.run(new SolveState(Refusals.requireLinear(model), setup, strategySets), start));
  }
}
