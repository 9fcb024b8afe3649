package org.pivotlab.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands may write over. */
class OutputsTest {
  private static final Path FURNITURE = Invocation.SAMPLES.resolve("furniture.lp");
  private static final String INFEASIBLE = "min x\nst\nx >= 2\nx <= 1\nend\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "solve, --write-basis, a.bas",
    "solve, --trace, a.csv",
    "solve, --write-solution, a.csv",
    "solve, --write-solution, a.json",
    "solve, --write-iis, a.lp",
    "solve, --write-iis, a.mps.gz",
    "solve --pricing dantzig, --record, a.csv",
    "explain, --out, a.txt",
    "explain, --out, a.md",
    "explain, --out, a.tex",
    "explain, --out, a.html"
  })
  void anOutputReplacesOnlyItsOwnKind(String command, String option, String name)
      throws IOException {
    Path model = Files.writeString(folder.resolve("model.lp"), INFEASIBLE);
    Path output = Files.copy(Invocation.SAMPLES.resolve("diet.mps"), folder.resolve(name));
    List<Object> arguments = new ArrayList<>(List.of(command.split(" ")));
    Collections.addAll(arguments, model, option, output);

    Invocation refused = Invocation.of(arguments.toArray());
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(name, "--force");
    assertThat(output).hasSameBinaryContentAs(Invocation.SAMPLES.resolve("diet.mps"));

    assertThat(
            Invocation.of(Stream.concat(arguments.stream(), Stream.of("--force")).toArray())
                .status())
        .isZero();
    assertThat(Invocation.of(arguments.toArray()).status()).isZero();
  }

  @Test
  void aModelReplacesAModelButNotItsInputOrABasis() throws IOException {
    Path model = Files.copy(Invocation.SAMPLES.resolve("diet.mps"), folder.resolve("m.mps"));
    Path basis = folder.resolve("b.mps");
    Invocation.of("solve", model, "--write-basis", basis);
    assertThat(Invocation.of("convert", FURNITURE, basis).err()).contains("is not a model");
    assertThat(Invocation.of("convert", model, model).err()).contains("the model itself");
    assertThat(Invocation.of("convert", FURNITURE, model).status()).isZero();
    assertThat(model).content().contains("chairs");
  }

  @Test
  void anEarlierConflictDoesNotStay() {
    Path conflict = folder.resolve("conflict.lp");
    Invocation.withInput(INFEASIBLE, "solve", "-", "--write-iis", conflict);
    assertThat(conflict).exists();
    Invocation.of("solve", FURNITURE, "--write-iis", conflict);
    assertThat(conflict).doesNotExist();
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aLinkToNothingIsWrittenThrough() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("b.bas"));
    Invocation.of("solve", FURNITURE, "--write-basis", link);
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("b.bas")).content().endsWith("ENDATA\n");
  }

  @Test
  void exercisesLeaveNothingStaleAndKeepWhatWasEdited() throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");
    Invocation.of("exercises", "2x2", "--count", 3, "--out", folder);
    assertThat(
            Invocation.of("exercises", "2x2", "--count", 2, "--seed", 5, "--out", folder).status())
        .isZero();
    assertThat(folder.resolve("exercise-03.lp")).doesNotExist();

    Path edited = Files.writeString(folder.resolve("exercise-02.lp"), INFEASIBLE);
    String first = Files.readString(folder.resolve("exercise-01.lp"));
    assertThat(Invocation.of("exercises", "2x2", "--count", 1, "--out", folder).err())
        .contains("exercise-02.lp has been edited");
    assertThat(edited).hasContent(INFEASIBLE);
    assertThat(folder.resolve("exercise-01.lp")).hasContent(first);

    assertThat(Invocation.of("exercises", "2x2", "--count", 1, "--out", folder, "--force").status())
        .isZero();
    assertThat(edited).doesNotExist();
    assertThat(notes).hasContent("mine");
  }

  @Test
  void aFolderOfGeneratedModelsHoldsNothingElse() throws IOException {
    Object[] generate = {"generate", "klee-minty", "3..4", "--out", folder};
    Invocation.of(generate);
    assertThat(Invocation.of(generate).status()).isZero();
    assertThat(MoreFiles.listFiles(folder)).hasSize(2);

    Path edited = Files.writeString(MoreFiles.listFiles(folder).get(0), INFEASIBLE);
    assertThat(Invocation.of(generate).status()).isEqualTo(2);
    assertThat(edited).hasContent(INFEASIBLE);
  }

  @Test
  void aReportKeepsWhatWasEdited() throws IOException {
    Invocation.of("compare", FURNITURE, "--warm-up", 0, "--repeats", 1, "--out", folder);
    Path paper = Files.writeString(folder.resolve("paper.tex"), "my paper");
    assertThat(Invocation.of("report", folder).status()).isZero();
    assertThat(paper).hasContent("my paper");

    Path summary = Files.writeString(folder.resolve("summary.md"), "my summary");
    assertThat(Invocation.of("report", folder).err()).contains("summary.md has been edited");
    assertThat(summary).hasContent("my summary");

    // As an earlier release left it.
    Files.delete(folder.resolve(".pivotlab-files"));
    assertThat(Invocation.of("report", folder).status()).isZero();
    assertThat(folder.resolve("earlier-report/summary.md")).hasContent("my summary");
    assertThat(paper).hasContent("my paper");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "explain", "compare"})
  void aModelWithIntegerMarksNeedsToBeRelaxed(String command) throws IOException {
    Path model = Files.writeString(folder.resolve("m.lp"), "max x\nst\n2 x = 1\nbinary\n x\nend\n");
    List<Object> arguments = new ArrayList<>(List.of(command, model));
    if (command.equals("compare")) {
      Collections.addAll(arguments, "--warm-up", 0, "--out", folder.resolve("study"));
    }
    Invocation refused = Invocation.of(arguments.toArray());
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("m.lp", "--relax");

    arguments.add("--relax");
    assertThat(Invocation.of(arguments.toArray()).status()).isZero();
  }
}
