package org.pivotlab.io;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Sense;

class ReadingTest {
  private static final String LP =
      "Maximize\n gain: 3 caf\u00e9 - 2 y + 1\nSubject To\n a: caf\u00e9 + y <= 4\n b: 1 <= caf\u00e9 - 0.5 y <= 3\nBounds\n -1 <= y <= 2\nEnd\n";
  private static final String MPS =
      "NAME t\nOBJSENSE\n MAX\nROWS\n N gain\n L a\n G b\nCOLUMNS\n caf\u00e9 gain 3 a 1\n caf\u00e9 b 1\n y gain -2 a 1\n y b -0.5\nRHS\n R gain -1 a 4\n R b 1\nRANGES\n R b 2\nBOUNDS\n LO B y -1\n UP B y 2\nENDATA\n";

  @TempDir Path folder;

  private static byte[] compressed(byte[] plain, boolean gzip) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        gzip
            ? new GZIPOutputStream(bytes)
            : new org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream(
                bytes)) {
      out.write(plain);
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {LP, MPS})
  void aFileAsPeopleSaveItReadsLikeTheCleanOne(String text) throws IOException {
    List<byte[]> variants =
        new ArrayList<>(
            List.of(
                text.getBytes(StandardCharsets.ISO_8859_1),
                text.getBytes(StandardCharsets.UTF_16),
                ("\ufeff" + text).getBytes(StandardCharsets.UTF_16LE),
                compressed(text.getBytes(UTF_8), true),
                compressed(text.getBytes(StandardCharsets.UTF_16), false)));
    Stream.of(
            "\ufeff" + text,
            text.replace("\n", "\r\n"),
            text.replace('\n', '\r'),
            text.replace(' ', '\t'),
            text.replace(' ', '\u00a0'),
            text.replace('-', '\u2212').replace("<=", "\u2264"),
            text.strip(),
            text + "\u001a",
            text.indent(4),
            text.replace("\n ", "\n"),
            text.replace("\n", " \n\n"))
        .forEach(variant -> variants.add(variant.getBytes(UTF_8)));
    for (byte[] variant : variants) {
      LinearProgram model = Models.read(variant);
      assertThat(Models.numbers(model))
          .containsExactly(
              -1.0,
              1.0,
              3.0,
              0.0,
              POSITIVE_INFINITY,
              0.0,
              -2.0,
              -1.0,
              2.0,
              0.0,
              NEGATIVE_INFINITY,
              4.0,
              1.0,
              1.0,
              1.0,
              3.0,
              1.0,
              -0.5);
      assertThat(model.columnNames()).containsExactly("caf\u00e9", "y");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 x + y >= 4 - 1 | 2 x + y >= 3",
        "x + 3 >= y + 5 | x - y >= 2",
        "4 >= x + y | x + y <= 4",
        "5 >= x + 1 >= 2 | 1 <= x <= 4",
        "2 * x - - y == 1 | 2 x + y = 1",
        "0.1 x + 0.2 x + y - y <= 1e30 | 0.3 x <= inf",
        "x + stock + 2 end <= 1 | x + a + 2 b <= 1",
        "bin + x[a, 1] + y's.z <= 1 | a + b + c <= 1",
        "x >= 2 ~ -y >= -3 | a: x >= 2 b: - y >= -3",
        "free: x >= 1 | x >= 1"
      })
  void rowsAsTypedMeanWhatTheySay(String typed, String plain) throws IOException {
    assertThat(Models.numbers(Models.read("min x + y\nst\n" + typed.replace('~', '\n') + "\nend")))
        .isEqualTo(Models.numbers(Models.read("min x + y\nst\n" + plain + "\nend")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,5 x <= 1 | with a point",
        "x <= nan | NaN",
        "x <= 1 000 | end of the row",
        "1/0x <= 1 | no value",
        "x * y <= 1 | quadratic",
        "x ^ 2 <= 1 | quadratic",
        "2(x + y) <= 1 | parentheses",
        "x <= 4; | ';'",
        "y = 1 -> x <= 1 | indicator",
        "1 <= x >= 0 | same way",
        "x y <= 1 | expected +",
        "1e999 x <= 1 | finite",
        "Bounds: | colon",
        "semis x | semi-continuous",
        "x >= inf | +infinity"
      })
  void aDoubtfulRowIsRefusedWithItsLineAndCause(String row, String cause) {
    assertThatThrownBy(() -> Models.read("min x + y\nst\n" + row + "\nend"))
        .isInstanceOf(FileFormatException.class)
        .hasMessageContainingAll("model: line 3", cause, row);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "y b -0.5 | y b NaN | 12 | NaN",
        "y b -0.5 | y a 2 | 12 | second entry",
        "y b -0.5 | caf\u00e9 a 2 | 12 | second entry",
        "R b 1 | R a 1 | 15 | second right-hand side",
        "UP B y 2 | SC B y 2 | 20 | semi-continuous",
        "UP B y 2 | PI B y 2 | 20 | partial integers",
        "N gain | N gain 2 1 0 0 | 5 | several objectives",
        "OBJSENSE | 27 32 88 0 | 2 | packed Netlib",
        "UP B y 2 | UP B y | 20 | no value",
        "MAX | UP | 3 | MIN or MAX",
        "BOUNDS | INDICATORS | 18 | indicator",
        "BOUNDS | BONDS | 18 | unknown section"
      })
  void aDoubtfulMpsLineIsRefused(String good, String bad, int line, String cause) {
    assertThatThrownBy(() -> Models.read(MPS.replace(good, bad)))
        .isInstanceOf(FileFormatException.class)
        .hasMessageContainingAll("line " + line + ":", cause);
  }

  @Test
  void choicesThatOtherReadersMakeDifferentlyAreWarnedOf() throws IOException {
    List<String> warnings = new ArrayList<>();
    Path file =
        Files.writeString(
            folder.resolve("MODEL"),
            MPS.replace(" LO B y -1\n UP B y 2", " UP B y -2\n UP OTHER y 7"));
    assertThat(ModelFiles.read(file, warnings::add).columnLower(1)).isEqualTo(NEGATIVE_INFINITY);
    assertThat(warnings).hasSize(1).anyMatch(warning -> warning.contains("'OTHER' is ignored"));
  }

  @Test
  void pulpsCommentGivesTheSenseUnlessASectionDoes() throws IOException {
    assertThat(Models.read("*SENSE:Maximize\n" + MPS.replace("OBJSENSE\n MAX\n", "")).sense())
        .isEqualTo(Sense.MAXIMIZE);
    assertThat(Models.read("*SENSE:Maximize\n" + MPS.replace("MAX", "MIN")).sense())
        .isEqualTo(Sense.MINIMIZE);
  }

  @Test
  void colourCodesAreNamedAsTheCause() {
    assertThatThrownBy(() -> Models.read("\u001b[32m" + LP))
        .hasMessageContainingAll("line 1", "escape code");
  }

  @Test
  void limitsCountAfterDecompression() throws IOException {
    for (char filler : new char[] {'x', '\n'}) {
      byte[] bomb = compressed(String.valueOf(filler).repeat(70 << 20).getBytes(UTF_8), true);
      assertThatThrownBy(() -> Models.read(bomb))
          .isInstanceOf(FileFormatException.class)
          .hasMessageContaining("limit");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {LP, MPS})
  void everyTruncationIsRefused(String text) throws IOException {
    for (byte[] whole :
        List.of(text.strip().getBytes(UTF_8), compressed(text.getBytes(UTF_8), true))) {
      for (int length = 0; length < whole.length; length++) {
        byte[] cut = Arrays.copyOf(whole, length);
        assertThatThrownBy(() -> Models.read(cut))
            .as("%s bytes", length)
            .isInstanceOf(FileFormatException.class);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {LP, MPS})
  @Timeout(60)
  void mutationsGiveAModelOrAClearError(String text) throws IOException {
    Random random = new Random(1);
    List<String> pieces =
        List.of(
            "",
            " ",
            "\n",
            "         ",
            "-",
            ":",
            "[",
            "1e308",
            "1e-999",
            "inf",
            "$",
            "*",
            "\\",
            "'MARKER' 'INTORG'",
            "RHS",
            "ROWS",
            "end",
            "st",
            "<=",
            "\u00e9",
            "\u200b",
            "0",
            "e",
            ".",
            "free",
            "\t");
    int read = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      StringBuilder mutant = new StringBuilder(text);
      for (int edit = random.nextInt(4); edit >= 0; edit--) {
        int at = random.nextInt(mutant.length());
        int from = random.nextInt(text.length() - 12);
        mutant.replace(
            at,
            at + random.nextInt(6),
            random.nextBoolean()
                ? pieces.get(random.nextInt(pieces.size()))
                : text.substring(from, from + random.nextInt(12)));
      }
      try {
        assertThat(Models.numbers(Models.read(mutant.toString())))
            .as("%s", mutant)
            .doesNotContain(Double.NaN);
        read++;
      } catch (FileFormatException e) {
        assertThat(e.getMessage()).startsWith("model: ");
      }
    }
    assertThat(read).isBetween(100, 19_000);
  }
}
