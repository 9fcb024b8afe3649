package org.pivotlab.solver.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.IterationListener;
import org.pivotlab.core.ProgressListener;
import org.pivotlab.core.Sense;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.SolverOptions;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.core.internal.solve.Workers;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.solver.internal.schedule.Scheduler;

/**
 * All that a solver is made of: its options, and the objects that its user gave.
 *
 * @param named by kind of factory, the user's choice: a name with its parameters, or a factory
 */
public record Setup(
    SolverOptions options,
    Registry registry,
    ImmutableMap<Class<?>, Object> named,
    Optional<Executor> executor,
    BooleanSupplier cancelled,
    @Nullable ProgressListener progressListener,
    @Nullable IterationListener listener,
    Supplier<System.Logger> logger) {

  /** Finding a logger takes longer than a small solve, so it waits until it is needed. */
  private static final Supplier<System.Logger> STANDARD_LOGGER =
      Suppliers.memoize(() -> System.getLogger("org.pivotlab"));

  /** The defaults, but for some options. */
  public static Setup of(SolverOptions options) {
    return new Setup(
        options,
        Registry.standard(),
        ImmutableMap.of(),
        Optional.empty(),
        () -> false,
        null,
        null,
        STANDARD_LOGGER);
  }

  public <T> T get(SolverOption<T> option) {
    return options.get(option);
  }

  public Setup with(SolverOptions changed) {
    return new Setup(
        changed, registry, named, executor, cancelled, progressListener, listener, logger);
  }

  /** For the solves of an analysis or a trial, of which the user's listeners are not told. */
  public Setup withoutListeners() {
    return new Setup(options, registry, named, executor, cancelled, null, null, logger);
  }

  /** For an analysis, whose solves must each come to a verdict. */
  public Setup withoutCutoff() {
    return with(options.without(SolverOption.OBJECTIVE_CUTOFF));
  }

  /** Null for none. */
  public @Nullable Duration timeLimit() {
    return options.isChosen(SolverOption.TIME_LIMIT) ? get(SolverOption.TIME_LIMIT) : null;
  }

  /** The cutoff of the minimisation without its constant; infinite if there is none. */
  public double cutoffFor(Sense sense, double constant) {
    return !options.isChosen(SolverOption.OBJECTIVE_CUTOFF) || get(SolverOption.PHASE1_ONLY)
        ? POSITIVE_INFINITY
        : sense.sign() * (get(SolverOption.OBJECTIVE_CUTOFF) - constant);
  }

  /** The counters and the clock of a solve that starts now. */
  public SolveContext newContext() {
    WorkLimit limit = new WorkLimit(timeLimit(), cancelled);
    limit.allow(get(SolverOption.WORK_LIMIT), get(SolverOption.MEMORY_LIMIT));
    return new SolveContext(
        options, limit, new Workers(get(SolverOption.THREADS), executor.orElse(null)));
  }

  Scheduler.Limits limits() {
    return new Scheduler.Limits(
        get(SolverOption.ITERATION_LIMIT),
        get(SolverOption.WORK_LIMIT),
        get(SolverOption.MEMORY_LIMIT));
  }

  long roomForInteriorPoint() {
    long bytes = get(SolverOption.MEMORY_LIMIT);
    return bytes < Long.MAX_VALUE ? bytes : WorkLimit.roomForNewtonSystems();
  }
}
