package org.pivotlab.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.core.Status;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.core.strategy.StrategyFactory;
import org.pivotlab.io.ModelFiles;
import org.pivotlab.phase1.CrashFactory;
import org.pivotlab.phase1.Phase1MethodFactory;
import org.pivotlab.phase2.Phase2MethodFactory;
import org.pivotlab.pricing.DualPricingRuleFactory;
import org.pivotlab.pricing.PricingRuleFactory;
import org.pivotlab.ratiotests.DualRatioTestFactory;
import org.pivotlab.ratiotests.RatioTestFactory;
import org.pivotlab.testing.Oracle;
import org.pivotlab.testing.PublicModels;

/** The public models, where they are present. A test that needs them is skipped otherwise. */
final class TestData {
  static final Path FOLDER = PublicModels.FOLDER;

  /** Left to the tests tagged slow. */
  private static final Pattern SLOWEST =
      Pattern.compile(
          "dfl001|pilot87|pilot\\.|d2q06c|greenbe[ab]|truss|80bau3b|gosh|fit2|maros-r7|d6cube|ken-1[38]|osa-30|cre-b");

  private static final Map<String, LinearProgram> MODELS = new ConcurrentHashMap<>();

  private TestData() {}

  record Entry(String file, String status, double objective) {
    LinearProgram model() {
      return TestData.model(file);
    }

    boolean isSlow() {
      return SLOWEST.matcher(file).find();
    }

    /** CPLEX2 misses feasibility by so little that an optimum is right too. */
    void assertRight(Solution solution) {
      assertThat(solution.refutation()).as("%s", file).isEmpty();
      assertThat(solution.certificate()).as("%s: %s", file, solution).isPresent();
      assertThat(solution.certificate().orElseThrow().flaw(solution.model()))
          .as("%s", file)
          .isEmpty();
      assertThat(solution.caveat()).as("%s", file).isEmpty();
      if (!file.contains("cplex2")) {
        assertThat(solution.status().label()).as("%s", file).isEqualTo(status);
      }
      if (status.equals("optimal")) {
        assertThat(solution.objective())
            .as("%s with %s", file, solution.strategies())
            .isCloseTo(objective, within(1e-7 * Math.abs(objective)));
      }
    }
  }

  static List<Entry> entries(String pattern) {
    assumeTrue(Files.isDirectory(FOLDER), "the test models are absent");
    List<Entry> entries =
        PublicModels.matching(pattern).stream()
            .map(each -> new Entry(each.file(), each.status(), each.objective()))
            .toList();
    assertThat(entries).isNotEmpty();
    return entries;
  }

  static void assertAgrees(Oracle oracle, Solution solution, Object what) {
    assertThat(solution.status())
        .as("%s with %s", what, solution.strategies())
        .isEqualTo(oracle.status());
    if (oracle.status() == Status.OPTIMAL) {
      double objective = oracle.objective().doubleValue();
      assertThat(solution.objective())
          .as("%s", what)
          .isCloseTo(objective, within(1e-9 * (1 + Math.abs(objective))));
    }
  }

  static LinearProgram model(String file) {
    assumeTrue(Files.isDirectory(FOLDER), "the test models are absent");
    return MODELS.computeIfAbsent(file, name -> read(FOLDER.resolve(name)));
  }

  static LinearProgram sample(String name) {
    return read(Path.of("../../examples/models", name));
  }

  static LinearProgram parse(String text) {
    try {
      return ModelFiles.read(
          new ByteArrayInputStream(text.getBytes(UTF_8)), "model", warning -> {});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Models on which a textbook rule cycles, with their optima. */
  static ImmutableMap<LinearProgram, Double> cycling() {
    return ImmutableMap.of(
        parse(
            "min -0.75 a + 20 b - 0.5 c + 6 d\nst\n0.25 a - 8 b - c + 9 d <= 0\n0.5 a - 12 b - 0.5 c + 3 d <= 0\nc <= 1\nend"),
        -1.25,
        parse(
            "max 10 a - 57 b - 9 c - 24 d\nst\n0.5 a - 5.5 b - 2.5 c + 9 d <= 0\n0.5 a - 1.5 b - 0.5 c + d <= 0\na <= 1\nend"),
        1.0,
        parse(
            "min -2 a - 3 b + c + 12 d\nst\n-2 a - 9 b + c + 9 d <= 0\na + 3 b - c - 6 d <= 0\n2 a + 3 b - c - 12 d <= 2\nend"),
        -2.0,
        parse(
            "min w\nst\n0.25 u + 0.5 v >= 0.75\n-8 u - 12 v >= -20\n-u - 0.5 v + w >= 0.5\n9 u + 3 v >= -6\nend"),
        1.25);
  }

  static LinearProgram read(Path file) {
    try {
      return ModelFiles.read(file).relaxation();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Every valid combination of the registry's strategies, on both back ends. */
  static List<SolverBuilder> combinations() {
    Registry registry = Registry.standard();
    List<SolverBuilder> all = new ArrayList<>();
    for (Phase1MethodFactory phase1 : registry.all(Phase1MethodFactory.class)) {
      boolean primal = phase1.side() == Side.PRIMAL;
      List<String> phase2s =
          names(
              registry.all(Phase2MethodFactory.class).stream()
                  .filter(method -> method.side() == phase1.side() && method.usesRules())
                  .toList());
      List<String> rules =
          primal
              ? names(registry.all(PricingRuleFactory.class))
              : names(registry.all(DualPricingRuleFactory.class));
      List<String> tests =
          primal
              ? names(registry.all(RatioTestFactory.class))
              : names(registry.all(DualRatioTestFactory.class));
      for (List<String> names :
          Lists.cartesianProduct(phase2s, rules, tests, List.of("SPARSE", "DENSE"))) {
        SolverBuilder builder =
            Solver.builder()
                .phase1(phase1.name())
                .phase2(names.get(0))
                .matrix(MatrixBackend.valueOf(names.get(3)));
        all.add(
            primal
                ? builder.pricing(names.get(1)).ratioTest(names.get(2))
                : builder.dualPricing(names.get(1)).dualRatioTest(names.get(2)));
      }
    }
    for (Phase2MethodFactory phase2 : registry.all(Phase2MethodFactory.class)) {
      for (CrashFactory crash : registry.all(CrashFactory.class)) {
        for (MatrixBackend matrix : MatrixBackend.values()) {
          all.add(Solver.builder().phase2(phase2).crash(crash).matrix(matrix));
        }
      }
    }
    return all;
  }

  private static List<String> names(List<? extends StrategyFactory<?>> factories) {
    return factories.stream().map(factory -> factory.name()).toList();
  }
}
