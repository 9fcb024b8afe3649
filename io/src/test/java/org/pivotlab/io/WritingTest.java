package org.pivotlab.io;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Variable;

class WritingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(ModelFormat.class)
  void everyNumberComesBackExactly(ModelFormat format) throws IOException {
    Random random = new Random(1);
    DoubleSupplier number =
        () ->
            random.nextInt(4) == 0
                ? 0
                : random.nextBoolean()
                    ? random.nextInt(21) / 10.0 - 1
                    : random.nextGaussian() * Math.pow(10, random.nextInt(40) - 25);
    for (int trial = 0; trial < 500; trial++) {
      LinearProgramBuilder lp = LinearProgram.builder();
      (random.nextBoolean() ? lp.maximize() : lp.minimize()).constant(number.getAsDouble());
      List<Variable> columns =
          IntStream.range(0, random.nextInt(5))
              .mapToObj(j -> lp.variable("x" + j).integer(random.nextInt(4) == 0))
              .toList();
      for (Variable column : columns) {
        lp.objective()
            .add(
                number.getAsDouble(),
                column.between(
                    random.nextBoolean() ? NEGATIVE_INFINITY : number.getAsDouble(),
                    random.nextBoolean() ? POSITIVE_INFINITY : number.getAsDouble()));
      }
      for (int i = random.nextInt(5); i > 0; i--) {
        double[] ends = DoubleStream.generate(number).limit(2).sorted().toArray();
        Constraint row =
            lp.constraint("r" + i)
                .between(
                    random.nextInt(3) == 0 ? NEGATIVE_INFINITY : ends[0],
                    random.nextInt(3) == 0 ? POSITIVE_INFINITY : ends[1]);
        columns.forEach(column -> row.add(number.getAsDouble(), column));
      }
      String text = Models.write(lp.build(), format);
      assertThat(Models.numbers(Models.read(text)))
          .as("%s", text)
          .isEqualTo(Models.numbers(lp.build()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"model.mps", "model.LP", "model.lp.gz", "model.mps.bz2"})
  void unfitNamesAreChangedWithoutCollisions(String fileName) throws IOException {
    LinearProgramBuilder lp = LinearProgram.builder().name("two\nlines");
    for (String name :
        List.of(
            "a_b",
            "a b",
            "a\tb",
            "a\nb",
            "end",
            "1st",
            "$x",
            "*",
            "obj",
            "x[1]",
            "x(1)",
            "'MARKER'",
            "MARKER",
            "RHS",
            "\u2212",
            "-",
            "inf",
            "n".repeat(300),
            "n".repeat(301))) {
      Variable column = lp.variable(name).between(1, name.length());
      lp.constraint(name).add(2, column).between(0, 9);
    }
    List<String> warnings = new ArrayList<>();
    ModelFiles.write(lp.build(), folder.resolve(fileName), warnings::add);
    LinearProgram back = ModelFiles.read(folder.resolve(fileName));
    assertThat(Models.numbers(back)).isEqualTo(Models.numbers(lp.build()));
    assertThat(back.columnNames()).startsWith("a_b").contains("x(1)");
    assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("renamed"));
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNoOther() throws IOException {
    Path file = Files.writeString(folder.resolve("kept.mps"), "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write("new");
                      throw new IOException("the disk is full");
                    }))
        .hasMessageContainingAll("kept.mps", "the disk is full");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("kept.mps");
  }

  @Test
  void aStoredBasisOpensAndABadOneNamesItsLine() throws IOException {
    LinearProgram model =
        Models.read("min x + y + z\nst\na: 1 <= x + y <= 2\nb: y + z >= 1\nbounds\nz <= 4\nend");
    String stored = "NAME          basis\n XU y         a\n UL z         _dummy_\nENDATA\n";
    Basis basis = BasisFiles.read(model, Files.writeString(folder.resolve("in.bas"), stored));
    assertThat(basis)
        .isEqualTo(
            Basis.of(
                model,
                List.of(BasisStatus.AT_LOWER, BasisStatus.BASIC, BasisStatus.AT_UPPER),
                List.of(BasisStatus.AT_UPPER, BasisStatus.BASIC)));
    BasisFiles.write(model, basis, folder.resolve("out.bas"));
    assertThat(folder.resolve("out.bas")).hasContent(stored);
    assertThatThrownBy(
            () ->
                BasisFiles.read(
                    model,
                    Files.writeString(folder.resolve("bad.bas"), stored.replace("UL z", "UL w"))))
        .hasMessageContainingAll("bad.bas: line 3", "no column 'w'");
  }
}
