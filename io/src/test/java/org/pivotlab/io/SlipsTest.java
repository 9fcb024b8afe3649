package org.pivotlab.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Rational;

/** Files that are legal, or nearly, and may not mean what they say. */
class SlipsTest {
  private final List<String> warnings = new ArrayList<>();

  private LinearProgram read(byte[] bytes) throws IOException {
    return ModelFiles.read(new ByteArrayInputStream(bytes), "model", warnings::add);
  }

  private LinearProgram withRow(String row) throws IOException {
    return read(("max x + y\nst\n" + row + "\nend").getBytes(UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "x <= numpy.int64(4) | printed",
        "x + Decimal('1.5') <= 4 | printed",
        "x <= None | printed",
        "x <= capacity | right-hand side",
        "x + y/2 <= 4 | division",
        "x/y <= 4 | division",
        "z/2.5 <= 4 | division",
        "x,y >= 1 | list",
        "abs(x) <= 1 | function",
        "2(x) <= 4 | brackets",
        "x + sqrt(z) <= 4 | function",
        "x + y <= 4 hours | right-hand side",
        "New-York + x <= 1 | hyphen",
        "x-1 + z-2 <= 1 | hyphen",
        "a–y <= 1 | dash",
        "1e-400 x >= 1 | too small",
        "at_06:30 + x <= 1 | colon"
      })
  void aLikelySlipIsRefusedWithItsLine(String row, String meaning) {
    assertThatThrownBy(() -> withRow(row))
        .isInstanceOf(FileFormatException.class)
        .hasMessageContainingAll("line 3", meaning);
  }

  @Test
  void aNameThatLooksLikeASlipCanBeDeclaredAndSurvivesWriting() throws IOException {
    LinearProgram model = withRow("\\ Variables: abs(x) x,y cap\nabs(x) + x,y <= cap");
    assertThat(model.columnNames()).containsExactly("x", "y", "abs(x)", "x,y", "cap");
    assertThat(Models.read(Models.write(model, ModelFormat.LP)).columnNames())
        .isEqualTo(model.columnNames());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bounds~chiars <= 4",
        "bounds~Chairs free",
        "bounds~chair >= 1",
        "general~chaiirs",
        "bounds~x_1 <= 1",
        "bounds~chairs <= -1",
        "ints~chairs"
      })
  void aBoundThatMayNotMeanWhatItSaysIsRefused(String rest) {
    assertThatThrownBy(
            () ->
                Models.read(
                    ("max~chairs + x1~st chairs + x1 <= 9~" + rest + "~end").replace('~', '\n')))
        .hasMessageMatching("(?s).*line [25]: .*(misspelt|upper bound).*");
  }

  @ParameterizedTest
  @ValueSource(strings = {"spare <= 4", "x2 <= 4", "chair >= 0", "chairs <= 7~chair <= 4"})
  void anUnusedVariableThatTakesNoBoundFromAnotherIsRead(String bounds) throws IOException {
    assertThat(
            Models.read(
                    ("max chairs + x1~st~chairs + x1 <= 9~bounds~" + bounds + "~end")
                        .replace('~', '\n'))
                .columnCount())
        .isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "RHS~ b r 1~ v s 2~ENDATA | line 11 | only the first RHS set",
        "BOUNDS~ UP b chiars 1~ENDATA | line 10 | misspelt",
        "ENDATA~RHS~ b r 1 | line 10 | after ENDATA"
      })
  void aSlipInAnMpsFileIsRefused(String rest, String line, String cause) {
    assertThatThrownBy(
            () ->
                Models.read(
                    ("NAME~ROWS~ N c~ L r~ L s~COLUMNS~ chairs c 1 r 1~ chairs s 1~" + rest)
                        .replace('~', '\n')))
        .hasMessageContainingAll(line, cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "flow(x,y) + cost[x,y] <= 4",
        "in/out + x <= 4",
        "x <= y",
        "c1:2x+3y<=10",
        "x <= 1e30",
        "x-y >= 1",
        "x(1) + m.x(2) + x_{a,b} <= 1",
        "3 <= z"
      })
  void anOrdinaryRowGetsNone(String row) throws IOException {
    withRow(row);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aLargeBoundIsKeptWhereItsRowShowsThatItIsMeant() throws IOException {
    assertThat(withRow("2e22 x + y = 6e23").toBuilder().build().rowLower(0)).isEqualTo(6e23);
    assertThat(withRow("x <= 1e25").rowUpper(0)).isEqualTo(1e25);
    assertThat(withRow("x >= 1\nbounds\nx <= 3e20").toBuilder().build().columnUpper(0))
        .isEqualTo(3e20);
    assertThat(withRow("1e19 x <= 1e20").rowUpper(0)).isEqualTo(1e20);
    assertThat(withRow("1000 x <= 1e20").rowUpper(0)).isInfinite();
    assertThatThrownBy(() -> withRow("x >= 1e30")).hasMessageContainingAll("line 3", "+infinity");
  }

  @Test
  void aLongIntegerOfAnMpsFileIsKeptInEveryPlace() throws IOException {
    String number = "12345678901234567891";
    LinearProgram model =
        read(
            "NAME\nROWS\n N c\n L r\nCOLUMNS\n x c # r #\nRHS\n b r # c -#\nRANGES\n g r 1\nBOUNDS\n UP b x #\nENDATA"
                .replace("#", number)
                .getBytes(UTF_8));

    assertThat(
            List.of(
                model.exactCost(0),
                model.exactCoefficient(0, 0),
                model.exactObjectiveConstant(),
                model.exactColumnUpper(0).orElseThrow(),
                model.exactRowUpper(0).orElseThrow(),
                model.exactRowLower(0).orElseThrow().plus(Rational.of(1))))
        .extracting(Rational::toString)
        .containsOnly(number);
  }

  @Test
  void paddedBzip2AndStreamedZipsAreRead() throws IOException {
    byte[] text = "max x\nst\nx <= 4\nend".getBytes(UTF_8);
    ByteArrayOutputStream bzip2 = new ByteArrayOutputStream();
    try (var out =
        new org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream(bzip2)) {
      out.write(text);
    }
    bzip2.write(new byte[512]);
    assertThat(read(bzip2.toByteArray()).rowUpper(0)).isEqualTo(4);

    // A stored entry with its sizes after its data, in the short form and in that of zip64.
    for (int width : new int[] {4, 8}) {
      CRC32 checksum = new CRC32();
      checksum.update(text);
      ByteBuffer zip = ByteBuffer.allocate(200).order(ByteOrder.LITTLE_ENDIAN);
      zip.putInt(0x04034b50)
          .putShort((short) 45)
          .putShort((short) 8)
          .put(new byte[10])
          .putLong(width == 8 ? -1 : 0);
      zip.putShort((short) 4).putShort((short) (width == 8 ? 20 : 0)).put("a.lp".getBytes(UTF_8));
      if (width == 8) {
        zip.putShort((short) 1).putShort((short) 16).put(new byte[16]);
      }
      zip.put(text).putInt(0x08074b50).putInt((int) checksum.getValue());
      for (int k = 0; k < 2; k++) {
        zip.putInt(text.length).put(new byte[width - 4]);
      }
      zip.putInt(0x02014b50).put(new byte[46]).putInt(0x06054b50).put(new byte[18]);
      assertThat(read(Arrays.copyOf(zip.array(), zip.position())).rowUpper(0)).isEqualTo(4);
    }
  }
}
