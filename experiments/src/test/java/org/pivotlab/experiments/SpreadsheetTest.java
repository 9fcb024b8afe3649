package org.pivotlab.experiments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pivotlab.io.ModelFiles;

/** A study reports the same after its results went through a spreadsheet. */
class SpreadsheetTest {
  @TempDir static Path folder;
  private static List<List<String>> table;
  private static Report original;

  @BeforeAll
  static void runAStudy() throws Exception {
    Path models = Files.createDirectory(folder.resolve("models"));
    for (String name : List.of("1-3", "2-9", "other")) {
      ModelFiles.write(
          Generators.randomDictionary(3, 3, name.length()), models.resolve(name + ".mps"));
    }
    ModelFiles.write(
        ModelFiles.read(Path.of("../examples/models/diet.mps")), models.resolve("diet.mps"));
    original =
        Study.builder()
            .models(List.of(models))
            .pricing(List.of("dantzig", "devex"))
            .warmUp(Duration.ZERO)
            .build()
            .run(folder.resolve("study"));
    table =
        Files.readAllLines(folder.resolve("study/results.csv")).stream()
            .map(Splitter.on(',')::splitToList)
            .toList();
  }

  private static Report resaved(
      Path copy,
      String start,
      String separator,
      BiFunction<Integer, String, String> cell,
      Charset charset)
      throws IOException {
    List<String> lines = new ArrayList<>();
    for (List<String> row :
        Iterables.concat(table.subList(0, 1), Lists.reverse(table.subList(1, table.size())))) {
      lines.add(
          (lines.isEmpty() ? "note" : "seen")
              + separator
              + IntStream.range(0, row.size())
                  .mapToObj(k -> lines.isEmpty() ? row.get(k) : cell.apply(k, row.get(k)))
                  .collect(joining(separator)));
    }
    Files.copy(folder.resolve("study/study.json"), copy.resolve("study.json"));
    Files.writeString(copy.resolve("results.csv"), start + String.join("\r\n", lines), charset);
    return Report.read(List.of(copy));
  }

  @Test
  void semicolonsDecimalCommasSortingAndDatesChangeNothing(@TempDir Path copy) throws IOException {
    Map<String, String> changed =
        Map.of("'1-3", "01.03.", "'2-9", "02.09.2026", "true", "WAHR", "false", "FALSCH");
    Report report =
        resaved(
            copy,
            "\ufeff",
            ";",
            (column, cell) -> changed.getOrDefault(cell, cell.replace('.', ',')),
            UTF_8);
    String saved = Files.readString(copy.resolve("results.csv"));
    report.write(copy);

    assertThat(report.summary()).isEqualTo(original.summary());
    assertThat(report.runs().get(0)).containsEntry("note", "seen");
    assertThat(copy.resolve("results.csv")).content().isEqualTo(saved);
  }

  @Test
  void roundedObjectivesAreNoDisagreement(@TempDir Path copy) throws IOException {
    int[] turn = {0};
    Report report =
        resaved(
            copy,
            "My results, March\r\n\r\n",
            "\t",
            (column, cell) ->
                column == table.get(0).indexOf("objective") && !cell.isEmpty() && turn[0]++ % 2 == 0
                    ? new BigDecimal(cell, new MathContext(4)).toString()
                    : cell,
            StandardCharsets.UTF_16);

    assertThat(turn[0]).isPositive();
    assertThat(report.summary()).isEqualTo(original.summary());
  }

  @Test
  void aNameThatCannotBeTracedIsRefusedWithItsLine(@TempDir Path copy) {
    assertThatThrownBy(
            () ->
                resaved(
                    copy, "", ",", (column, cell) -> cell.equals("'2-9") ? "46267" : cell, UTF_8))
        .hasMessageContainingAll("line 6", "'46267'", "spreadsheet");
  }
}
