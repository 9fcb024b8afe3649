package org.pivotlab.solver.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.internal.solve.Presolver;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.core.strategy.StrategyContext;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.solver.internal.algorithm.InteriorAlgorithm;

/** The user's strategies, checked to fit together and completed with defaults. */
public final class StrategySets {
  private final @Nullable Side side;
  private final Map<Side, StrategySet> cold = new EnumMap<>(Side.class);
  private final Map<Side, StrategySet> warm = new EnumMap<>(Side.class);
  private final Optional<Presolver> presolver;
  private final boolean anyNamed;

  public StrategySets(Setup setup) {
    StrategyDefaults defaults = new StrategyDefaults(setup.registry(), setup.named());
    Map<Side, String> demands = defaults.demands();
    String algorithm = "the algorithm '" + setup.get(SolverOption.ALGORITHM).label() + "'";
    switch (setup.get(SolverOption.ALGORITHM)) {
      case AUTO -> {}
      case DUAL -> demands.putIfAbsent(Side.DUAL, algorithm);
      case PRIMAL -> demands.putIfAbsent(Side.PRIMAL, algorithm);
      default ->
          checkArgument(
              setup.named().isEmpty()
                  && !setup.get(SolverOption.TEXTBOOK)
                  && !setup.get(SolverOption.PHASE1_ONLY)
                  && setup.listener() == null,
              "%s is no single simplex run, so it cannot be combined with a named strategy, textbook mode, phase 1 alone or a list of pivots",
              algorithm);
    }
    checkArgument(
        demands.size() < 2,
        "%s belongs to the primal simplex and %s to the dual, so one of them would be idle",
        demands.get(Side.PRIMAL),
        demands.get(Side.DUAL));
    side =
        demands.isEmpty()
            ? (setup.get(SolverOption.TEXTBOOK)
                    || setup.get(SolverOption.PHASE1_ONLY)
                    || setup.named().containsKey(StrategyDefaults.PHASE1_PRICING)
                ? Side.PRIMAL
                : null)
            : demands.keySet().iterator().next();

    anyNamed = side != null || defaults.namesCrash();
    for (Side each : Side.values()) {
      if (side == null || side == each) {
        cold.put(
            each,
            defaults.strategies(
                each,
                setup.get(SolverOption.TEXTBOOK),
                false,
                setup.get(SolverOption.PHASE1_ONLY),
                setup.get(SolverOption.CRASH)));
        warm.put(
            each,
            defaults.strategies(
                each,
                setup.get(SolverOption.TEXTBOOK),
                true,
                setup.get(SolverOption.PHASE1_ONLY),
                setup.get(SolverOption.CRASH)));
      }
    }
    presolver =
        setup.get(SolverOption.PRESOLVE)
            ? setup.registry().all(Presolver.Factory.class).stream()
                .findFirst()
                .map(factory -> factory.create(new StrategyContext(Map.of(), 0)))
            : Optional.empty();
    checkArgument(
        presolver.isPresent()
            || !setup.get(SolverOption.PRESOLVE)
            || !setup.options().isChosen(SolverOption.PRESOLVE),
        "presolve needs the module pivotlab-presolve, which is absent");
    checkArgument(
        setup.get(SolverOption.ALGORITHM) != Algorithm.INTERIOR || InteriorAlgorithm.isAvailable(),
        "%s needs the module pivotlab-interior, which is absent",
        algorithm);
  }

  Optional<Presolver> presolver() {
    return presolver;
  }

  /**
   * Whether the user has chosen any strategy, so that the algorithm is not the solver's to choose.
   */
  boolean isAnyNamed() {
    return anyNamed;
  }

  /**
   * Whether a solve from scratch may take part in one from a basis. A user who names a strategy, or
   * watches the pivots, is asking about that one run.
   */
  public boolean allowsColdRival(Setup setup) {
    return !anyNamed && setup.listener() == null;
  }

  /** The side that the user's choices fix, if they do. */
  public Optional<Side> side() {
    return Optional.ofNullable(side);
  }

  public StrategySet get(Side on, boolean isWarm) {
    return requireNonNull((isWarm ? warm : cold).get(on));
  }
}
