package org.pivotlab.solver.internal.algorithm;

import static java.util.Objects.requireNonNull;

import com.google.common.math.LongMath;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Residuals;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.engine.internal.SimplexRun;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.engine.internal.context.WarmStartState;

/** One simplex run, which is set up in its first turn. */
public final class SimplexAlgorithm implements PausableAlgorithm {
  private final Function<Side, Algorithm> name;
  private final SolveContext context;

  /** Dropped once it is used, with all that it holds. */
  private @Nullable Supplier<SimplexRun> start;

  private final WorkEstimate estimate = new WorkEstimate();
  private @Nullable SimplexRun run;
  private Optional<Answer> answer = Optional.empty();

  public SimplexAlgorithm(Algorithm name, SolveContext context, Supplier<SimplexRun> start) {
    this(side -> name, context, start);
  }

  /** One that is named after the side that its run turns out to take. */
  public SimplexAlgorithm(SolveContext context, Supplier<SimplexRun> start) {
    this(SimplexAlgorithm::nameOf, context, start);
  }

  private SimplexAlgorithm(
      Function<Side, Algorithm> name, SolveContext context, Supplier<SimplexRun> start) {
    this.name = name;
    this.context = context;
    this.start = start;
  }

  public static Algorithm nameOf(Side side) {
    return side == Side.DUAL ? Algorithm.DUAL : Algorithm.PRIMAL;
  }

  @Override
  public Algorithm name() {
    return name.apply(run == null ? Side.DUAL : run.strategies().side());
  }

  /** What its run leaves for the proof, once that has ended. */
  public @Nullable WarmStartState warmStart() {
    return run == null ? null : run.warmStart();
  }

  @Override
  public SolveContext context() {
    return context;
  }

  @Override
  public void advance(long work) {
    run = run == null ? requireNonNull(start).get() : run;
    start = null;
    if (run.advanceTo(LongMath.saturatedAdd(context.workLimit.work(), work))) {
      estimate.update(run, context.counters);
    } else {
      answer = Optional.of(run.finish());
    }
  }

  @Override
  public long estimatedWorkLeft() {
    return estimate.workLeft();
  }

  @Override
  public Residuals residuals() {
    return run == null ? Residuals.UNKNOWN : run.residuals();
  }

  @Override
  public Optional<Answer> answer() {
    return answer;
  }

  @Override
  public Optional<Answer> stop(Status reason) {
    return Optional.ofNullable(run).map(begun -> begun.stop(reason));
  }

  @Override
  public void abandon() {
    run = null;
  }

  @Override
  public Optional<StrategySet> strategies() {
    return Optional.ofNullable(run).map(SimplexRun::strategies);
  }
}
