package org.pivotlab.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.SolverOptions;
import org.pivotlab.experiments.internal.check.AwkwardModels;
import org.pivotlab.experiments.internal.plan.Ranges;
import org.pivotlab.io.ModelFiles;

class FairStudyTest {
  @TempDir Path folder;

  private StudyBuilder study(LinearProgram... models) throws IOException {
    List<Path> files = new ArrayList<>();
    for (LinearProgram model : models) {
      files.add(folder.resolve(model.name() + ".mps"));
      ModelFiles.write(model, files.get(files.size() - 1));
    }
    return Study.builder().models(files).repeats(1).warmUp(Duration.ZERO);
  }

  private Report run(StudyBuilder study) throws Exception {
    return study.build().run(folder.resolve("study"));
  }

  private static String line(Report report, String table, String label) {
    return report
        .summary()
        .lines()
        .dropWhile(line -> !line.startsWith(table))
        .filter(line -> line.startsWith(label + " "))
        .findFirst()
        .orElseThrow()
        .replaceAll(" +", " ");
  }

  private void assertCompiles(Report report) throws Exception {
    Path out = folder.resolve("study");
    report.write(out);
    assumeTrue(Files.exists(Path.of("/usr/bin/pdflatex")));
    Process latex =
        new ProcessBuilder("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper.tex")
            .directory(out.toFile())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(latex.getInputStream().readAllBytes(), UTF_8))
        .contains("Output written on paper.pdf");
  }

  @Test
  @Tag("full")
  void dantzigsRuleGrowsWithBaseTwoOnKleeMintyCubes() throws Exception {
    Report report =
        run(
            study(
                    IntStream.rangeClosed(4, 10)
                        .mapToObj(Generators::kleeMinty)
                        .toArray(LinearProgram[]::new))
                .options(SolverOptions.DEFAULTS.textbook())
                .pricing(List.of("dantzig", "steepest-edge")));
    assertThat(line(report, "Growth", "dantzig")).endsWith("2.00 [2.00, 2.00] 2.00^m");
    assertThat(report.summary().lines().findFirst().orElseThrow())
        .contains(
            "steepest-edge beat dantzig by iterations (0.0",
            "times as much, significant) and by work",
            "like 2.00^m with dantzig",
            "There was no warm-up");
    assertThat(line(report, "By iterations", "steepest-edge")).endsWith("best, significant");
    assertThat(report.runs().get(0))
        .containsAllEntriesOf(
            Map.of("family", "klee-minty", "rows", "10", "columns", "10", "nonzeros", "55"));
    assertCompiles(report);
    assertThat(folder.resolve("study/summary.tex"))
        .content()
        .contains("Presolve was off, scaling off, the crash off and perturbation off");
  }

  @Test
  @Tag("full")
  void aSweepVariesParametersAndSwitches() throws Exception {
    StudyBuilder builder =
        study(Generators.transport(20, 30, 1))
            .pricing(List.of("dantzig", "partial"))
            .sweep("segments", Ranges.expand("2..32:x4"))
            .sweep("perturbation", List.of("on", "off"));
    assertThat(builder.build().configurations())
        .hasSize(8)
        .contains("dantzig/perturbation=off", "partial:segments=32/perturbation=on");
    Report report = run(builder);
    assertThat(report.summary())
        .containsPattern("the best value of segments is \\d+, in partial")
        .contains("With fewer than 6 models");
    assertCompiles(report);
    assertThat(folder.resolve("study/figures.tex"))
        .content()
        .contains("A point below the line is a win");
    assertThat(folder.resolve("study/sweep-segments-work.svg"))
        .content()
        .contains("partial/perturbation=off");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.sweep("drift", List.of("2")).build())
        .withMessageContaining("cannot sweep 'drift'");
    assertThat(Ranges.expand("0..1:0.25,7")).containsExactly("0", "0.25", "0.5", "0.75", "1", "7");
  }

  @Test
  @Tag("full")
  void aStudyGrowsAndAThirdRuleMovesNoRatio() throws Exception {
    LinearProgram model = Generators.transport(30, 40, 1);
    Report two =
        run(
            study(model)
                .seeds(6)
                .options(SolverOptions.DEFAULTS.with(SolverOption.ITERATION_LIMIT, 90L))
                .pricing(List.of("steepest-edge", "bland")));
    assertThat(two.summary()).contains("Failed: bland, iteration-limit");
    Report three =
        run(
            study(model)
                .seeds(6)
                .options(SolverOptions.DEFAULTS.with(SolverOption.ITERATION_LIMIT, 90L))
                .pricing(List.of("steepest-edge", "bland", "greatest-improvement")));
    assertThat(List.of(two.reusedRuns(), three.reusedRuns())).containsExactly(0, 12);
    String before = line(two, "By work", "bland");
    assertThat(line(three, "By work", "bland"))
        .startsWith(before.substring(0, before.indexOf(']')));
    assertThat(before).as("the seeds widen the interval").doesNotContainPattern("\\[(.*), \\1]");
    assertThat(
            run(study(model, Generators.assignment(9, 1))
                    .seeds(7)
                    .options(SolverOptions.DEFAULTS.with(SolverOption.ITERATION_LIMIT, 90L))
                    .pricing(List.of("steepest-edge", "bland", "greatest-improvement")))
                .reusedRuns())
        .isEqualTo(18);
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                run(
                    study(model)
                        .seeds(7)
                        .options(SolverOptions.DEFAULTS.with(SolverOption.ITERATION_LIMIT, 90L))
                        .pricing(List.of("bland"))))
        .withMessageContaining("differs in models, configurations");
  }

  @Test
  @Tag("full")
  void aChangedWeightsFileMakesItsRunsAgain() throws Exception {
    Path weights =
        Files.writeString(folder.resolve("weights.txt"), "1 2 3 4 5 6 7 8".replace(' ', '\n'));
    StudyBuilder builder =
        study(Generators.assignment(9, 1))
            .plugins(List.of(Path.of("../examples/python/LinearRule.java")))
            .pricing(List.of("dantzig", "linear:weights=" + weights));
    assertThat(run(builder).failedRuns()).isZero();
    assertThat(run(builder).reusedRuns()).isEqualTo(2);
    Files.writeString(weights, "1");
    assertThat(run(builder).reusedRuns()).isEqualTo(1);
    assertThat(folder.resolve("study/outdated-1.csv")).content().hasLineCount(2);
  }

  @Test
  void aBrokenCycleIsReportedOrEndsTheRun() throws Exception {
    LinearProgram beale =
        AwkwardModels.all().stream()
            .filter(model -> model.name().equals("cycling"))
            .findFirst()
            .orElseThrow();
    assertThat(run(study(beale).options(SolverOptions.DEFAULTS.textbook())).summary())
        .contains("Warning: the engine broke a cycle");
    assertThat(
            study(beale)
                .options(SolverOptions.DEFAULTS.textbook())
                .options(SolverOptions.DEFAULTS.with(SolverOption.STOP_ON_CYCLE, true))
                .build()
                .run(folder.resolve("stopped"))
                .runs()
                .get(0))
        .containsEntry("status", "cycling");
  }

  @Test
  void modelsThatMeasureNoRuleAreReported() throws Exception {
    assertThat(
            run(study(
                        Generators.kleeMinty(1),
                        Generators.randomDictionary(9, 2, 1),
                        Generators.randomDictionary(9, 2, 2))
                    .algorithm(List.of("dual")))
                .summary())
        .contains(
            "Presolve was on, scaling on, the crash on and perturbation on",
            "left nothing to pivot on",
            "2 of the 3 solved models were unbounded or infeasible");
  }

  @Test
  void aStudyWithNoNamesGrowsAndDefaultIsANameInEveryList() throws Exception {
    LinearProgram model = Generators.transport(30, 40, 1);
    run(study(model));
    StudyBuilder grown =
        study(model)
            .pricing(List.of("default", "bland"))
            .dualPricing(List.of("devex", "default"))
            .crash(List.of("default"));
    assertThat(grown.build().configurations()).containsExactly("default", "bland", "dual-devex");
    assertThat(run(grown).reusedRuns()).isEqualTo(1);
    assertThat(
            study(model)
                .phase2(List.of("dual", "default"))
                .algorithm(List.of("dual", "default"))
                .build()
                .configurations())
        .doesNotHaveDuplicates()
        .hasSize(4);
  }

  @Test
  void aRuleThatAnotherAlgorithmLeftIdleIsReported() throws Exception {
    Report report =
        run(
            study(Application.FACILITY_LOCATION.model(1, 1))
                .algorithm(List.of("row-sifting"))
                .pricing(List.of("bland"))
                .dualPricing(List.of("devex")));
    assertThat(report.runs())
        .singleElement()
        .satisfies(
            run ->
                assertThat(run)
                    .containsEntry("configuration", "bland/dual-devex/row-sifting")
                    .containsKey("iterations:dual_pricing"));
    assertThat(report.summary()).contains("Warning: bland made ").doesNotContain("Warning: devex");
  }
}
