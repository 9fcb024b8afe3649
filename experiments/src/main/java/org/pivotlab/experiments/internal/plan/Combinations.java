package org.pivotlab.experiments.internal.plan;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.solver.SolverBuilder;

/**
 * The configurations that some lists of strategies and sweeps of their parameters make, and the
 * combinations that make none.
 */
public record Combinations(List<Plan.Configuration> valid, List<String> skipped) {
  private static final Set<Dimension> PRIMAL = EnumSet.of(Dimension.PRICING, Dimension.RATIO_TEST);
  private static final Set<Dimension> DUAL =
      EnumSet.of(Dimension.DUAL_PRICING, Dimension.DUAL_RATIO_TEST);
  private static final int MOST = 10_000;

  /** A listed value, with the swept parameters that it has been given. */
  private record Value(Dimension dimension, String spec, Map<String, String> swept) {
    Value with(String key, String value) {
      return new Value(
          dimension,
          spec + ":" + key + "=" + value,
          ImmutableMap.<String, String>builder().putAll(swept).put(key, value).buildOrThrow());
    }

    boolean runsBothSides() {
      return dimension == Dimension.ALGORITHM
          && !spec.equals(Dimension.DEFAULT)
          && !Algorithm.ofLabel(spec).isOneSimplexRun();
    }

    boolean takes(String key, Registry registry) {
      return !spec.contains(":" + key + "=")
          && dimension.factory(spec, registry).stream()
              .flatMap(factory -> factory.parameters().stream())
              .anyMatch(
                  parameter ->
                      key.equals(parameter.key()) || key.startsWith(parameter.key() + "."));
    }
  }

  /**
   * No single simplex run uses both primal and dual rules, so where both are listed each kind is
   * combined with the rest by itself.
   *
   * @param sweeps by key, the values of a switch, or of a parameter of every listed strategy that
   *     has it
   */
  public static Combinations of(
      Map<Dimension, List<String>> listed,
      Map<String, List<String>> sweeps,
      Registry registry,
      Supplier<SolverBuilder> base) {
    Map<Dimension, List<Value>> values = new EnumMap<>(Dimension.class);
    listed.forEach((dimension, specs) -> values.put(dimension, plain(dimension, specs)));
    sweeps.forEach((key, swept) -> sweep(values, key, swept, registry));
    checkArgument(
        values.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) <= MOST,
        "the study has more than the limit of %s configurations",
        MOST);
    // A name that is wrong by itself is a mistake, not a combination to skip. The side of phase 1's
    // rule is not known yet.
    values.values().stream()
        .flatMap(List::stream)
        .filter(value -> value.dimension != Dimension.PHASE1_PRICING)
        .forEach(value -> value.dimension.apply(base.get().phase1Only(false), value.spec).build());
    Combinations all = new Combinations(new ArrayList<>(), new ArrayList<>());
    Set<List<Value>> choices = new LinkedHashSet<>();
    for (Set<Dimension> idle : List.of(DUAL, PRIMAL)) {
      for (List<Value> chosen : Lists.cartesianProduct(List.copyOf(values.values()))) {
        boolean apart =
            !Collections.disjoint(listed.keySet(), PRIMAL)
                && !Collections.disjoint(listed.keySet(), DUAL)
                && chosen.stream().noneMatch(Value::runsBothSides);
        choices.add(
            chosen.stream()
                .filter(
                    value ->
                        !value.spec.equals(Dimension.DEFAULT)
                            && !(apart && idle.contains(value.dimension)))
                .toList());
      }
    }
    choices.forEach(chosen -> all.add(chosen, registry, base.get()));
    checkArgument(
        !all.valid.isEmpty(), "no combination is valid: %s", Iterables.getFirst(all.skipped, ""));
    return all;
  }

  private static List<Value> plain(Dimension dimension, List<String> specs) {
    return specs.stream().map(spec -> new Value(dimension, spec, Map.of())).toList();
  }

  private static void sweep(
      Map<Dimension, List<Value>> values, String key, List<String> swept, Registry registry) {
    for (Dimension dimension : Dimension.values()) {
      if (dimension.isSwitch() && dimension.key.equals(key)) {
        values.put(dimension, plain(dimension, swept));
        return;
      }
    }
    checkArgument(
        values.values().stream()
            .flatMap(List::stream)
            .anyMatch(value -> value.takes(key, registry)),
        "cannot sweep '%s': no listed strategy has such a parameter left unset, and the switches are presolve, scaling and perturbation",
        key);
    values.replaceAll(
        (dimension, own) ->
            own.stream()
                .flatMap(
                    value ->
                        value.takes(key, registry)
                            ? swept.stream().map(each -> value.with(key, each))
                            : Stream.of(value))
                .limit(MOST + 1L)
                .toList());
  }

  private void add(List<Value> chosen, Registry registry, SolverBuilder builder) {
    Map<Dimension, String> strategies = new EnumMap<>(Dimension.class);
    Map<String, String> swept = new TreeMap<>();
    for (Value value : chosen) {
      strategies.put(value.dimension, value.spec);
      swept.putAll(value.swept);
      value.dimension.apply(builder, value.spec);
    }
    String label =
        chosen.isEmpty()
            ? Dimension.DEFAULT
            : chosen.stream().map(value -> value.dimension.word(value.spec)).collect(joining("/"));
    // With "default" in two lists, a word that both have no longer says which is meant.
    if (valid.stream().map(Plan.Configuration::label).anyMatch(label::equals)) {
      label =
          chosen.stream()
              .map(value -> value.dimension.key + "=" + value.spec)
              .collect(joining("/"));
    }
    try {
      builder.build();
      valid.add(
          new Plan.Configuration(label, strategies, swept, Digests.ofInputs(strategies, registry)));
    } catch (IllegalArgumentException e) {
      skipped.add(label + ": " + e.getMessage());
    }
  }
}
