package org.pivotlab.solver.internal;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.IterationListener;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.engine.internal.SolveContext;

/** A solver's settings. The builder changes its own copy; nothing changes a solver's. */
public final class Options {
  public Registry registry = Registry.standard();

  /** By kind of factory, the user's choice: a name with its parameters, or a factory. */
  public final Map<Class<?>, Object> named = new HashMap<>();

  public MatrixBackend matrix = MatrixBackend.SPARSE;
  public boolean textbook;
  public boolean presolve = true;
  public boolean scaling = true;
  public boolean crash = true;
  public boolean perturbation = true;
  public boolean phase1Only;
  public @Nullable Duration timeLimit;
  public long iterationLimit = Long.MAX_VALUE;
  public long seed;
  public @Nullable IterationListener listener;

  public Options copy() {
    Options copy = new Options();
    copy.registry = registry;
    copy.named.putAll(named);
    copy.matrix = matrix;
    copy.textbook = textbook;
    copy.presolve = presolve;
    copy.scaling = scaling;
    copy.crash = crash;
    copy.perturbation = perturbation;
    copy.phase1Only = phase1Only;
    copy.timeLimit = timeLimit;
    copy.iterationLimit = iterationLimit;
    copy.seed = seed;
    copy.listener = listener;
    return copy;
  }

  /** The counters and the clock of a solve that starts now. */
  public SolveContext newContext() {
    return new SolveContext(timeLimit, iterationLimit, seed, matrix, perturbation);
  }
}
