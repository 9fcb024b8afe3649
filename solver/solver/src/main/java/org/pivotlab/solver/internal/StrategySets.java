package org.pivotlab.solver.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Algorithm;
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

  public StrategySets(Options options) {
    StrategyResolver resolver = new StrategyResolver(options.registry, options.named);
    Map<Side, String> demands = resolver.demands();
    String algorithm = "the algorithm '" + options.algorithm.label() + "'";
    switch (options.algorithm) {
      case AUTO -> {}
      case DUAL -> demands.putIfAbsent(Side.DUAL, algorithm);
      case PRIMAL -> demands.putIfAbsent(Side.PRIMAL, algorithm);
      default ->
          checkArgument(
              options.named.isEmpty()
                  && !options.textbook
                  && !options.phase1Only
                  && options.listener == null,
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
            ? (options.textbook
                    || options.phase1Only
                    || options.named.containsKey(StrategyResolver.PHASE1_PRICING)
                ? Side.PRIMAL
                : null)
            : demands.keySet().iterator().next();

    anyNamed = side != null || resolver.namesCrash();
    for (Side each : Side.values()) {
      if (side == null || side == each) {
        cold.put(
            each,
            resolver.strategies(each, options.textbook, false, options.phase1Only, options.crash));
        warm.put(
            each,
            resolver.strategies(each, options.textbook, true, options.phase1Only, options.crash));
      }
    }
    presolver =
        options.presolve
            ? options.registry.all(Presolver.Factory.class).stream()
                .findFirst()
                .map(factory -> factory.create(new StrategyContext(Map.of(), 0)))
            : Optional.empty();
    checkArgument(
        presolver.isPresent() || !options.presolve || !options.presolveIsChosen,
        "presolve needs the module pivotlab-presolve, which is absent");
    checkArgument(
        options.algorithm != Algorithm.INTERIOR || InteriorAlgorithm.isAvailable(),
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
   * watches or counts the pivots, is asking about that one run.
   */
  public boolean allowsColdRival(Options options) {
    return !anyNamed && options.listener == null && options.iterationLimit == Long.MAX_VALUE;
  }

  /** The side that the user's choices fix, if they do. */
  public Optional<Side> side() {
    return Optional.ofNullable(side);
  }

  public StrategySet get(Side on, boolean isWarm) {
    return requireNonNull((isWarm ? warm : cold).get(on));
  }
}
