package org.pivotlab.io;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.io.internal.textbook.TextbookReader;

class TextbookFormatTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private LinearProgram read(String text) throws IOException {
    return ModelFiles.read(
        Files.writeString(folder.resolve("board.txt"), text.replace("|", "\n")), warnings::add);
  }

  /** The objective, the rows and the signs, in one fixed spelling. */
  private static String plain(LinearProgram model) {
    IntFunction<String> bounds =
        j ->
            model.columnNames().get(j)
                + (model.columnLower(j) == 0 ? "+" : model.columnUpper(j) == 0 ? "-" : "?");
    return model.sense()
        + " "
        + IntStream.range(0, model.columnCount())
            .mapToObj(j -> model.exactCost(j) + "" + bounds.apply(j))
            .collect(joining(" "))
        + IntStream.range(0, model.rowCount())
            .mapToObj(
                i ->
                    "; "
                        + model.exactRowLower(i).map(bound -> bound + " < ").orElse("")
                        + IntStream.range(0, model.columnCount())
                            .mapToObj(j -> model.exactCoefficient(i, j).toString())
                            .collect(joining(" "))
                        + model.exactRowUpper(i).map(bound -> " < " + bound).orElse(""))
            .collect(joining());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "max z = 3x1 + 5x2|s.t. x1 <= 4|3x1 + 2x2 <= 18|x1, x2 >= 0",
        "Maximise  Z = 3x\u2081 + 5x\u2082|subject to:|  x\u2081 \u2264 4|  \u22122x\u2082 + 3x\u2081 + 4x\u2082 \u2264 18|x\u2081, x\u2082 \u2265 0.",
        "max: 5 x_2 + 3*x_{1}; x1 =< 4, 3(x1 + 2/3 x2) <= 18 and x1 >= 0, x2 >= 0",
        "# a remark|maximize|f(x1, x2) = 3x1|+ 5x2|such that|(1) x1 <= 4 (plant one)|2) 3x1 + x2|<= 18 - x2|all variables are non-negative|End",
        "z = 3x1 + 5x2 -> max|0 <= x1 <= 4|plant: 2\u00bdx1 + x1/2 + 2x2 - 8 <= 1e1|xj >= 0 for all j",
        "Maximize|obj: 3 x1 + 5 x2|Subject To|a: x1 <= 4|b: 3 x1 + 2 x2 <= 18|x1,x2 >= 0|End",
        "max 3\ud835\udc651 + 5\ud835\udc652 s.t. x1 <= 4; 3x1 + 2x2 <= 18 where x1, ..., x2 >= 0",
        "maxz=3x1+5x2|x1<=4|3x1+2x2<=18|x1,x2>=0",
        "Zmax = 3x1 + 5x2 (profit)|Plant 1: x1 <= 4 (hours, at plant 1)|(wood) 3x1 +|2x2 <=|18|Non-negativity: x_j >= 0, j = 1,2",
        "TITLE two plants|! a remark|MAX 3 x1 + 5 x2|ST|ONE) x1 < 4 ! another|2) 3 x1|+ 2 x2 < 18|END",
        "Objective:|max 3x1 + 5x2|x1 <= 4 (limit on x1)|3x1 + 2x2 <= 18|xj >= 0 (j = 1, ..., n)",
        "max 3x1 + 5x2|x1 <= 4|3x1 + 2x2 <= 18|0 <= xi for i in {1, 2}",
        "max 3x1 + 5x2|x1 <= 4|3x1 + 2x2 <= 18|x1, ..., xn >= 0"
      })
  void everySpellingGivesOneModel(String text) throws IOException {
    assertThat(plain(read(text))).isEqualTo("MAXIMIZE 3x1+ 5x2+; 1 0 < 4; 3 2 < 18");
    assertThat(warnings).isEmpty();
  }

  @Test
  void signsAreGivenOrSaidToBeAssumed() throws IOException {
    assertThat(plain(read("a + b/3 >= 2 + c - d + g|c unrestricted, d <= 0|g >= -5|a >= 0")))
        .isEqualTo("MINIMIZE 0a+ 0b+ 0c? 0d- 0g?; 2 < 1 1/3 -1 1 -1; -5 < 0 0 0 0 1");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("no sign is given for b, so >= 0 is assumed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "xj >= 0 for j = 1, 2|x3 free @ 1x1+ 1x2+ 1x3?; 1 1 1 < 9",
        "xj <= 0, j = 2..3|x1 >= 0 @ 1x1+ 1x2- 1x3-; 1 1 1 < 9",
        "x1, x2 >= 0 (x3 unrestricted) @ 1x1+ 1x2+ 1x3?; 1 1 1 < 9",
        "x1 >= 0|(x2, x3 free) @ 1x1+ 1x2? 1x3?; 1 1 1 < 9",
        "END|FREE x2 @ 1x1+ 1x2? 1x3+; 1 1 1 < 9",
        "0 <= xi <= 1, i = 1, 3|x2 >= 0 @ 1x1+ 1x2+ 1x3+; 1 1 1 < 9; 1 0 0 < 1; 0 0 1 < 1",
        "0 <= x1, x2 <= 3; x3 >= 0 @ 1x1+ 1x2+ 1x3+; 1 1 1 < 9; 1 0 0 < 3; 0 1 0 < 3",
        "2 <= x1, x2 >= 0, x3 >= 0 @ 1x1+ 1x2+ 1x3+; 1 1 1 < 9; -1 0 0 < -2"
      })
  void listsAndRangesBindJustTheirVariables(String signs, String expected) throws IOException {
    assertThat(plain(read("max x1 + x2 + x3|x1 + x2 + x3 <= 9|" + signs)))
        .isEqualTo("MAXIMIZE " + expected);
  }

  @Test
  void listsThatStandForMillionsOfRowsAreRefused() {
    String sum = IntStream.range(0, 5000).mapToObj(j -> "x" + j).collect(joining("+"));
    assertThatThrownBy(() -> read("max " + sum + "|xj >= 0".repeat(5000)))
        .hasMessageContaining("too many lists");
  }

  @Test
  void mutationsGiveAModelOrAClearError() throws IOException {
    String text =
        "Max z = 3x1 + 5x_{2}|s.t. a: x1/2 <= 4 (wood)|(2) 2(x1 - x2) >= -1e1|0 <= xj <= 9, j = 1, ..., 2|x1 integer|END";
    Random random = new Random(1);
    int read = 0;
    for (int trial = 0; trial < 10_000; trial++) {
      StringBuilder mutant = new StringBuilder(text);
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        int at = random.nextInt(mutant.length());
        int from = random.nextInt(text.length() - 6);
        mutant.replace(at, at + random.nextInt(4), text.substring(from, from + random.nextInt(6)));
      }
      try {
        TextbookReader.read("m", "", mutant.toString().replace('|', '\n'), warning -> {});
        read++;
      } catch (FileFormatException e) {
        assertThat(e.getMessage()).startsWith("m: ");
      }
    }
    assertThat(read).isBetween(100, 9000);
  }

  @Test
  void eachOfTwoIndicesHasItsRange() throws IOException {
    assertThat(plain(read("min x11 + x12 + x21 + x22|xij <= 0, i = 1, 2; j = 2")))
        .isEqualTo("MINIMIZE 1x11+ 1x12- 1x21+ 1x22-");
  }

  @Test
  void aModelThatIsInfeasibleWhateverTheSignsNeedsNone() throws IOException {
    assertThat(read("max x|x + y <= 1|x + y >= 2").rowCount()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "max 2x + y|s.t. x*y <= 4 @ line 2: a product of two variables is not linear",
        "max 2x + y|xy <= 4 @ line 2: this looks like a product",
        "max 3x + xy|x + y <= 4 @ line 1: this looks like a product",
        "max x + y|x <= 0.4 (x y) @ line 2: a product",
        "Mx, z = x + y|x <= 4 @ line 1: expected a keyword",
        "max x^2|x <= 4 @ line 1: a power is not linear, at column 6",
        "max x|2,5x <= 4 @ line 2: expected a number with a decimal point",
        "max x|x + 1 @ line 2: expected <=, >= or =, but the line ends",
        "max x|x <= @ line 2: expected a number or a variable, but the line ends",
        "max x|x <= 4 hours @ line 2: expected the end of the line",
        "max x|x <= 2 1/2 @ line 2: expected +, - or the end of the line, not '1'",
        "max x|2(x + 1 <= 3 @ line 2: expected a closing bracket",
        "max x|x/0 <= 3 @ divides by zero",
        "max x|min x @ has an objective already",
        "Maximze z = 3x|x <= 4 @ line 1: expected a keyword",
        "max x|subjet to x <= 4 @ line 2: expected a keyword",
        "profit = 3x + y|x + y <= 4 @ line 1: this looks like an objective",
        "max z = 3x|z <= 10|x <= 4 @ line 2: z is the objective's name",
        "max x + y|x + y <= 4|-x + y|x, y >= 0 @ line 3: expected <=",
        "max x + y +|x + y <= 4 @ line 1: expected a number or a variable",
        "max x + y|x + y <= 24 -x + 2y <= 6 @ line 2: expected one comparison",
        "max x + y|x <= 4 y <= 6 @ line 2: expected one comparison",
        "max x|x <= capacity @ line 2: expected the end of the line, or a number",
        "max chairs|chairs <= 40 (chairs) @ line 2: this could be a remark or a factor",
        "max 3x(1) + 2x(2) @ line 1: write an index as in x1",
        "max x1 + x2|x1 + x3 <= 4|x1, x2 >= 0 @ line 2: x3 stands nowhere else",
        "max x1 + x2|x1 + x2 <= 4|x1 >= 0|x3 free @ line 4: x3 stands nowhere else",
        "max x1|xj free|x1 + x2 <= 4 @ line 2: this may be meant for x2 too",
        "max x1 + x2|2xj <= 4 @ line 2: xj can stand for",
        "max x1 + x2|x1 + x2 <= 4 for j = 1 @ line 2: expected +, - or the end",
        "max x + y|x >= 0 (y may be negative) @ line 2: expected a keyword",
        "min x|x + y = 1|x - y = 3 @ line 1: whether the constraints can be met may rest on the signs",
        "MIN X|ST|X > -5|END @ LINDO keeps X non-negative",
        "x < y|y < x @ line 1: a linear program has no strict inequality"
      })
  void anErrorPointsAtThePlace(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(FileFormatException.class)
        .hasMessageContaining(message)
        .hasMessageContaining("\u25b8");
  }
}
