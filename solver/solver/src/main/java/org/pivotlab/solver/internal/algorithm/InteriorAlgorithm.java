package org.pivotlab.solver.internal.algorithm;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Residuals;
import org.pivotlab.engine.internal.context.InteriorMethod;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.engine.internal.context.WarmStartState;
import org.pivotlab.engine.internal.context.WorkingModel;

/**
 * A run of the {@link InteriorMethod}, and then the simplex clean-up of its basis. For a tall
 * problem the start is made on the {@link DualLp}. That has the same central path, but its normal
 * equations and its bases have a row only for each of the few columns.
 */
public final class InteriorAlgorithm implements PausableAlgorithm {

  private static final @Nullable InteriorMethod METHOD =
      Iterables.getFirst(
          ServiceLoader.load(InteriorMethod.class, InteriorMethod.class.getClassLoader()), null);

  private final Problem problem;
  private final Supplier<WorkingModel> model;
  private final SimplexDriver driver;
  private final long mostBytes;
  private boolean startsOnDual;
  private @Nullable DualLp dual;
  private InteriorMethod.@Nullable InteriorRun start;
  private @Nullable SimplexAlgorithm cleanup;
  private boolean gaveUp;
  private Algorithm name = Algorithm.INTERIOR;
  private Optional<Answer> given = Optional.empty();

  /** It makes no factor of more than so many bytes. */
  public InteriorAlgorithm(
      Problem problem, Supplier<WorkingModel> model, SimplexDriver driver, long mostBytes) {
    this.problem = problem;
    this.model = model;
    this.driver = driver;
    this.mostBytes = mostBytes;
    startsOnDual = DualLp.isSmallerThan(problem);
  }

  /** Whether its module is there. */
  public static boolean isAvailable() {
    return METHOD != null;
  }

  /** Leaves out the path, as another algorithm has found an optimal point. It keeps that name. */
  public InteriorAlgorithm from(Answer point, Algorithm finder) {
    given = Optional.of(point);
    name = finder;
    startsOnDual = false;
    return this;
  }

  @Override
  public Algorithm name() {
    return name;
  }

  @Override
  public SolveContext context() {
    return driver.context();
  }

  @Override
  public void advance(long work) {
    if (cleanup != null) {
      cleanup.advance(work);

      return;
    }
    if (start == null) {
      begin();
      return; // It now knows what the normal equations cost to form, and may have to wait.
    }
    InteriorMethod.InteriorRun method = start;
    long begun = context().workLimit.work();
    // The first large step after the ordering waits for a turn that is given with its cost known.
    boolean ordering = method.isOrdering();
    while (method.step()) {
      if (context().workLimit.work() - begun >= work || ordering != method.isOrdering()) {
        return;
      }
    }
    start = null;
    gaveUp = method.result().isEmpty();
    method.result().ifPresent(this::cleanUp);
    dual = null;
  }

  private void begin() {
    if (startsOnDual) {
      dual = new DualLp(problem);
      context().workLimit.spend(10L * problem.matrix().columns().nz_length);
    }
    start =
        requireNonNull(METHOD)
            .start(
                dual == null ? model.get() : WorkingModel.of(dual.problem, driver.scaling()),
                mostBytes,
                context());
    given.ifPresent(start::skipPathTo);
  }

  private void cleanUp(InteriorMethod.Result basis) {
    Answer found = dual == null ? basis.optimum() : dual.restore(basis.optimum());
    WarmStartState factor = dual == null ? basis.factor() : null;

    String method = given.isPresent() ? "folding" : "interior-point";
    cleanup =
        new SimplexAlgorithm(
            name,
            context(),
            () -> driver.afterCrossover(model.get(), found.statuses, method).resuming(factor));
  }

  @Override
  public long estimatedWorkLeft() {
    return start != null ? start.estimatedWorkLeft() : cleanup != null ? 0 : leastWork();
  }

  private long leastWork() {
    int entries = problem.matrix().columns().nz_length;
    return startsOnDual
        ? requireNonNull(METHOD).leastWork(problem.columnCount(), problem.variableCount(), entries)
        : requireNonNull(METHOD).leastWork(problem.rowCount(), problem.columnCount(), entries);
  }

  @Override
  public Residuals residuals() {
    if (start == null) {
      return cleanup == null ? Residuals.UNKNOWN : cleanup.residuals();
    }
    return dual == null ? start.residuals() : dual.restore(start.residuals());
  }

  @Override
  public Optional<Answer> answer() {
    return gaveUp
        ? Optional.of(Answer.stopped(Status.NUMERICAL_FAILURE, problem, problem.slackBasis()))
        : Optional.ofNullable(cleanup).flatMap(SimplexAlgorithm::answer);
  }

  @Override
  public Optional<Answer> stop(Status reason) {
    return Optional.ofNullable(cleanup).flatMap(simplex -> simplex.stop(reason));
  }

  @Override
  public void abandon() {
    start = null;
    dual = null;
    cleanup = null;
  }

  @Override
  public Optional<StrategySet> strategies() {
    return Optional.ofNullable(cleanup).flatMap(SimplexAlgorithm::strategies);
  }

  @Override
  public boolean isParallel() {
    return start != null && start.isParallel();
  }
}
