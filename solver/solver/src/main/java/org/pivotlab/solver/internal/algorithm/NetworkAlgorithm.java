package org.pivotlab.solver.internal.algorithm;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.math.LongMath;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Residuals;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.engine.internal.Infeasibilities;
import org.pivotlab.engine.internal.context.NetworkMethod;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.engine.internal.context.WorkingModel;

/**
 * A run of the {@link NetworkMethod}. If that ends on no optimal basis, the general simplex goes on
 * from there to a proof.
 */
public final class NetworkAlgorithm implements PausableAlgorithm {
  private static final @Nullable NetworkMethod METHOD =
      Iterables.getFirst(
          ServiceLoader.load(NetworkMethod.class, NetworkMethod.class.getClassLoader()), null);

  private final Problem problem;
  private final SimplexDriver driver;
  private NetworkMethod.@Nullable NetworkRun run;
  private @Nullable SimplexAlgorithm rest;
  private Optional<Answer> optimum = Optional.empty();

  private NetworkAlgorithm(Problem problem, SimplexDriver driver, NetworkMethod.NetworkRun run) {
    this.problem = problem;
    this.driver = driver;
    this.run = run;
  }

  /** Whether its module is there. */
  public static boolean isAvailable() {
    return METHOD != null;
  }

  /** Empty without the module, or unless the problem has a network's form. */
  public static Optional<PausableAlgorithm> of(Problem problem, SimplexDriver driver) {
    return Optional.ofNullable(METHOD)
        .flatMap(
            method -> method.start(problem, driver.strategySets().arcPricing(), driver.context()))
        .map(run -> new NetworkAlgorithm(problem, driver, run));
  }

  @Override
  public Algorithm name() {
    return Algorithm.NETWORK;
  }

  @Override
  public SolveContext context() {
    return driver.context();
  }

  @Override
  public void advance(long work) {
    if (rest != null) {
      rest.advance(work);
    } else if (!requireNonNull(run)
        .advanceTo(LongMath.saturatedAdd(context().workLimit.work(), work))) {
      Answer found = run.answer();
      run = null;
      context().counters.pause();
      context().workLimit.release(WorkLimit.Use.NETWORK);
      optimum = Optional.of(found).filter(answer -> answer.status == Status.OPTIMAL);
      rest =
          optimum.isPresent()
              ? null
              : new SimplexAlgorithm(
                  name(),
                  context(),
                  () ->
                      driver.warm(
                          WorkingModel.of(problem, driver.scaling()),
                          found.statuses,
                          null,
                          false,
                          Infeasibilities::betterSide));
    }
  }

  /** A pivot on a tree costs a small part of a general one, so it always expects to be first. */
  @Override
  public long estimatedWorkLeft() {
    return rest == null ? 0 : rest.estimatedWorkLeft();
  }

  @Override
  public Residuals residuals() {
    return rest != null
        ? rest.residuals()
        : optimum
            .or(() -> stop(Status.CANCELLED))
            .map(point -> Residuals.of(problem, point))
            .orElse(Residuals.UNKNOWN);
  }

  @Override
  public Optional<Answer> answer() {
    return rest == null ? optimum : rest.answer();
  }

  @Override
  public Optional<Answer> stop(Status reason) {
    return rest != null
        ? rest.stop(reason)
        : Optional.ofNullable(run).map(begun -> begun.answer().withStatus(reason));
  }

  @Override
  public void abandon() {
    run = null;
    rest = null;
  }

  @Override
  public Optional<StrategySet> strategies() {
    return Optional.of(
        driver
            .strategySets()
            .get(Side.PRIMAL, false)
            .named(ImmutableMap.of("arcPricing", driver.strategySets().arcPricing().spec())));
  }
}
