package org.pivotlab.solver.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.internal.solve.Choice;
import org.pivotlab.core.internal.solve.Presolver;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.core.strategy.StrategyContext;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.pricing.ArcPricingRule;
import org.pivotlab.pricing.ArcPricingRuleFactory;
import org.pivotlab.solver.internal.algorithm.InteriorAlgorithm;
import org.pivotlab.solver.internal.algorithm.NetworkAlgorithm;

/** The user's strategies, checked to fit together and completed with defaults. */
public final class StrategySets {
  private final @Nullable Side side;
  private final Map<Side, StrategySet> cold = new EnumMap<>(Side.class);
  private final Map<Side, StrategySet> warm = new EnumMap<>(Side.class);
  private final Optional<Presolver> presolver;
  private final boolean isOneRun;
  private final Algorithm chosen;
  private final Supplier<Choice<ArcPricingRule>> arcPricing;

  public StrategySets(Setup setup) {
    StrategyDefaults defaults = new StrategyDefaults(setup.registry(), setup.named());
    boolean namesArcRule = setup.named().containsKey(ArcPricingRuleFactory.class);
    boolean isChosen = namesArcRule || setup.options().isChosen(SolverOption.ALGORITHM);
    chosen =
        namesArcRule && !setup.options().isChosen(SolverOption.ALGORITHM)
            ? Algorithm.NETWORK
            : setup.get(SolverOption.ALGORITHM);
    arcPricing = Suppliers.memoize(defaults::arcPricing);
    String algorithm = "the algorithm '" + chosen.label() + "'";
    boolean textbook = setup.get(SolverOption.TEXTBOOK);
    boolean phase1Only = setup.get(SolverOption.PHASE1_ONLY);
    boolean watched = setup.listener() != null;
    boolean needsOneRun = textbook || phase1Only || watched;
    checkArgument(
        !needsOneRun || chosen == Algorithm.AUTO || chosen.isOneSimplexRun(),
        "%s is no single simplex run, so it cannot be combined with textbook mode, phase 1 alone or a list of pivots",
        algorithm);
    // Without an algorithm, a named strategy asks for one run of its side.
    boolean everywhere = isChosen && !chosen.isOneSimplexRun() && !needsOneRun;
    Map<Side, String> demands = everywhere ? new EnumMap<>(Side.class) : defaults.demands();
    if (chosen.isOneSimplexRun()) {
      demands.putIfAbsent(chosen == Algorithm.DUAL ? Side.DUAL : Side.PRIMAL, algorithm);
    }
    checkArgument(
        demands.size() < 2,
        "%s belongs to the primal simplex and %s to the dual, so one of them would be idle%s",
        demands.get(Side.PRIMAL),
        demands.get(Side.DUAL),
        needsOneRun || chosen != Algorithm.AUTO
            ? ""
            : "; the algorithm 'auto', if you name it, uses both");
    boolean startsPrimal =
        textbook
            || phase1Only
            || (!everywhere && setup.named().containsKey(StrategyDefaults.PHASE1_PRICING));
    side = Iterables.getFirst(demands.keySet(), startsPrimal ? Side.PRIMAL : null);
    isOneRun =
        side != null
            || watched
            || (!everywhere
                && (defaults.namesCrash()
                    || setup.get(SolverOption.MATRIX) == MatrixBackend.DENSE));
    for (Side each : Side.values()) {
      if (side == null || side == each) {
        StrategyDefaults own = everywhere ? defaults.forRunsOf(each) : defaults;
        cold.put(each, own.strategies(each, setup.options(), false, everywhere));
        warm.put(each, own.strategies(each, setup.options(), true, everywhere));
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
    checkArgument(
        chosen != Algorithm.NETWORK || NetworkAlgorithm.isAvailable(),
        "%s needs the module pivotlab-network, which is absent",
        algorithm);
    if (namesArcRule) {
      checkArgument(
          mayRunNetwork(),
          "%s would be idle, as only the algorithms 'network' and 'auto' use it",
          arcPricing().label());
    }
  }

  public Choice<ArcPricingRule> arcPricing() {
    return arcPricing.get();
  }

  boolean mayRunNetwork() {
    return !isOneRun && (chosen == Algorithm.AUTO || chosen == Algorithm.NETWORK);
  }

  /** The one that the user chose, or that a named rule belongs to. */
  public Algorithm algorithm() {
    return chosen;
  }

  Optional<Presolver> presolver() {
    return presolver;
  }

  /**
   * Whether a solve is one simplex run, with no rival. A user who names a strategy but no
   * algorithm, or who watches the pivots, is asking about that run.
   */
  public boolean isOneRun() {
    return isOneRun;
  }

  /** The side that the user's choices fix, if they do. */
  public Optional<Side> side() {
    return Optional.ofNullable(side);
  }

  public StrategySet get(Side on, boolean isWarm) {
    return requireNonNull((isWarm ? warm : cold).get(on));
  }
}
