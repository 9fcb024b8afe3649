package org.pivotlab.solver.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.core.internal.engine.Choice;
import org.pivotlab.core.internal.engine.Presolver;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.core.strategy.StrategyContext;
import org.pivotlab.core.strategy.StrategyFactory;
import org.pivotlab.phase1.Phase1MethodFactory;
import org.pivotlab.phase1.internal.Recipe;
import org.pivotlab.phase2.Phase2MethodFactory;
import org.pivotlab.phase2.internal.Rules;
import org.pivotlab.pricing.DualPricingRuleFactory;
import org.pivotlab.pricing.PricingRuleFactory;
import org.pivotlab.ratiotests.DualRatioTestFactory;
import org.pivotlab.ratiotests.RatioTestFactory;

/** The user's strategies, checked to fit together and completed with defaults. */
public final class Recipes {
  private final Options options;
  private final Map<Side, String> demands = new EnumMap<>(Side.class);
  private final @Nullable Side side;
  private final Map<Side, Recipe> cold = new EnumMap<>(Side.class);
  private final Map<Side, Recipe> warm = new EnumMap<>(Side.class);
  private final Optional<Presolver> presolver;

  public Recipes(Options options) {
    this.options = options;
    named(Phase1MethodFactory.class)
        .ifPresent(choice -> demand(((Phase1MethodFactory) choice.factory()).side(), choice));
    named(Phase2MethodFactory.class)
        .ifPresent(
            choice -> {
              checkArgument(
                  !options.phase1Only,
                  "%s '%s' would be idle in a solve of phase 1 only",
                  choice.noun(),
                  choice.spec());
              demand(((Phase2MethodFactory) choice.factory()).side(), choice);
            });
    named(PricingRuleFactory.class).ifPresent(choice -> demand(Side.PRIMAL, choice));
    named(RatioTestFactory.class).ifPresent(choice -> demand(Side.PRIMAL, choice));
    named(DualPricingRuleFactory.class).ifPresent(choice -> demand(Side.DUAL, choice));
    named(DualRatioTestFactory.class).ifPresent(choice -> demand(Side.DUAL, choice));
    checkArgument(
        demands.size() < 2,
        "%s belongs to the primal simplex and %s to the dual, so one of them would be idle",
        demands.get(Side.PRIMAL),
        demands.get(Side.DUAL));
    side =
        demands.isEmpty()
            ? (options.textbook || options.phase1Only ? Side.PRIMAL : null)
            : demands.keySet().iterator().next();
    Rules cleanup = Rules.forCleanup(options.registry);
    for (Side each : Side.values()) {
      if (side == null || side == each) {
        cold.put(each, complete(each, false, cleanup));
        warm.put(each, complete(each, true, cleanup));
      }
    }
    presolver =
        options.presolve
            ? options.registry.all(Presolver.Factory.class).stream()
                .findFirst()
                .map(factory -> factory.create(new StrategyContext(Map.of(), 0)))
            : Optional.empty();
  }

  private void demand(Side needed, Choice<?> choice) {
    demands.putIfAbsent(needed, choice.noun() + " '" + choice.spec() + "'");
  }

  /**
   * From a good basis few pivots are needed, so exact edge weights would cost more than they save.
   */
  private Recipe complete(Side on, boolean isWarm, Rules cleanup) {
    boolean primal = on == Side.PRIMAL;
    boolean textbook = options.textbook;
    String pricing = textbook ? "dantzig" : isWarm ? "devex" : "steepest-edge";
    Rules rules =
        new Rules(
            choose(PricingRuleFactory.class, pricing),
            choose(RatioTestFactory.class, textbook ? "textbook" : "long-step"),
            choose(DualPricingRuleFactory.class, pricing),
            choose(DualRatioTestFactory.class, textbook ? "textbook" : "bound-flipping"));
    return new Recipe(
        on,
        choose(
            Phase1MethodFactory.class,
            primal ? "dp1" : textbook || options.phase1Only ? "dual-dp1" : "dual-box"),
        choose(Phase2MethodFactory.class, primal ? "primal" : "dual"),
        rules,
        cleanup,
        options.phase1Only);
  }

  private <T, F extends StrategyFactory<T>> Choice<T> choose(Class<F> kind, String otherwise) {
    return named(kind).orElseGet(() -> Choice.parse(options.registry, kind, otherwise));
  }

  private <T, F extends StrategyFactory<T>> Optional<Choice<T>> named(Class<F> kind) {
    return Optional.ofNullable(options.named.get(kind))
        .map(
            given ->
                given instanceof String spec
                    ? Choice.parse(options.registry, kind, spec)
                    : Choice.of(kind, kind.cast(given), List.of()));
  }

  Optional<Presolver> presolver() {
    return presolver;
  }

  /** The side that the user's choices fix, if they do. */
  public Optional<Side> side() {
    return Optional.ofNullable(side);
  }

  public Recipe get(Side on, boolean isWarm) {
    return requireNonNull((isWarm ? warm : cold).get(on));
  }

  /** The strategies of a recipe that take part in a solve, under their JSON keys. */
  public static ImmutableMap<String, String> describe(Recipe recipe, MatrixBackend matrix) {
    ImmutableMap.Builder<String, String> names =
        ImmutableMap.<String, String>builder().put("phase1", recipe.phase1().spec());
    if (!recipe.feasibilityOnly()) {
      names.put("phase2", recipe.phase2().spec());
    }
    Rules rules = recipe.rules();
    if (recipe.side() == Side.PRIMAL) {
      names.put("pricing", rules.pricing().spec()).put("ratioTest", rules.ratioTest().spec());
    } else {
      names
          .put("dualPricing", rules.dualPricing().spec())
          .put("dualRatioTest", rules.dualRatioTest().spec());
    }
    return names.put("matrix", matrix.label()).buildOrThrow();
  }
}
