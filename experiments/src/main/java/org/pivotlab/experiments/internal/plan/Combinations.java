package org.pivotlab.experiments.internal.plan;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.pivotlab.solver.SolverBuilder;

/** The configurations that some lists of strategies make, and the combinations that make none. */
public record Combinations(List<Plan.Configuration> valid, List<String> skipped) {
  private static final Set<Dimension> PRIMAL = EnumSet.of(Dimension.PRICING, Dimension.RATIO_TEST);
  private static final Set<Dimension> DUAL =
      EnumSet.of(Dimension.DUAL_PRICING, Dimension.DUAL_RATIO_TEST);

  /**
   * No solve uses both primal and dual rules, so where both are listed each kind is combined with
   * the rest by itself.
   */
  public static Combinations of(Map<Dimension, List<String>> listed, Supplier<SolverBuilder> base) {
    // A name that is wrong by itself is a mistake, not a combination to skip.
    listed.forEach(
        (dimension, values) ->
            values.forEach(value -> dimension.apply(base.get().phase1Only(false), value).build()));
    boolean both =
        !Collections.disjoint(listed.keySet(), PRIMAL)
            && !Collections.disjoint(listed.keySet(), DUAL);
    Combinations all = new Combinations(new ArrayList<>(), new ArrayList<>());
    for (Set<Dimension> without : both ? List.of(DUAL, PRIMAL) : List.of(Set.<Dimension>of())) {
      List<Dimension> dimensions =
          listed.keySet().stream()
              .filter(dimension -> !without.contains(dimension))
              .sorted()
              .toList();
      for (List<String> values :
          Lists.cartesianProduct(dimensions.stream().map(listed::get).toList())) {
        all.add(dimensions, values, base.get());
      }
    }
    checkArgument(
        !all.valid.isEmpty(), "no combination is valid: %s", Iterables.getFirst(all.skipped, ""));
    return all;
  }

  private void add(List<Dimension> dimensions, List<String> values, SolverBuilder builder) {
    Map<Dimension, String> strategies = new EnumMap<>(Dimension.class);
    List<String> words = new ArrayList<>();
    for (int d = 0; d < values.size(); d++) {
      strategies.put(dimensions.get(d), values.get(d));
      dimensions.get(d).apply(builder, values.get(d));
      words.add((DUAL.contains(dimensions.get(d)) ? "dual-" : "") + values.get(d));
    }
    String label = words.isEmpty() ? "default" : String.join("/", words);
    try {
      builder.build();
      valid.add(new Plan.Configuration(label, strategies));
    } catch (IllegalArgumentException e) {
      skipped.add(label + ": " + e.getMessage());
    }
  }
}
