package org.pivotlab.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.io.ModelFiles;
import org.pivotlab.pricing.PricingRuleFactory;
import org.pivotlab.testing.IllConditionedModels;

class SolveCommandTest {
  private static final Path FURNITURE = Invocation.SAMPLES.resolve("furniture.lp");
  private static final Path INFEASIBLE = Invocation.SAMPLES.resolve("paper-example-2.lp");

  @TempDir Path folder;

  @Test
  void oneLineOfJsonForEachFileAndABadOneStopsNoOther() throws IOException {
    Invocation run =
        Invocation.withInput(
            "max x\nst\nx - y <= 1\ngeneral\nx\nend",
            "solve",
            "--json",
            "--values",
            "--relax",
            Files.writeString(folder.resolve("bad.lp"), "min x\nst\nx <= 1,5\nend"),
            FURNITURE,
            INFEASIBLE,
            "-");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.json(0).get("message").getAsString()).contains("bad.lp: line 3");
    assertThat(run.json(1).keySet())
        .contains(
            "file",
            "status",
            "objective",
            "verified",
            "iterations",
            "seconds",
            "strategies",
            "columns",
            "rows");
    assertThat(run.json(1).getAsJsonArray("rows").get(0))
        .isEqualTo(
            JsonParser.parseString("{name: wood, activity: 120.0, dual: 6.25, status: at-upper}"));
    assertThat(run.json(2).getAsJsonObject("farkas").keySet()).containsExactly("x4", "x5", "x6");
    assertThat(run.json(3).keySet()).contains("ray", "columns", "relaxation");
  }

  @Test
  void anImpreciseAnswerIsNotVerified() throws IOException {
    Path file = folder.resolve("fit.lp");
    ModelFiles.write(IllConditionedModels.minimaxFit(8, 10), file);
    Invocation run = Invocation.of("solve", "--json", file);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json(0).get("status").getAsString()).isEqualTo("imprecise");
    assertThat(run.json(0).get("verified").getAsBoolean()).isFalse();
    assertThat(run.json(0).get("primalViolation").getAsDouble()).isBetween(0.0, 1e-5);
    assertThat(run.json(0).keySet()).contains("caveat", "dualViolation");
    assertThat(Invocation.of("solve", file).out())
        .contains("imprecise\n")
        .doesNotContain("verified");
  }

  @Test
  void pivotsNameArtificialsAndMarkCleanUp() {
    Invocation run =
        Invocation.of(
            "solve",
            Invocation.SAMPLES.resolve("paper-example-1.lp"),
            "--textbook",
            "--phase1",
            "sp1",
            "--pivots",
            "--json");
    assertThat(run.json(0).getAsJsonArray("pivots").get(1))
        .isEqualTo(JsonParser.parseString("{phase: 1, enter: x2, leave: 'artificial x5'}"));
    assertThat(run.json(0).getAsJsonArray("pivots").get(5))
        .isEqualTo(
            JsonParser.parseString("{phase: 1, enter: x7, leave: 'artificial x7', cleanup: true}"));
    assertThat(run.json(0).get("iterations"))
        .isEqualTo(JsonParser.parseString("{phase1: 5, phase2: 0, cleanup: 1, total: 6}"));
  }

  @Test
  void aLimitExitsWithOneAndItsBasisResumes() {
    Path basis = folder.resolve("b.bas");
    assertThat(
            Invocation.of(
                    "solve",
                    FURNITURE,
                    "--textbook",
                    "--iteration-limit",
                    1,
                    "--write-basis",
                    basis)
                .status())
        .isEqualTo(1);
    assertThat(
            Invocation.of("solve", FURNITURE, "--read-basis", basis, "--write-basis", basis)
                .status())
        .isZero();
    assertThat(Invocation.of("solve", FURNITURE, "--read-basis", basis).out())
        .contains("optimal, verified", "iterations  0 ");
  }

  @Test
  void analysesArePrintedAndWritten() {
    assertThat(Invocation.of("solve", FURNITURE, "--ranging", "--exact").out())
        .containsPattern("chairs +15 +45")
        .containsPattern("exact +1000");
    assertThat(Invocation.of("solve", INFEASIBLE, "--write-iis", folder.resolve("iis.lp")).out())
        .contains("x6 <= -5", "x2 >= 0");
    assertThat(Invocation.of("solve", folder.resolve("iis.lp")).out())
        .contains("infeasible, verified");
  }

  @Test
  void aVerdictThatRestsOnAToleranceSaysSo() {
    String hair = "min x\nst\nneed: 3 x >= 1\nbounds\nx <= 0.333333333\nend";
    assertThat(Invocation.withInput(hair, "solve", "-").out()).contains("optimal, verified\n");
    assertThat(Invocation.withInput(hair, "solve", "-", "--json").json(0).has("caveat")).isFalse();
    String little = hair.replace("0.333333333", "0.333333");
    assertThat(Invocation.withInput(little, "solve", "-").out())
        .contains("infeasible, verified", "--feasibility-relaxation");
    assertThat(
            Invocation.withInput(little, "solve", "-", "--feasibility-relaxation", "--json")
                .json(0)
                .getAsJsonObject("feasibilityRelaxation")
                .get("total")
                .getAsDouble())
        .isCloseTo(1e-6, within(1e-12));
    assertThat(Invocation.withInput(little, "solve", "-", "--feasibility-tolerance", "2e-6").out())
        .contains("optimal, verified within tolerance", "row 'need' is missed by 1e-6");
    assertThat(
            Invocation.withInput(little, "solve", "-", "--feasibility-tolerance", "2e-6", "--json")
                .json(0)
                .has("caveat"))
        .isTrue();
  }

  @Test
  void anExactSolveGivesFractionsAndNamesANumberThatCannotBeKept() {
    String model = "max 0.1 x\nst\nr: 0.3 x <= 0.7\nend";
    Invocation run = Invocation.withInput(model, "solve", "-", "--exact", "--values", "--json");
    assertThat(run.json(0).get("exact").toString())
        .contains("\"objective\":\"7/30\"", "\"value\":\"7/3\"", "\"dual\":\"1/3\"");
    assertThat(run.err()).isEmpty();
    assertThat(
            Invocation.of("solve", INFEASIBLE, "--exact", "--json").json(0).get("exact").toString())
        .isEqualTo("{\"status\":\"infeasible\"}");
    Invocation printedInFull =
        Invocation.withInput(model.replace("0.7", "0.69999999999999996"), "solve", "-", "--exact");
    assertThat(printedInFull.out()).contains("7/30");
    assertThat(printedInFull.err()).isEmpty();
    assertThat(
            Invocation.withInput(model.replace("0.7", "7.0e-400"), "solve", "-", "--exact").err())
        .contains("line 3", "too small");
    assertThat(
            Invocation.withInput(
                    model.replace("0.7", "0.70000000000000001"), "solve", "-", "--exact")
                .out())
        .contains("70000000000000001/300000000000000000");
  }

  @Test
  void namesInASolutionFileStayText() {
    Path csv = folder.resolve("out.CSV");
    Invocation.withInput(
        "ROWS\n N z\n G @r\nCOLUMNS\n =1+1 z 1 @r 1\n 007 z 2\nRHS\n B @r 2\nENDATA",
        "solve",
        "-",
        "--write-solution",
        csv);
    assertThat(csv)
        .hasContent(
            "kind,name,value,dual,status\nobjective,,2,,optimal\ncolumn,'=1+1,2,0,basic\ncolumn,'007,0,2,at-lower\nrow,'@r,2,1,at-lower\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--pricing best | the known ones are bland, dantzig",
        "--pricing devex --phase2 dual | idle",
        "--ratio-test textbook:ties=x | index or row",
        "--time-limit 1,5 | number of seconds",
        "--iteration-limit -1 | negative",
        "--pricing devex,bland | one name",
        "--prcing devex | --pricing",
        "--write-solution out.txt | .csv or .json",
        "--write-basis no/such/b.bas | folder does not exist",
        "--plugin nothing.jar | no such plug-in",
        "--write-basis ../examples/models/furniture.lp | the model itself",
        "--matrix thick | dense, sparse"
      })
  void badUsageGetsItsCauseAndNoStackTrace(String options, String cause) {
    Invocation run =
        Invocation.of(
            Lists.asList(
                    "solve",
                    FURNITURE,
                    Iterables.toArray(Splitter.on(' ').split(options), Object.class))
                .toArray());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(cause).doesNotContain("Exception", "\tat ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "for (int j = 0; j < view.variableCount(); j++) if (view.rate(j) > 0) return j; return -1; | 0 | mine",
        "return view.basicVariable(0); | 2 | pricing rule 'mine' chose variable",
        "return 1 / (view.rowCount() - 4); | 2 | pricing rule 'mine' threw java.lang.ArithmeticException"
      })
  void aRuleInAJarOfItsOwnRunsOrIsBlamed(String body, int status, String expected)
      throws IOException {
    Invocation.compile(
        Files.writeString(
            folder.resolve("Mine.java"),
            "public class Mine extends org.pivotlab.pricing.PricingRuleFactory { public Mine() { super(\"mine\", \"my rule\", context -> view -> { "
                + body
                + " }); } }"));
    Path jar = folder.resolve("mine.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("Mine.class"));
      Files.copy(folder.resolve("Mine.class"), out);
      out.putNextEntry(new JarEntry("META-INF/services/" + PricingRuleFactory.class.getName()));
      out.write("Mine".getBytes(UTF_8));
    }
    Invocation run =
        Invocation.of(
            "solve", FURNITURE, "--textbook", "--plugin", jar, "--pricing", "mine", "--json");
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out()).contains(expected);
    assertThat(Invocation.of("strategies", "--plugin", jar).out())
        .contains("my rule", ":ties=index");
  }

  @Test
  void anInfeasibleModelPointsToItsRemediesAndARelaxationGivesTheChanges() {
    String model = "max\n x\nst\n low: x >= 7\n high: 2 x <= 8\nend\n";
    assertThat(Invocation.withInput(model, "solve", "-").out())
        .contains("--iis", "--feasibility-relaxation");
    Invocation verbose =
        Invocation.withInput(model, "solve", "-", "--feasibility-relaxation", "--verbose");
    assertThat(verbose.out()).contains("by 3 in all", "Its optimum is then 4.");
    assertThat(verbose.err()).containsOnlyOnce("result: infeasible");
    assertThat(
            Invocation.withInput(
                    model, "solve", "-", "--feasibility-relaxation", "--iis-rows", "--json")
                .json(0)
                .get("feasibilityRelaxation")
                .toString())
        .matches(
            "\\{.total.:3(.0)?,.changes.:..\"kind\":.row-lower.,.name.:.low.,.bound.:7(.0)?,.amount.:-3(.0)?..,.status.:.optimal.,.objective.:4(.0)?}");
  }
}
