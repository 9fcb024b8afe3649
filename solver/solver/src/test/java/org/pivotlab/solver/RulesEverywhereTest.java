package org.pivotlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Statistics;
import org.pivotlab.pricing.ArcPricingRuleFactory;
import org.pivotlab.pricing.DualPricingRuleFactory;
import org.pivotlab.pricing.PricingRuleFactory;
import org.pivotlab.ratiotests.DualRatioTestFactory;
import org.pivotlab.ratiotests.RatioTestFactory;
import org.pivotlab.testing.RandomModels;

class RulesEverywhereTest {
  /** Plug-ins that pass every call on to the default rules. */
  private static SolverBuilder copies() {
    return Solver.builder()
        .arcPricing(
            new ArcPricingRuleFactory(
                "copy",
                "",
                context -> context.decorated(ArcPricingRuleFactory.class, "block-search")))
        .pricing(
            new PricingRuleFactory(
                "copy",
                "",
                context -> context.decorated(PricingRuleFactory.class, "steepest-edge")))
        .ratioTest(
            new RatioTestFactory(
                "copy", "", context -> context.decorated(RatioTestFactory.class, "long-step")))
        .dualPricing(
            new DualPricingRuleFactory(
                "copy",
                "",
                context -> context.decorated(DualPricingRuleFactory.class, "steepest-edge")))
        .dualRatioTest(
            new DualRatioTestFactory(
                "copy",
                "",
                context -> context.decorated(DualRatioTestFactory.class, "bound-flipping")));
  }

  private static void assertSameAsTheDefault(String models) {
    Solver copied = copies().algorithm(Algorithm.AUTO).build();
    assertThat(TestData.entries(models))
        .isNotEmpty()
        .allSatisfy(
            entry -> {
              LinearProgram model = entry.model();
              Solution own = copied.solve(model);
              Solution standard = Solver.create().solve(model);
              assertThat(own.basis()).isEqualTo(standard.basis());
              assertThat(own.statistics().algorithms())
                  .isEqualTo(standard.statistics().algorithms());
              assertThat(own.statistics().iterationsByStrategy().keySet())
                  .allMatch(key -> key.startsWith("phase") || key.endsWith("=copy"));
            });
  }

  @Test
  void copiesOfTheDefaultRulesMakeTheDefaultsPivots() {
    assertSameAsTheDefault("/(afiro|25fv47|fit1p|degen2)\\.");
  }

  @Tag("full")
  @Test
  void soTheyDoOnNetlibAndKennington() {
    assertSameAsTheDefault("netlib|kennington");
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "ROW_SIFTING", "COLUMN_SIFTING", "INTERIOR"})
  void noRuleButTheNamedOnesMakesAnIteration(Algorithm algorithm) {
    Set<String> used = new HashSet<>();
    for (int seed = 0; seed < 200; seed++) {
      LinearProgram model = RandomModels.general(seed, 20);
      Solution solution =
          Solver.builder()
              .algorithm(algorithm)
              .presolve(false)
              .pricing("bland")
              .dualPricing("dantzig")
              .phase1("sp1")
              .build()
              .solve(model);
      assertThat(solution.status()).isEqualTo(Solver.create().solve(model).status());
      used.addAll(solution.statistics().iterationsByStrategy().keySet());
    }
    assertThat(used)
        .filteredOn(key -> key.matches("(dualP|p)ricing=.*"))
        .containsExactlyInAnyOrder("pricing=bland", "dualPricing=dantzig");
  }

  @Test
  void aRuleWithoutAnAlgorithmIsOneRunAndTwoSidesNeedOne() {
    Statistics statistics =
        Solver.builder()
            .dualPricing("devex")
            .build()
            .solve(TestData.model("netlib/25fv47.mps.gz"))
            .statistics();
    assertThat(statistics.algorithms()).containsOnlyKeys(Algorithm.DUAL);
    assertThat(statistics.iterationsByStrategy())
        .containsEntry(
            "dualPricing=devex", statistics.iterations() - statistics.iterations(Phase.CLEANUP));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Solver.builder().pricing("devex").dualPricing("devex").build())
        .withMessageContaining("'auto', if you name it, uses both");
  }

  @Test
  void noTwoKindsShareARandomStreamUnderAnySeeds() {
    List<Long> firstDraws = new ArrayList<>();
    for (int seed = 0; seed < 5; seed++) {
      Set<Long> draws = new HashSet<>();
      Solver.builder()
          .seed(seed)
          .textbook()
          .pricing(
              new PricingRuleFactory(
                  "draws",
                  "",
                  context -> {
                    draws.add(context.random().nextLong());
                    return context.create(PricingRuleFactory.class, "dantzig");
                  }))
          .ratioTest(
              new RatioTestFactory(
                  "draws",
                  "",
                  context -> {
                    draws.add(context.random().nextLong());
                    return context.create(RatioTestFactory.class, "harris");
                  }))
          .build()
          .solve(TestData.model("netlib/afiro.mps.gz"));
      firstDraws.addAll(draws);
    }
    assertThat(firstDraws).hasSize(10).doesNotHaveDuplicates();
  }
}
