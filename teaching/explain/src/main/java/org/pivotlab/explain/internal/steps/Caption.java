package org.pivotlab.explain.internal.steps;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.core.strategy.StrategyFactory;
import org.pivotlab.explain.internal.document.Inline;
import org.pivotlab.phase1.CrashFactory;
import org.pivotlab.phase1.Phase1MethodFactory;
import org.pivotlab.phase2.Phase2MethodFactory;
import org.pivotlab.pricing.DualPricingRuleFactory;
import org.pivotlab.pricing.PricingRuleFactory;
import org.pivotlab.ratiotests.DualRatioTestFactory;
import org.pivotlab.ratiotests.RatioTestFactory;

/**
 * What a method is called, and what it does.
 *
 * @param name as it stands inside a sentence
 * @param rules such as "Dantzig's rule"; may be empty
 * @param description a sentence on the method, and one on each rule
 */
public record Caption(String name, String rules, List<String> description) {
  /** A student may change the rule on the way. */
  static Caption of(BookMethod method, List<EnteringRule> rules) {
    return new Caption(
        method.words,
        rules.stream().map(rule -> rule.words).collect(joining(", then ")),
        Stream.concat(Stream.of(method.description), rules.stream().map(rule -> rule.description))
            .toList());
  }

  /**
   * From a solution's strategies. The textbook's ratio test and the usual phase 2 go without
   * saying.
   */
  static Caption of(Map<String, String> strategies) {
    List<Caption> methods = new ArrayList<>();
    List<Caption> rules = new ArrayList<>();
    strategies.forEach(
        (key, spec) -> {
          Optional<Caption> book =
              switch (key) {
                // The solver's M is a number.
                case "phase1", "phase2" ->
                    BookMethod.of(spec)
                        .filter(method -> method != BookMethod.BIG_M)
                        .map(method -> named(method.words, method.description));
                default ->
                    EnteringRule.of(spec)
                        .filter(rule -> !key.equals("phase1Pricing"))
                        .map(rule -> named(rule.words, rule.description));
              };
          if (!List.of("primal", "none", "textbook", "sparse").contains(spec)) {
            (key.equals("phase1") || key.equals("phase2") ? methods : rules)
                .add(book.orElseGet(() -> ofStrategy(key, spec)));
          }
        });
    return new Caption(
        Lists.reverse(methods).stream().map(Caption::name).collect(joining(" after ")),
        Inline.series(rules.stream().map(Caption::name)),
        Stream.concat(methods.stream(), rules.stream())
            .flatMap(each -> each.description.stream())
            .toList());
  }

  private static Caption named(String name, String sentence) {
    return new Caption(name, "", List.of(sentence));
  }

  private static Caption ofStrategy(String key, String spec) {
    return switch (key) {
      case "phase1" -> described("the phase 1", Phase1MethodFactory.class, spec);
      case "phase2" -> described("the method", Phase2MethodFactory.class, spec);
      case "pricing" -> described("the pricing rule", PricingRuleFactory.class, spec);
      case "phase1Pricing" -> described("phase 1's pricing rule", PricingRuleFactory.class, spec);
      case "dualPricing" -> described("the pricing rule", DualPricingRuleFactory.class, spec);
      case "ratioTest" -> described("the ratio test", RatioTestFactory.class, spec);
      case "dualRatioTest" -> described("the ratio test", DualRatioTestFactory.class, spec);
      case "crash" -> described("the crash", CrashFactory.class, spec);
      default -> new Caption("the " + Inline.words(spec) + " " + key, "", List.of());
    };
  }

  private static Caption described(
      String noun, Class<? extends StrategyFactory<?>> kind, String spec) {
    String name = noun + " " + Inline.words(spec);
    return new Caption(
        name,
        "",
        Registry.standard().all(kind).stream()
            .filter(factory -> (spec + ":").startsWith(factory.name() + ":"))
            .map(
                factory ->
                    Inline.capitalised(name) + ": " + Inline.words(factory.description()) + ".")
            .toList());
  }

  String fullName() {
    return rules.isEmpty() ? name : name + " with " + rules;
  }

  public String heading() {
    return Inline.capitalised(fullName());
  }
}
