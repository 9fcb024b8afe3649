package org.pivotlab.solver.internal;

import static java.lang.Double.POSITIVE_INFINITY;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.IterationListener;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.core.ProgressListener;
import org.pivotlab.core.Sense;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.core.internal.solve.Workers;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.SolveSettings;
import org.pivotlab.solver.SolveLimits;
import org.pivotlab.solver.internal.schedule.Scheduler;

/** A solver's settings. The builder changes its own copy; nothing changes a solver's. */
public final class Options {
  public Registry registry = Registry.standard();

  /** By kind of factory, the user's choice: a name with its parameters, or a factory. */
  public final Map<Class<?>, Object> named = new HashMap<>();

  public MatrixBackend matrix = MatrixBackend.SPARSE;
  public boolean textbook;
  public boolean presolve = true;
  public boolean presolveIsChosen;
  public boolean scaling = true;
  public boolean crash = true;
  public boolean perturbation = true;
  public boolean phase1Only;
  public @Nullable Duration timeLimit;
  public long iterationLimit = Long.MAX_VALUE;
  public long workLimit = Long.MAX_VALUE;
  public long memoryLimit = Long.MAX_VALUE;
  public Algorithm algorithm = Algorithm.AUTO;
  public Executor executor = Workers::onNewThread;
  public BooleanSupplier cancelled = () -> false;
  public @Nullable ProgressListener progressListener;
  public long seed;
  public int threads = 1;
  public OptionalDouble cutoff = OptionalDouble.empty();
  public OptionalDouble feasibilityTolerance = OptionalDouble.empty();
  public OptionalDouble optimalityTolerance = OptionalDouble.empty();
  public boolean exact;
  public boolean stopOnCycle;
  public @Nullable IterationListener listener;

  public Options copy() {
    Options copy = new Options();
    copy.registry = registry;
    copy.named.putAll(named);
    copy.matrix = matrix;
    copy.textbook = textbook;
    copy.presolve = presolve;
    copy.presolveIsChosen = presolveIsChosen;
    copy.scaling = scaling;
    copy.crash = crash;
    copy.perturbation = perturbation;
    copy.phase1Only = phase1Only;
    copy.timeLimit = timeLimit;
    copy.iterationLimit = iterationLimit;
    copy.workLimit = workLimit;
    copy.memoryLimit = memoryLimit;
    copy.algorithm = algorithm;
    copy.executor = executor;
    copy.cancelled = cancelled;
    copy.progressListener = progressListener;
    copy.seed = seed;

    copy.threads = threads;
    copy.cutoff = cutoff;
    copy.feasibilityTolerance = feasibilityTolerance;
    copy.optimalityTolerance = optimalityTolerance;
    copy.exact = exact;
    copy.stopOnCycle = stopOnCycle;
    copy.listener = listener;
    return copy;
  }

  /** A copy for an analysis, whose solves must each come to a verdict. */
  public Options withoutCutoff() {
    Options copy = copy();
    copy.cutoff = OptionalDouble.empty();
    return copy;
  }

  /** A copy under one solve's own limits. */
  public Options limitedBy(SolveLimits limits) {
    Options copy = copy();
    copy.timeLimit = limits.time().orElse(timeLimit);
    copy.iterationLimit = limits.iterations().orElse(iterationLimit);
    copy.workLimit = limits.work().orElse(workLimit);
    copy.cutoff = limits.cutoff().isPresent() ? limits.cutoff() : cutoff;
    return copy;
  }

  /** The cutoff of the minimisation without its constant; infinite if there is none. */
  public double cutoffFor(Sense sense, double constant) {
    return cutoff.isEmpty() || phase1Only
        ? POSITIVE_INFINITY
        : sense.sign() * (cutoff.getAsDouble() - constant);
  }

  /** The counters and the clock of a solve that starts now. */
  public SolveContext newContext() {
    WorkLimit limit = new WorkLimit(timeLimit, cancelled);
    limit.allow(workLimit, memoryLimit);
    return new SolveContext(
        new SolveSettings(
            timeLimit,
            iterationLimit,
            seed,
            matrix,
            perturbation,
            feasibilityTolerance,
            optimalityTolerance,
            exact,
            stopOnCycle),
        limit,
        new Workers(threads, executor));
  }

  Scheduler.Limits limits() {
    return new Scheduler.Limits(iterationLimit, workLimit, memoryLimit);
  }

  long roomForInteriorPoint() {
    return memoryLimit < Long.MAX_VALUE ? memoryLimit : WorkLimit.roomForNewtonSystems();
  }
}
