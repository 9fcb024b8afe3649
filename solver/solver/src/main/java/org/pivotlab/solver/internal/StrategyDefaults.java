package org.pivotlab.solver.internal;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.SolverOptions;
import org.pivotlab.core.internal.solve.Choice;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.core.strategy.StrategyFactory;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.phase1.Crash;
import org.pivotlab.phase1.CrashFactory;
import org.pivotlab.phase1.Phase1Method;
import org.pivotlab.phase1.Phase1MethodFactory;
import org.pivotlab.phase2.Outcome;
import org.pivotlab.phase2.Phase2Method;
import org.pivotlab.phase2.Phase2MethodFactory;
import org.pivotlab.phase2.Simplex;
import org.pivotlab.pricing.ArcPricingRule;
import org.pivotlab.pricing.ArcPricingRuleFactory;
import org.pivotlab.pricing.DualPricingRuleFactory;
import org.pivotlab.pricing.PricingRuleFactory;
import org.pivotlab.ratiotests.DualRatioTestFactory;
import org.pivotlab.ratiotests.RatioTestFactory;

/**
 * Makes a {@link StrategySet} from names and factories, with the defaults for what is not given.
 */
public final class StrategyDefaults {
  /** The key of the name of a pricing rule for phase 1 alone. */
  public static final Class<?> PHASE1_PRICING = Phase1Method.class;

  private final Registry registry;
  private final Map<Class<?>, Object> named;

  /** The user's choices are by kind of factory: a name with its parameters, or a factory. */
  public StrategyDefaults(Registry registry, Map<Class<?>, Object> named) {
    this.registry = registry;
    this.named = ImmutableMap.copyOf(named);
  }

  /** By side, the first of the user's choices that needs it, in words. */
  public Map<Side, String> demands() {
    Map<Side, String> demands = new EnumMap<>(Side.class);
    named(Phase1MethodFactory.class)
        .ifPresent(
            choice ->
                demands.putIfAbsent(
                    ((Phase1MethodFactory) choice.factory()).side(), choice.label()));
    named(Phase2MethodFactory.class)
        .ifPresent(
            choice ->
                demands.putIfAbsent(
                    ((Phase2MethodFactory) choice.factory()).side(), choice.label()));
    named(PricingRuleFactory.class)
        .ifPresent(choice -> demands.putIfAbsent(Side.PRIMAL, choice.label()));
    named(RatioTestFactory.class)
        .ifPresent(choice -> demands.putIfAbsent(Side.PRIMAL, choice.label()));
    named(DualPricingRuleFactory.class)
        .ifPresent(choice -> demands.putIfAbsent(Side.DUAL, choice.label()));
    named(DualRatioTestFactory.class)
        .ifPresent(choice -> demands.putIfAbsent(Side.DUAL, choice.label()));
    return demands;
  }

  /**
   * From a warm basis few pivots are needed, so exact primal weights would cost more than they
   * save. The dual's are inherited.
   */
  public StrategySet strategies(
      Side side, SolverOptions options, boolean warm, boolean inCleanupToo) {
    boolean textbook = options.get(SolverOption.TEXTBOOK);
    boolean feasibilityOnly = options.get(SolverOption.PHASE1_ONLY);
    boolean crashes = options.get(SolverOption.CRASH);
    named(Phase2MethodFactory.class)
        .ifPresent(
            choice ->
                checkArgument(
                    !feasibilityOnly,
                    "%s would be idle in a solve of phase 1 only",
                    choice.label()));
    boolean primal = side == Side.PRIMAL;
    String pricing = textbook ? "dantzig" : "steepest-edge";
    Choice<Phase2Method> phase2 = choose(Phase2MethodFactory.class, primal ? "primal" : "dual");
    Phase2MethodFactory needs = (Phase2MethodFactory) phase2.factory();
    Optional<Choice<Phase1Method>> phase1 =
        needs.needsPhase1()
            ? Optional.of(
                choose(
                    Phase1MethodFactory.class,
                    primal ? "dp1" : textbook || feasibilityOnly ? "dual-dp1" : "dual-box"))
            : named(Phase1MethodFactory.class);
    StrategySet.Rules rules =
        new StrategySet.Rules(
            choose(PricingRuleFactory.class, warm && !textbook ? "devex" : pricing),
            choose(RatioTestFactory.class, textbook ? "textbook" : "long-step"),
            choose(DualPricingRuleFactory.class, pricing),
            choose(DualRatioTestFactory.class, textbook ? "textbook" : "bound-flipping"));
    Choice<Crash> crash = choose(CrashFactory.class, crashes ? "triangular" : "slack");
    checkArgument(
        !namesCrash() || crashes || textbook,
        "%s would be idle with the crash turned off",
        crash.label());

    ImmutableMap.Builder<String, String> names = ImmutableMap.builder();
    names.put("phase1", phase1.map(Choice::spec).orElse("none"));
    if (!feasibilityOnly) {
      names.put("phase2", phase2.spec());
    }
    if (phase1.isEmpty() && !needs.usesRules()) {
      checkArgument(
          inCleanupToo
              || Collections.disjoint(
                  named.keySet(),
                  List.of(
                      PricingRuleFactory.class,
                      RatioTestFactory.class,
                      DualPricingRuleFactory.class,
                      DualRatioTestFactory.class)),
          "%s chooses its own pivots, so a pricing rule or ratio test would be idle",
          phase2.label());
    } else if (primal) {
      names.put("pricing", rules.pricing().spec()).put("ratioTest", rules.ratioTest().spec());
    } else {
      names
          .put("dualPricing", rules.dualPricing().spec())
          .put("dualRatioTest", rules.dualRatioTest().spec());
    }
    StrategySet.Rules phase1Rules = rules;
    if (named.get(PHASE1_PRICING) instanceof String spec) {
      checkArgument(
          phase1.isPresent(),
          "%s has no phase 1, so a pricing rule for that would be idle",
          phase2.label());
      phase1Rules =
          new StrategySet.Rules(
              primal ? Choice.parse(registry, PricingRuleFactory.class, spec) : rules.pricing(),
                  rules.ratioTest(),
              primal
                      ? rules.dualPricing()
                      : Choice.parse(registry, DualPricingRuleFactory.class, spec),
                  rules.dualRatioTest());
      names.put("phase1Pricing", spec);
    }
    if (namesCrash() && !warm) {
      names.put("crash", crash.spec());
    }
    return new StrategySet(
        side,
        crash.adapted(made -> made::build),
        phase1.map(choice -> choice.adapted(AsPhase2::new)),
        phase2,
        rules,
        phase1Rules,
        (inCleanupToo ? this : new StrategyDefaults(registry, Map.of())).cleanupRules(),
        feasibilityOnly,
        names.buildOrThrow());
  }

  /** For the runs of one side among those of both: without the methods that belong to the other. */
  public StrategyDefaults forRunsOf(Side side) {
    Map<Class<?>, Object> own = new HashMap<>(named);
    named(Phase1MethodFactory.class)
        .filter(choice -> ((Phase1MethodFactory) choice.factory()).side() != side)
        .ifPresent(unused -> own.remove(Phase1MethodFactory.class));
    named(Phase2MethodFactory.class)
        .filter(choice -> ((Phase2MethodFactory) choice.factory()).side() != side)
        .ifPresent(unused -> own.remove(Phase2MethodFactory.class));
    // A name that only the other side has is that side's.
    if (named.get(PHASE1_PRICING) instanceof String spec
        && !hasRule(side, spec)
        && hasRule(side == Side.PRIMAL ? Side.DUAL : Side.PRIMAL, spec)) {
      own.remove(PHASE1_PRICING);
    }
    return new StrategyDefaults(registry, own);
  }

  private boolean hasRule(Side side, String spec) {
    return (side == Side.PRIMAL
            ? registry.all(PricingRuleFactory.class)
            : registry.all(DualPricingRuleFactory.class))
        .stream().anyMatch(factory -> (spec + ":").startsWith(factory.name() + ":"));
  }

  public Choice<ArcPricingRule> arcPricing() {
    return choose(ArcPricingRuleFactory.class, "block-search");
  }

  public boolean namesCrash() {
    return named.containsKey(CrashFactory.class);
  }

  /**
   * Stable. Only the few candidates get weights, and estimates would lose their way on a degenerate
   * face.
   */
  private StrategySet.Rules cleanupRules() {
    return new StrategySet.Rules(
        choose(PricingRuleFactory.class, "steepest-edge"),
        choose(RatioTestFactory.class, "long-step"),
        choose(DualPricingRuleFactory.class, "steepest-edge"),
        choose(DualRatioTestFactory.class, "bound-flipping"));
  }

  private <T, F extends StrategyFactory<T>> Choice<T> choose(Class<F> kind, String otherwise) {
    return named(kind).orElseGet(() -> builtIn(kind, otherwise));
  }

  /** A plug-in that takes a default's name is used only where it is named. */
  private <T, F extends StrategyFactory<T>> Choice<T> builtIn(Class<F> kind, String name) {
    for (F factory : registry.builtIn(kind)) {
      if (factory.name().equals(name)) {
        return Choice.of(registry, kind, factory, List.of());
      }
    }
    return Choice.parse(registry, kind, name);
  }

  private <T, F extends StrategyFactory<T>> Optional<Choice<T>> named(Class<F> kind) {
    return Optional.ofNullable(named.get(kind))
        .map(
            given ->
                given instanceof String spec
                    ? Choice.parse(registry, kind, spec)
                    : Choice.of(registry, kind, kind.cast(given), List.of()));
  }

  /** A phase 1 in the shape that the engine, which stands below this module, can step. */
  private record AsPhase2(Phase1Method method) implements Phase2Method {
    @Override
    public void start(Simplex simplex) {
      method.start(simplex);
    }

    @Override
    public Outcome step(Simplex simplex) {
      return method.step(simplex);
    }
  }
}
