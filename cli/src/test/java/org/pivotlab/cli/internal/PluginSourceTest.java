package org.pivotlab.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginSourceTest {
  private static final Path MODEL = Invocation.SAMPLES.resolve("furniture.lp");

  @TempDir Path folder;

  private Path rule(String name, String choice) throws IOException {
    return Files.writeString(
        folder.resolve("Rule.java"),
        "\ufeffpackage mine;\nclass Rule extends org.pivotlab.pricing.PricingRuleFactory {\n  Rule() {\n    super(\""
            + name
            + "\", \"\", context -> view -> "
            + choice
            + ");\n  }\n}\n");
  }

  @Test
  void aRuleThatGivesUpIsWarnedOfAndWithStrictAnError() throws IOException {
    Path rule = rule("lazy", "-1");
    Invocation lenient =
        Invocation.of(
            "solve", MODEL, "--textbook", "--plugin", rule, "--pricing", "lazy", "--json");
    Invocation strict =
        Invocation.of(
            "solve", MODEL, "--textbook", "--plugin", folder, "--pricing", "lazy", "--strict");

    assertThat(lenient.status()).isZero();
    assertThat(lenient.json(0).get("objective").getAsDouble()).isEqualTo(1000);
    assertThat(lenient.json(0).getAsJsonObject("refuted").get("claim").getAsString())
        .isEqualTo("optimal");
    assertThat(lenient.err())
        .contains(
            "warning", "pricing rule 'lazy' claimed that the basis is optimal after iteration 0");
    assertThat(strict.status()).isEqualTo(2);
    assertThat(strict.err()).startsWith("error");
    assertThat(Invocation.of("solve", MODEL, "--strict", "--json").json(0).has("refuted"))
        .isFalse();
  }

  @Test
  void checkWritesAModelThatShowsTheFault() throws IOException {
    Path rule = rule("lazy", "-1");
    Invocation check = Invocation.of("check", "--plugin", rule, "--out", folder);

    assertThat(check.status()).isEqualTo(1);
    assertThat(
            Invocation.of(
                    "solve",
                    folder.resolve("check-pricing-lazy-refuted.mps"),
                    "--plugin",
                    rule,
                    "--pricing",
                    "lazy",
                    "--no-presolve")
                .err())
        .contains("refuted");
  }

  @Test
  void aCompilerErrorHasItsFileAndLine() throws IOException {
    Invocation run = Invocation.of("solve", MODEL, "--plugin", rule("broken", "view.nothing()"));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("Rule.java:4: cannot find symbol", "nothing()").hasLineCount(1);
  }

  @Test
  void aUsersStrategyWinsItsNameButNotTheDefault() throws IOException {
    Path rule = rule("dantzig", "-1");

    assertThat(
            Invocation.of("solve", MODEL, "--textbook", "--plugin", rule, "--pricing", "dantzig")
                .err())
        .contains("note: --pricing dantzig", "refuted");
    assertThat(Invocation.of("solve", MODEL, "--textbook", "--plugin", rule).err())
        .doesNotContain("refuted");
  }

  @Test
  void aTraceHasARowForEachIteration() throws IOException {
    Invocation.of("solve", MODEL, "--textbook", "--trace", folder.resolve("trace.csv"));

    assertThat(Files.readAllLines(folder.resolve("trace.csv")))
        .hasSize(5)
        .element(1)
        .asString()
        .startsWith("1,1,false,chairs,seats,3.0,false,60.0,12.0,50.0,");
  }
}
