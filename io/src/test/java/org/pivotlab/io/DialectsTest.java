package org.pivotlab.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;

/** Files as other solvers, modelling tools and locales write them. */
class DialectsTest {
  private static final String LP =
      "max\n z: 3 A + 2 B\nst\n c: A + B <= 4\n d: A - B >= -1\nbounds\n A <= 3\nend\n";
  private static final String MPS =
      "NAME\nROWS\n N z\n L c\nCOLUMNS\n @ z 3 c 1\n # z -2e-1 c 1\nRHS\n r c 4\nENDATA\n";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private LinearProgram read(String text) throws IOException {
    return ModelFiles.read(
        new ByteArrayInputStream(text.replace('~', '\n').getBytes(UTF_8)), "model", warnings::add);
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, Чай, чай",
    "KOI8-R, вода, ввод",
    "windows-1253, Χάρτης, χάρτης",
    "windows-1252, m², kW·h",
    "EUC-JP, 机, 椅子",
    "GBK, 桌子, 椅子",
    "UTF-32, a–b, b2×4"
  })
  void namesInACodePageStayApart(String encoding, String first, String second) throws IOException {
    Charset charset = Charset.forName(encoding);
    String mark = encoding.startsWith("UTF") ? "\ufeff" : "";

    assertThat(
            Models.numbers(
                Models.read(
                    (mark + LP.replace("A", first).replace("B", second)).getBytes(charset))))
        .isEqualTo(Models.numbers(Models.read(LP)));
    assertThat(
            Models.numbers(
                Models.read(
                    (mark + MPS.replace("@", first).replace("#", second)).getBytes(charset))))
        .isEqualTo(Models.numbers(Models.read(MPS)));
  }

  @ParameterizedTest
  @CsvSource({
    "Shift_JIS, 表, 能",
    "windows-1250, ťah, Ťah",
    "x-MacRoman, año_é, aóo_é",
    "IBM850, Málaga, Bogotá",
    "IBM850, où_été, oû_été",
    "IBM866, БНП, ПНБ",
    "IBM866, Цена, Чаша",
    "windows-1251, Ч1, І2",
    "Shift_JIS, コード, 評価",
    "Big5, 功, 許"
  })
  void anEncodingInDoubtIsNamedAsTheCauseAndReadOnceItIsGiven(
      String encoding, String first, String second) throws IOException {
    Charset charset = Charset.forName(encoding);
    Path file =
        Files.writeString(
            folder.resolve("m.lp"), LP.replace("A", first).replace("B", second), charset);

    assertThatThrownBy(() -> ModelFiles.read(file)).hasMessageContainingAll("line 2", "--encoding");
    assertThatThrownBy(() -> ModelFiles.read(file, UTF_8, warnings::add))
        .hasMessageContainingAll("line 2", "encoding");
    assertThat(ModelFiles.read(file, charset, warnings::add).columnNames())
        .containsExactly(first, second);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1252"})
  void aWordProcessorsSignsAreOperators(String encoding) throws IOException {
    for (String text : List.of(LP, MPS)) {
      assertThat(
              Models.numbers(
                  ModelFiles.read(
                      Files.writeString(
                          folder.resolve("model"),
                          text.replace('-', '–')
                              .replace("3 A", "3 × A")
                              .replace("2 B", "2·B")
                              .replace(' ', '\u00a0'),
                          Charset.forName(encoding)),
                      Charset.forName(encoding),
                      warnings::add)))
          .isEqualTo(Models.numbers(Models.read(text)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Subject~x + y >= 1~gens~ y~bins~ x | st~x + y >= 1~general y~binary x",
        "suchthat~x >= 1~Delayed Rows~y >= 1 | st~x >= 1~y >= 1",
        "st~x >= 1~Lazy Constraints 2~ y >= 1 | st~x >= 1~y >= 1",
        "st~c:: -5 < x + y < 5 | st~-5 <= x + y <= 5",
        "st~c: -1 <=  <= 1 | st~-1 <= 0 x <= 1",
        "st~x >= 1~bin~gen~semi~sos | st~x >= 1",
        "st~bins + x >= 1~Generals~ bins~ y | st~z + x >= 1~Generals z y",
        "st~x + y = S1~S1 <= 2 | st~x + y - z = 0~z <= 2"
      })
  void aDialectMeansWhatItsSolverMeans(String theirs, String plain) throws IOException {
    assertThat(Models.numbers(read("min x + y~" + theirs + "~end")))
        .isEqualTo(Models.numbers(read("min x + y~" + plain + "~end")));
  }

  @Test
  void anObjectiveMayBeOneVariableNamedLikeASection() throws IOException {
    assertThat(read("min~bins~st~bins >= 2~end").cost(0)).isOne();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Generals~ y~semi continuous~ x | semi-continuous",
        "Generals~ y~s.i.~ x >= 3 | semi-integer",
        "Generals~ y~p.i.~ x >= 3 | partial integers",
        "Model Cuts~ x >= 1 | user cuts",
        "PWLObj~ x: (1, 1) | piecewise",
        "Scenario 1~ x >= 2 | scenarios",
        "General Constraints~ g: x = MAX ( y ) | general constraints",
        "s: 1 x + 2 y = S1 | SOS",
        "s: S2:: x:1 y:2 | SOS",
        "y = 1 <-> x >= 1 | indicator",
        "Generals~ y~Specials~ x | neither a known section",
        "x–y >= 0 | dash",
        "x² <= 4 | quadratic",
        "x·y <= 4 | quadratic",
        "my-row: x >= 1 | hyphen",
        "x <= 4; | lp_solve"
      })
  void whatNoLinearProgramHoldsIsRefusedByName(String part, String cause) {
    assertThatThrownBy(() -> read("min x + y~st~x + y >= 1~" + part + "~end"))
        .isInstanceOf(FileFormatException.class)
        .hasMessageContainingAll("line ", cause);
  }

  @Test
  void severalObjectivesAreRefused() {
    assertThatThrownBy(() -> read("Maximize multi-objectives~ a: Priority=2~ x~st~x <= 1~end"))
        .hasMessageContaining("several objectives");
  }

  @Test
  void aHyphenIsRefusedWhereItMayBeMeantForAName() throws IOException {
    String model = "min~ 2 plant-a + 3 plant-b~st~ plant-a + plant-b >= 4~end";
    read("min x-y+z~st~x-y >= 1~end");
    assertThat(warnings).isEmpty();

    assertThatThrownBy(() -> read(model)).hasMessageContainingAll("line 2", "hyphen", "plant-a");
    assertThat(
            read("\\ LP format - for model browsing. Use MPS format to capture full model detail.~"
                    + model)
                .columnNames())
        .containsExactly("plant-a", "plant-b");
  }

  @Test
  void glpksConstantHasGlpksSign() throws IOException {
    assertThat(
            read("* Format:     Free MPS~" + MPS.replace("r c 4", "r c 4 z 5")).objectiveConstant())
        .isEqualTo(5);
    assertThat(read(MPS.replace("r c 4", "r c 4 z 5")).objectiveConstant()).isEqualTo(-5);
  }

  @Test
  void aBasisMayListBasicVariablesAndNamesThatAreGone() throws IOException {
    LinearProgram model = read(LP);
    Path file =
        Files.writeString(folder.resolve("b.bas"), "NAME\n BS A\n UL c\n XL B gone\nENDATA\n");

    assertThat(BasisFiles.read(model, file, warnings::add))
        .isEqualTo(
            Basis.of(
                model,
                List.of(BasisStatus.BASIC, BasisStatus.BASIC),
                List.of(BasisStatus.AT_UPPER, BasisStatus.BASIC)));
    assertThat(warnings).singleElement().asString().contains("line 4", "no row 'gone'");
    assertThatThrownBy(() -> BasisFiles.read(read(MPS.replace(" c", " e")), file, warnings::add))
        .hasMessageContaining("no column 'A'");
  }

  @Test
  void aBasisThatTheFirstReleaseWroteForANameWithADashOpens() throws IOException {
    Path file = Files.writeString(folder.resolve("b.bas"), "NAME\n XU N-S c\nENDATA\n");

    assertThat(BasisFiles.read(read(MPS.replace("@", "N–S")), file).columns())
        .startsWith(BasisStatus.BASIC);
  }
}
