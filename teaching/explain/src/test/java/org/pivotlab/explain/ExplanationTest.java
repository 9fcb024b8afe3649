package org.pivotlab.explain;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;
import org.pivotlab.io.ModelFiles;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;
import org.pivotlab.solver.SolverBuilder;

class ExplanationTest {
  @TempDir Path folder;

  private static String explain(LinearProgram model, Explanation.Format format, String... methods) {
    return Explanation.of(
            model,
            Arrays.stream(methods).map(method -> Solver.builder().phase1(method).build()).toList())
        .render(format);
  }

  private static LinearProgram sample(String name) throws IOException {
    return ModelFiles.read(Path.of("../../examples/models", name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "section-2-1 | w (-9) -6 -6 -3 | x1 = 84/13, x2 = 0, x3 = 0, x4 = 176/13",
        "example-1 | [20] | x1 = 95/207, x2 = 0, x3 = 170/207",
        "example-2 | w 169/10 167/5 69/10 | Infeasible"
      })
  void showsThePapersFractions(String name, String cells, String conclusion) throws IOException {
    assertThat(
            explain(sample("paper-" + name + ".lp"), Explanation.Format.TEXT, "dp1")
                .replaceAll("\\s+", " "))
        .contains(cells, conclusion);
  }

  /** Tenths, so that every double is inexact, with each kind of bound on rows and columns. */
  private static LinearProgram randomModel(int seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    DoubleSupplier tenths = () -> (random.nextInt(9) - 4) / 10.0;
    Supplier<double[]> bounds =
        () -> {
          double[] ends = DoubleStream.generate(tenths).limit(2).sorted().toArray();
          return new double[] {
            random.nextInt(3) == 0 ? NEGATIVE_INFINITY : ends[0],
            random.nextInt(2) == 0 ? POSITIVE_INFINITY : ends[1]
          };
        };
    LinearProgramBuilder lp = LinearProgram.builder();
    List<Variable> columns =
        IntStream.range(0, 2 + random.nextInt(3)).mapToObj(j -> lp.variable("x" + j)).toList();
    for (Variable column : columns) {
      double[] ends = bounds.get();
      (seed % 2 == 0 ? lp.maximize() : lp.minimize())
          .add(tenths.getAsDouble(), column.between(ends[0], ends[1]));
    }
    for (int i = random.nextInt(5); i > 0; i--) {
      double[] ends = bounds.get();
      Constraint row = lp.constraint("r" + i).between(ends[0], ends[1]);
      columns.forEach(column -> row.add(tenths.getAsDouble(), column));
    }
    return lp.build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"dp1", "asm", "sp1", "dual-dp1"})
  @Tag("full")
  void everyVerdictIsProvedExactlyAndEveryRatioIsTheLeast(String method) {
    for (int seed = 0; seed < 600; seed++) {
      LinearProgram model = randomModel(seed);
      Solution solution = Solver.create().solve(model);
      String text = explain(model, Explanation.Format.TEXT, method);
      String flat = text.replaceAll("\\s+", " ");
      assertThat(flat)
          .as("%s", text)
          .containsIgnoringCase(verdictOf(solution).label() + ":")
          .doesNotContain("tolerance");
      assertThat(flat).as("%s", text).doesNotContain("at the ratio", "test chose");
      if (verdictOf(solution) == Status.OPTIMAL) {
        assertThat(flat)
            .contains(
                "So z = "
                    + Solver.builder()
                        .exact(true)
                        .build()
                        .solve(solution.model())
                        .exact()
                        .orElseThrow()
                        .objective()
                    + " ");
      }
      if (model.columnCount() == 2) {
        assertThat(explain(model, Explanation.Format.HTML, method))
            .contains("<svg")
            .doesNotContain("NaN,", "Infinity");
      }
    }
  }

  static Stream<Named<SolverBuilder>> publishedMethods() {
    return Stream.<Stream<Named<SolverBuilder>>>of(
            Stream.of(
                    "greatest-improvement",
                    "least-entered",
                    "random-edge",
                    "shadow-vertex",
                    "positive-edge")
                .map(name -> Named.of(name, Solver.builder().pricing(name))),
            Stream.of("lexicographic", "expand")
                .map(name -> Named.of(name, Solver.builder().ratioTest(name))),
            Stream.of("big-m", "composite")
                .map(name -> Named.of(name, Solver.builder().phase1(name))),
            Stream.of("criss-cross", "self-dual")
                .map(name -> Named.of(name, Solver.builder().phase2(name))),
            Stream.of("triangular", "bixby")
                .map(name -> Named.of(name, Solver.builder().crash(name))))
        .flatMap(each -> each);
  }

  @ParameterizedTest
  @MethodSource("publishedMethods")
  void eachPublishedMethodIsToldToItsTrueEndWithNoOtherRulesReasons(SolverBuilder builder) {
    for (int seed = 0; seed < 150; seed++) {
      LinearProgram model = randomModel(seed);
      Solution solution = Solver.builder().exact(true).build().solve(model);
      String text = Explanation.of(model, List.of(builder.build())).render(Explanation.Format.TEXT);
      String flat = text.replaceAll("\\s+", " ");

      assertThat(flat)
          .as("%s", text)
          .containsIgnoringCase(verdictOf(solution).label() + ":")
          .doesNotContain("tolerance", "dantzig rule");
      if (verdictOf(solution) == Status.OPTIMAL) {
        assertThat(flat)
            .contains(
                "So z = "
                    + Solver.builder()
                        .exact(true)
                        .build()
                        .solve(solution.model())
                        .exact()
                        .orElseThrow()
                        .objective()
                    + " ");
      }
    }
  }

  @Test
  @Tag("full")
  void namesStayTextAndTheLatexCompiles() throws Exception {
    LinearProgramBuilder lp = sample("furniture.lp").toBuilder().name("</title><b>");
    lp.constraint("<b>=1+1_%|\\input{x}$^~\"#&\u4e2d\u00e9").add(1, lp.getVariable(0)).atLeast(0.1);
    lp.constraint("[x]*").add(1, lp.getVariable(1)).equalTo(7);
    assertThat(explain(lp.build(), Explanation.Format.HTML, "dp1", "sp1")).doesNotContain("<b>");
    assertThat(explain(lp.build(), Explanation.Format.MARKDOWN, "dp1"))
        .contains("&lt;b&gt;=1+1\\_%\\|");
    Files.writeString(
        folder.resolve("steps.tex"), explain(lp.build(), Explanation.Format.LATEX, "dp1", "sp1"));
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/pdflatex")), "pdflatex is not installed");
    Process latex =
        new ProcessBuilder("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "steps.tex")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(latex.getInputStream().readAllBytes(), UTF_8)).contains("Output written");
  }

  @Test
  void aLargeModelIsRefusedWithTheLimit() {
    LinearProgramBuilder lp = LinearProgram.builder();
    IntStream.range(0, 21).forEach(j -> lp.variable("x" + j));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> explain(lp.build(), Explanation.Format.TEXT, "dp1"))
        .withMessageContaining("limit is 20");
  }

  /** A system without an objective is only feasible. */
  static Status verdictOf(Solution solution) {
    LinearProgram model = solution.model();
    return solution.status() == Status.OPTIMAL
            && IntStream.range(0, model.columnCount()).allMatch(j -> model.cost(j) == 0)
        ? Status.FEASIBLE
        : solution.status();
  }
}
