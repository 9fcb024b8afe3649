package org.pivotlab.solver;

import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.IterationListener;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.core.ProgressListener;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.SolverOptions;
import org.pivotlab.core.Status;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.phase1.CrashFactory;
import org.pivotlab.phase1.Phase1MethodFactory;
import org.pivotlab.phase2.Phase2MethodFactory;
import org.pivotlab.pricing.ArcPricingRuleFactory;
import org.pivotlab.pricing.DualPricingRule;
import org.pivotlab.pricing.DualPricingRuleFactory;
import org.pivotlab.pricing.PricingRule;
import org.pivotlab.pricing.PricingRuleFactory;
import org.pivotlab.ratiotests.DualRatioTest;
import org.pivotlab.ratiotests.DualRatioTestFactory;
import org.pivotlab.ratiotests.RatioTest;
import org.pivotlab.ratiotests.RatioTestFactory;
import org.pivotlab.solver.internal.Setup;
import org.pivotlab.solver.internal.StrategyDefaults;

/**
 * Configures a {@link Solver}. A strategy is given by name, as {@code name:key=value}, or as a
 * factory. A named strategy is always used, so naming one without an {@link #algorithm} makes the
 * solve one run of the primal or the dual simplex.
 */
public final class SolverBuilder {
  /** The name under which a rule that was passed as an object is reported. */
  private static final String UNNAMED = "custom";

  private SolverOptions options;
  private Registry registry;
  private final Map<Class<?>, Object> named;
  private Optional<Executor> executor;
  private BooleanSupplier cancelled;
  private @Nullable ProgressListener progressListener;
  private @Nullable IterationListener listener;
  private Supplier<System.Logger> logger;

  SolverBuilder(Setup setup) {
    options = setup.options();
    registry = setup.registry();
    named = new HashMap<>(setup.named());
    executor = setup.executor();
    cancelled = setup.cancelled();
    progressListener = setup.progressListener();
    listener = setup.listener();
    logger = setup.logger();
  }

  /** Makes several choices at once, as the methods of their names would. */
  public SolverBuilder options(SolverOptions chosen) {
    options = options.with(chosen);
    return this;
  }

  private <T> SolverBuilder set(SolverOption<T> option, T value) {
    options = options.with(option, value);
    return this;
  }

  /** Where names are looked up; {@link Registry#standard} at first. */
  public SolverBuilder registry(Registry registry) {
    this.registry = checkNotNull(registry);
    return this;
  }

  /**
   * The algorithm of a solve from scratch; {@link Algorithm#AUTO} at first. Once you choose one
   * that may run both sides, even {@code AUTO}, it uses the named strategies wherever their side
   * runs.
   */
  public SolverBuilder algorithm(Algorithm algorithm) {
    return set(SolverOption.ALGORITHM, algorithm);
  }

  /** The phase-1 method, by name. */
  public SolverBuilder phase1(String name) {
    return choose(Phase1MethodFactory.class, name);
  }

  /** A phase-1 method of your own. */
  public SolverBuilder phase1(Phase1MethodFactory factory) {
    return choose(Phase1MethodFactory.class, factory);
  }

  /** The phase-2 method, by name. */
  public SolverBuilder phase2(String name) {
    return choose(Phase2MethodFactory.class, name);
  }

  /** A phase-2 method of your own. */
  public SolverBuilder phase2(Phase2MethodFactory factory) {
    return choose(Phase2MethodFactory.class, factory);
  }

  /** The primal pricing rule, by name. */
  public SolverBuilder pricing(String name) {
    return choose(PricingRuleFactory.class, name);
  }

  /** A primal pricing rule of your own, made afresh for each solve. */
  public SolverBuilder pricing(PricingRuleFactory factory) {
    return choose(PricingRuleFactory.class, factory);
  }

  /** A primal pricing rule of your own that every solve shares, so it should keep no state. */
  public SolverBuilder pricing(PricingRule shared) {
    return pricing(new PricingRuleFactory(UNNAMED, "", context -> shared));
  }

  /**
   * A pricing rule for phase 1 alone, by name, of the side that the solve takes. Solves that differ
   * only in their other pricing rule then begin phase 2 at the same basis.
   */
  public SolverBuilder phase1Pricing(String name) {
    return choose(StrategyDefaults.PHASE1_PRICING, name);
  }

  /** The primal ratio test, by name. */
  public SolverBuilder ratioTest(String name) {
    return choose(RatioTestFactory.class, name);
  }

  /** A primal ratio test of your own, made afresh for each solve. */
  public SolverBuilder ratioTest(RatioTestFactory factory) {
    return choose(RatioTestFactory.class, factory);
  }

  /** A primal ratio test of your own that every solve shares, so it should keep no state. */
  public SolverBuilder ratioTest(RatioTest shared) {
    return ratioTest(new RatioTestFactory(UNNAMED, "", context -> shared));
  }

  /** The dual pricing rule, by name. */
  public SolverBuilder dualPricing(String name) {
    return choose(DualPricingRuleFactory.class, name);
  }

  /** A dual pricing rule of your own, made afresh for each solve. */
  public SolverBuilder dualPricing(DualPricingRuleFactory factory) {
    return choose(DualPricingRuleFactory.class, factory);
  }

  /** A dual pricing rule of your own that every solve shares, so it should keep no state. */
  public SolverBuilder dualPricing(DualPricingRule shared) {
    return dualPricing(new DualPricingRuleFactory(UNNAMED, "", context -> shared));
  }

  /** The dual ratio test, by name. */
  public SolverBuilder dualRatioTest(String name) {
    return choose(DualRatioTestFactory.class, name);
  }

  /** A dual ratio test of your own, made afresh for each solve. */
  public SolverBuilder dualRatioTest(DualRatioTestFactory factory) {
    return choose(DualRatioTestFactory.class, factory);
  }

  /** A dual ratio test of your own that every solve shares, so it should keep no state. */
  public SolverBuilder dualRatioTest(DualRatioTest shared) {
    return dualRatioTest(new DualRatioTestFactory(UNNAMED, "", context -> shared));
  }

  /**
   * The network simplex's rule for the entering arc, by name. Without an {@link #algorithm}, it
   * selects that method.
   */
  public SolverBuilder arcPricing(String name) {
    return choose(ArcPricingRuleFactory.class, name);
  }

  /** Such a rule of your own, made afresh for each solve. */
  public SolverBuilder arcPricing(ArcPricingRuleFactory factory) {
    return choose(ArcPricingRuleFactory.class, factory);
  }

  /** How the basis is held; sparse at first. */
  public SolverBuilder matrix(MatrixBackend matrix) {
    return set(SolverOption.MATRIX, matrix);
  }

  /**
   * Runs the method as printed. Turns off presolve, scaling, crash and perturbation, and makes
   * {@code dp1}, {@code primal}, {@code dantzig} and the {@code textbook} ratio test the defaults.
   */
  public SolverBuilder textbook() {
    return options(SolverOptions.DEFAULTS.textbook());
  }

  /** Whether to shrink the model first. The default is to do so if the presolve module is there. */
  public SolverBuilder presolve(boolean on) {
    return set(SolverOption.PRESOLVE, on);
  }

  /** Whether to scale rows, columns and costs. */
  public SolverBuilder scaling(boolean on) {
    return set(SolverOption.SCALING, on);
  }

  /** Whether to start from a crash basis in place of the slack basis. */
  public SolverBuilder crash(boolean on) {
    return set(SolverOption.CRASH, on);
  }

  /**
   * The crash, by name. It is also used in {@link #textbook} mode, but not by a solve that is given
   * a basis.
   */
  public SolverBuilder crash(String name) {
    return choose(CrashFactory.class, name);
  }

  /** A crash of your own. */
  public SolverBuilder crash(CrashFactory factory) {
    return choose(CrashFactory.class, factory);
  }

  /** Whether to perturb costs and bounds against degeneracy. */
  public SolverBuilder perturbation(boolean on) {
    return set(SolverOption.PERTURBATION, on);
  }

  /**
   * Whether a basis that repeats ends the solve with {@link Status#CYCLING}. Otherwise the engine
   * breaks the cycle. Turn the perturbation off too, or few cycles will ever close.
   */
  public SolverBuilder stopOnCycle(boolean on) {
    return set(SolverOption.STOP_ON_CYCLE, on);
  }

  /**
   * Whether to stop at the first feasible basis, with {@link Status#FEASIBLE}. After a dual phase 1
   * the engine finds one itself, in pivots that count as clean-up.
   */
  public SolverBuilder phase1Only(boolean on) {
    return set(SolverOption.PHASE1_ONLY, on);
  }

  /**
   * By how much each row may be missed, in its own units, if the model is infeasible as written. It
   * is then solved with a {@link Solution#caveat}. The tolerance adds to the allowances for rounded
   * numbers, which hold without it.
   */
  public SolverBuilder feasibilityTolerance(double tolerance) {
    return set(SolverOption.FEASIBILITY_TOLERANCE, tolerance);
  }

  /**
   * How much a variable may still improve the objective per unit. Above 1e-7 a solve may stop
   * early, with a {@link Solution#caveat}. Up to there, the true optimum is found, and only a ray
   * that gains less is ignored.
   */
  public SolverBuilder optimalityTolerance(double tolerance) {
    return set(SolverOption.OPTIMALITY_TOLERANCE, tolerance);
  }

  /**
   * Whether to prove the verdict in rational arithmetic, however long that takes and with no
   * tolerance. {@link Solution#exact} then has the fractions.
   */
  public SolverBuilder exact(boolean on) {
    return set(SolverOption.EXACT, on);
  }

  /**
   * The most threads that one solve may use, the caller's included; 1 at first. They run the
   * algorithms side by side and share the interior point's linear algebra. The answer and the
   * counts are the same for any number.
   */
  public SolverBuilder threads(int count) {
    return set(SolverOption.THREADS, count);
  }

  /**
   * Where a solve gets its further {@link #threads}; at first it starts its own. The solve never
   * waits for a task that has not begun, so the executor may be busy, or may reject tasks.
   */
  public SolverBuilder executor(Executor executor) {
    this.executor = Optional.of(executor);
    return this;
  }

  /**
   * Lets a re-solve by the dual simplex stop once it has proved that no feasible point is as good
   * as this, as branch and bound wants. It then ends as {@link Status#CUTOFF}.
   */
  public SolverBuilder objectiveCutoff(double objective) {
    return set(SolverOption.OBJECTIVE_CUTOFF, objective);
  }

  /** The most time that one solve may take. */
  public SolverBuilder timeLimit(Duration limit) {
    return set(SolverOption.TIME_LIMIT, limit);
  }

  /** The most iterations that one solve may make, in all its algorithms and its clean-up. */
  public SolverBuilder iterationLimit(long limit) {
    return set(SolverOption.ITERATION_LIMIT, limit);
  }

  /**
   * The {@linkplain org.pivotlab.core.Statistics#work work} after which a solve ends with {@link
   * Status#WORK_LIMIT}. The step under way is finished first. Unlike a time limit, it stops a solve
   * at the same place in every run.
   */
  public SolverBuilder workLimit(long limit) {
    return set(SolverOption.WORK_LIMIT, limit);
  }

  /**
   * About the most bytes that one solve may hold in its factors and working arrays, beside the
   * model. An algorithm that needs more is dropped, and if none is left the solve ends with {@link
   * Status#MEMORY_LIMIT}.
   */
  public SolverBuilder memoryLimit(long bytes) {
    return set(SolverOption.MEMORY_LIMIT, bytes);
  }

  /**
   * Ends a solve as {@link Status#CANCELLED} once a condition holds, such as {@code flag::get} or
   * {@code future::isCancelled}. It is asked in every iteration, from any of the solve's threads.
   * An exception that it throws ends the solve, and reaches the solve's caller.
   */
  public SolverBuilder cancelWhen(BooleanSupplier condition) {
    cancelled = checkNotNull(condition);
    return this;
  }

  /**
   * Who is told how the solve is getting on, in place of any earlier one. It changes nothing about
   * the solve.
   */
  public SolverBuilder progressListener(ProgressListener listener) {
    progressListener = checkNotNull(listener);
    return this;
  }

  /** The seed of the engine's perturbations and of each strategy's random source; 0 at first. */
  public SolverBuilder seed(long seed) {
    return set(SolverOption.SEED, seed);
  }

  /**
   * Who is told of each iteration, in place of any earlier listener. The solve is then a single
   * simplex run, which can be many times slower. To show progress, use a {@link #progressListener}.
   */
  public SolverBuilder listener(IterationListener listener) {
    this.listener = checkNotNull(listener);
    return this;
  }

  /**
   * Where the log of each solve goes, at the level {@code DEBUG}. At first it is the logger {@code
   * org.pivotlab}. It changes nothing about the solve.
   */
  public SolverBuilder logger(System.Logger logger) {
    checkNotNull(logger);
    this.logger = () -> logger;
    return this;
  }

  /**
   * Makes the solver.
   *
   * @throws IllegalArgumentException for an unknown name or parameter, or a combination that would
   *     leave a named strategy idle
   */
  public Solver build() {
    return new Solver(
        new Setup(
            options,
            registry,
            ImmutableMap.copyOf(named),
            executor,
            cancelled,
            progressListener,
            listener,
            logger));
  }

  private SolverBuilder choose(Class<?> kind, Object choice) {
    named.put(kind, checkNotNull(choice));
    return this;
  }
}
