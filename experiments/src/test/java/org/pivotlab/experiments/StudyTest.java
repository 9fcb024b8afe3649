package org.pivotlab.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Maps;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.SolverOptions;
import org.pivotlab.io.ModelFiles;
import org.pivotlab.pricing.PricingRuleFactory;

class StudyTest {
  @TempDir Path folder;
  private Path models;

  public static final class Throws extends PricingRuleFactory {
    public Throws() {
      super(
          "throws",
          "",
          context ->
              view -> {
                throw new IllegalStateException("a bug");
              });
    }
  }

  public static final class Exits extends PricingRuleFactory {
    public Exits() {
      super(
          "exits",
          "",
          context ->
              view -> {
                Runtime.getRuntime().halt(3);
                return 0;
              });
    }
  }

  public static final class Hangs extends PricingRuleFactory {
    public Hangs() {
      super(
          "hangs",
          "",
          context ->
              view -> {
                new Semaphore(0).acquireUninterruptibly();
                return 0;
              });
    }
  }

  @BeforeEach
  void writeModels() throws IOException {
    models = Files.createDirectory(folder.resolve("models"));
    for (int k = 0; k < 3; k++) {
      ModelFiles.write(
          Generators.transport(8, 9, k),
          models.resolve(k == 0 ? "=1+1_%<b>.lp" : "m" + k + ".mps"));
    }
  }

  private StudyBuilder study() {
    return Study.builder()
        .models(List.of(models))
        .phase1(List.of("dp1", "sp1", "dual-dp1"))
        .pricing(List.of("devex"))
        .seeds(2)
        .warmUp(Duration.ZERO)
        .repeats(1);
  }

  private static List<Map<String, String>> untimed(Report report) {
    return report.runs().stream()
        .map(run -> Maps.filterKeys(run, column -> !column.endsWith("seconds")))
        .toList();
  }

  @Test
  @Tag("full")
  void mergedShardsEqualTheWholeAndAMissingOneIsNamed() throws Exception {
    Study study = study().jobs(2).build();
    List<Path> shards =
        IntStream.rangeClosed(1, 3).mapToObj(k -> folder.resolve("shard" + k)).toList();
    for (int k = 0; k < 3; k++) {
      study.run(
          shards.get(k), new Shard(k + 1, 3), (done, total) -> assertThat(total).isEqualTo(4));
    }
    Report partial = Report.read(List.of(shards.get(0), shards.get(2)));
    partial.write(folder.resolve("merged"));
    assertThat(partial.missingShards()).containsExactly(new Shard(2, 3));
    assertThat(partial.summary())
        .contains("Missing: 4 runs in shard 2/3", "Skipped dual-dp1/devex");
    Report.read(shards).write(folder.resolve("merged"));
    assertThat(untimed(Report.read(List.of(folder.resolve("merged")))))
        .hasSize(12)
        .isEqualTo(untimed(study.run(folder.resolve("whole"))));
  }

  @Test
  void aRowCutShortIsRunAgainAndOtherDamageIsRefused() throws Exception {
    Path out = folder.resolve("out");
    Report whole = study().build().run(out);
    String text = Files.readString(out.resolve("results.csv"));
    Files.writeString(out.resolve("results.csv"), text.substring(0, text.length() - 3));
    Report resumed = study().build().run(out);
    assertThat(resumed.runs()).filteredOn(whole.runs()::contains).hasSize(11);
    assertThat(untimed(resumed)).isEqualTo(untimed(whole));
    Files.writeString(out.resolve("results.csv"), text.replaceFirst("optimal,", ""));
    assertThatThrownBy(() -> study().build().run(out)).hasMessageContaining("results.csv: line 2");
  }

  @Test
  void aDifferentStudyNeverMixesIn() throws Exception {
    Path out = folder.resolve("out");
    study().build().run(out);
    String before = Files.readString(out.resolve("results.csv"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> study().shuffle(false).build().run(out))
        .withMessageContaining("differs in");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> study().build().run(out, new Shard(1, 2), (done, total) -> {}))
        .withMessageContaining("shard");

    assertThat(out.resolve("results.csv")).hasContent(before);
  }

  @Test
  @Tag("full")
  void aPluginThatThrowsExitsOrHangsCostsOneRun() throws Exception {
    Path plugin = folder.resolve("plugin");
    Files.write(
        Files.createDirectories(plugin.resolve("META-INF/services"))
            .resolve(PricingRuleFactory.class.getName()),
        Stream.of(Throws.class, Exits.class, Hangs.class).map(Class::getName).toList());
    Report report =
        Study.builder()
            .models(List.of(models.resolve("m1.mps")))
            .plugins(List.of(plugin))
            .pricing(List.of("throws", "exits", "hangs", "devex"))
            .options(SolverOptions.DEFAULTS.with(SolverOption.TIME_LIMIT, Duration.ofSeconds(3)))
            .warmUp(Duration.ZERO)
            .build()
            .run(folder.resolve("out"));
    assertThat(report.runs())
        .extracting(run -> run.get("status"))
        .containsExactly("error", "error", "time-limit", "optimal");
    assertThat(report.summary())
        .contains(
            "'throws' threw java.lang.IllegalStateException: a bug",
            "exited with code 3",
            "did not return");
  }

  @Test
  void aHostileNameStaysTextInEveryOutput() throws Exception {
    Path out = folder.resolve("out");
    study()
        .options(SolverOptions.DEFAULTS.with(SolverOption.ITERATION_LIMIT, 0L))
        .build()
        .run(out)
        .write(out);
    assertThat(out.resolve("results.csv")).content().contains("\n'=1+1_%<b>,");
    assertThat(out.resolve("report.html"))
        .content()
        .contains("=1+1_%&lt;b&gt;", "<svg")
        .doesNotContain("<b>", "src=", "href=");
    assertThat(out.resolve("summary.md")).content().contains("=1+1\\_%&lt;b&gt;");
    assertThat(Report.read(List.of(out)).runs().get(0)).containsEntry("model", "=1+1_%<b>");
  }

  @Test
  void aStudyStoredInFormatOneOpensWhole() throws IOException {
    Report report = Report.read(List.of(Path.of("src/test/resources/format-1")));
    assertThat(report.missingShards()).isEmpty();
    assertThat(report.runs())
        .extracting(run -> run.get("iterations"))
        .containsExactly("4", "2", "4", "2");
    assertThat(report.runs().get(1))
        .hasSize(34)
        .containsEntry("objective", "1000.0")
        .containsEntry("dual_pricing", "dantzig");
  }

  @Test
  @Tag("full")
  void aSourceGoesToAReportWithItsRefutationsCountersAndTraces() throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Liar.java"),
            """
        import org.pivotlab.core.strategy.Side;
        import org.pivotlab.phase2.Outcome;
        public class Liar extends org.pivotlab.phase1.Phase1MethodFactory {
          public Liar() {
            super("liar", "", Side.PRIMAL, context -> simplex -> {
              context.counter("<lies>").add(2);
              return Outcome.INFEASIBLE;
            });
          }
        }""");
    Path out = folder.resolve("out");
    StudyBuilder study = study().plugins(List.of(source)).phase1(List.of("dp1", "liar")).seeds(1);
    Report timed = study.build().run(out);
    Report report = study.traces(true).build().run(out);
    report.write(folder.resolve("copy"));

    assertThat(report.runs()).isEqualTo(timed.runs());
    assertThat(report.refutedRuns()).isEqualTo(3);
    assertThat(report.summary())
        .containsPattern("liar/devex +0/3 .* 3 +100.0%")
        .containsPattern("liar/devex +2.0\n")
        .contains("Refuted: liar/devex, in 3 runs");
    assertThat(report.runs().get(1))
        .containsEntry("counter:<lies>", "2")
        .containsEntry("status", "refuted")
        .containsKeys("work", "presolve_undone");
    assertThat(MoreFiles.listFiles(folder.resolve("copy/traces"))).hasSize(6);
    assertThat(folder.resolve("copy/report.html"))
        .content()
        .contains("trace-model", "&lt;lies&gt;", "Performance profile by work")
        .doesNotContain("<lies>", "<b>");
    assertThat(out.resolve("study.json")).content().contains("\"formatVersion\": 4");
  }

  @Test
  void aRunThatTheMachineSpoiledIsMadeAgain() throws Exception {
    Path out = folder.resolve("out");
    Report whole = study().build().run(out);
    Path results = out.resolve("results.csv");
    Files.writeString(
        results,
        Files.readString(results)
            .replaceFirst(
                "optimal,(.*),,true", "error,$1,the worker JVM exited with code 137,false"));

    assertThat(Report.read(List.of(out)).spoiledRuns()).isEqualTo(1);
    assertThat(untimed(study().build().run(out))).isEqualTo(untimed(whole));
  }
}
