package org.pivotlab.pricing.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pivotlab.core.simplex.SimplexView.NONE;
import static org.pivotlab.pricing.internal.DenseDictionary.ROWS;
import static org.pivotlab.pricing.internal.DenseDictionary.VARIABLES;
import static org.pivotlab.pricing.internal.DenseDictionary.dotOf;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.simplex.Pivot;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.core.strategy.StrategyContext;
import org.pivotlab.pricing.DualPricingRule;
import org.pivotlab.pricing.DualPricingRuleFactory;
import org.pivotlab.pricing.PricingRule;
import org.pivotlab.pricing.PricingRuleFactory;

/**
 * Each rule, after pivots that it did not choose, picks what its definition picks on the
 * dictionary.
 */
class DefinitionsTest {
  private static final int SEEDS = 12;
  private static final int PIVOTS = 8;

  private static int best(int count, IntToDoubleFunction merit, IntToDoubleFunction score) {
    return IntStream.range(0, count)
        .filter(k -> merit.applyAsDouble(k) > 0)
        .boxed()
        .max(Comparator.comparingDouble(score::applyAsDouble))
        .orElse(NONE);
  }

  /** Returns the variable that entered. */
  private static int pivotAtRandom(DenseDictionary view, Random random, Consumer<Pivot> rule) {
    while (true) {
      int entering = random.nextInt(VARIABLES);
      int row = random.nextInt(ROWS);
      if (view.rowOf(entering) == NONE && Math.abs(view.column(entering)[row]) > 0.3) {
        view.pivot(entering, row, rule);
        return entering;
      }
    }
  }

  private static PricingRule primal(String name, long seed) {
    return new StrategyContext(Map.of(), seed).create(PricingRuleFactory.class, name);
  }

  private static double score(String name, DenseDictionary view, int j, int timesEntered) {
    double norm = Math.sqrt(dotOf(view.original(j), view.original(j)));
    return switch (name) {
      case "dantzig", "partial:segments=1" -> view.rate(j);
      case "bland" -> -j;
      case "steepest-edge" ->
          view.rate(j) * view.rate(j) / (1 + dotOf(view.column(j), view.column(j)));
      case "largest-distance" -> view.rate(j) / norm;
      case "greatest-improvement" -> view.rate(j) * view.stepLength(j);
      case "least-entered" -> view.rate(j) - 1e6 * timesEntered;
      case "minimum-angle" ->
          dotOf(
                  view.original(j),
                  IntStream.range(0, ROWS).mapToDouble(view::rightHandSide).toArray())
              / norm;
      default -> throw new AssertionError(name);
    };
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dantzig",
        "partial:segments=1",
        "bland",
        "steepest-edge",
        "largest-distance",
        "greatest-improvement",
        "least-entered",
        "minimum-angle"
      })
  void aPrimalRule(String name) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      DenseDictionary view = DenseDictionary.of(random);
      if (seed % 2 == 1) {
        pivotAtRandom(view, random, pivot -> {});
      }
      PricingRule rule = primal(name, seed);
      rule.reset(view, ResetReason.NEW_BASIS);
      int[] entered = new int[VARIABLES];
      for (int k = 0; k < PIVOTS; k++) {
        assertThat(rule.select(view))
            .as("seed %s, pivot %s", seed, k)
            .isEqualTo(best(VARIABLES, view::rate, j -> score(name, view, j, entered[j])));
        entered[pivotAtRandom(view, random, rule::beforePivot)]++;
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"dantzig", "bland", "steepest-edge"})
  void aDualRule(String name) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      DenseDictionary view = DenseDictionary.of(random);
      if (seed % 2 == 1) {
        pivotAtRandom(view, random, pivot -> {});
      }
      DualPricingRule rule =
          new StrategyContext(Map.of(), seed).create(DualPricingRuleFactory.class, name);
      rule.reset(view, ResetReason.NEW_BASIS);
      for (int k = 0; k < PIVOTS; k++) {
        assertThat(rule.select(view))
            .as("seed %s, pivot %s", seed, k)
            .isEqualTo(
                best(
                    ROWS,
                    view::infeasibility,
                    i ->
                        switch (name) {
                          case "dantzig" -> view.infeasibility(i);
                          case "bland" -> -view.basicVariable(i);
                          default ->
                              view.infeasibility(i) / Math.sqrt(view.inverseRow(i).squaredNorm());
                        }));
        pivotAtRandom(view, random, rule::beforePivot);
      }
    }
  }

  /**
   * From the reference framework, a weight is the larger of 1 and the square of its entry over the
   * pivot element.
   */
  @Test
  void devexWeighsByThePivotRowAndTheDualOneByThePivotColumn() {
    for (int seed = 0; seed < SEEDS; seed++) {
      DenseDictionary view = DenseDictionary.of(new Random(seed));
      PricingRule rule = primal("devex", seed);
      DualPricingRule dual =
          new StrategyContext(Map.of(), seed).create(DualPricingRuleFactory.class, "devex");
      rule.reset(view, ResetReason.NEW_BASIS);
      dual.reset(view, ResetReason.NEW_BASIS);
      assertThat(rule.select(view)).isEqualTo(best(VARIABLES, view::rate, view::rate));
      assertThat(dual.select(view)).isEqualTo(best(ROWS, view::infeasibility, view::infeasibility));
      view.pivot(
          0,
          0,
          pivot -> {
            rule.beforePivot(pivot);
            dual.beforePivot(pivot);
          });
      assertThat(rule.select(view))
          .isEqualTo(
              best(
                  VARIABLES,
                  view::rate,
                  j -> view.rate(j) / Math.max(1, Math.abs(view.column(j)[0]))));
      assertThat(dual.select(view))
          .isEqualTo(
              best(
                  ROWS,
                  view::infeasibility,
                  i -> view.infeasibility(i) / Math.max(1, Math.abs(view.inverseRow(i).get(0)))));
    }
  }

  @Test
  void randomEdgeTakesEachCandidateAsOften() {
    DenseDictionary view = DenseDictionary.of(new Random(3));
    PricingRule rule = primal("random-edge", 1);
    Multiset<Integer> chosen = HashMultiset.create();
    IntStream.range(0, 600).forEach(k -> chosen.add(rule.select(view)));
    List<Integer> candidates =
        IntStream.range(0, VARIABLES).filter(j -> view.rate(j) > 0).boxed().toList();
    assertThat(chosen.elementSet())
        .hasSizeGreaterThan(1)
        .hasSameElementsAs(candidates)
        .allSatisfy(j -> assertThat(chosen.count(j) * candidates.size()).isBetween(420, 780));
  }
}
