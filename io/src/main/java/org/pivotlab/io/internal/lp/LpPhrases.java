package org.pivotlab.io.internal.lp;

import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.internal.ModelDraft;
import org.pivotlab.io.internal.Numbers;
import org.pivotlab.io.internal.Numeral;
import org.pivotlab.io.internal.file.LineReader;
import org.pivotlab.io.internal.lp.LpLexer.Token;

/** The small phrases that rows and bounds share: signs, numbers and relations. */
final class LpPhrases {
  private final LineReader lines;
  private final LpLexer lexer;
  private final ModelDraft draft;

  LpPhrases(LineReader lines, LpLexer lexer, ModelDraft draft) {
    this.lines = lines;
    this.lexer = lexer;
    this.draft = draft;
  }

  Numeral readNumber() throws IOException {
    double sign = readSigns();
    if (lexer.token != Token.NUMBER && !isInfinity()) {
      throw unexpected("a number");
    }
    return readMagnitude().timesSign(sign);
  }

  Numeral readMagnitude() throws IOException {
    Numeral magnitude = lexer.token == Token.NUMBER ? lexer.number : Numeral.of(POSITIVE_INFINITY);
    draft.noteNumber(magnitude.value(), lexer.start);
    lexer.advance();
    return magnitude;
  }

  double readSigns() throws IOException {
    double sign = 1;
    for (; isSign(); lexer.advance()) {
      sign *= lexer.token == Token.MINUS ? -1 : 1;
    }
    return sign;
  }

  int readRelation(String expected) throws IOException {
    if (!isRelation()) {
      throw unexpected(expected);
    }
    int relation = lexer.side;
    lexer.advance();
    return relation;
  }

  boolean isSign() {
    return lexer.token == Token.PLUS || lexer.token == Token.MINUS;
  }

  boolean isRelation() {
    return lexer.token == Token.RELATION;
  }

  boolean isInfinity() {
    return lexer.token == Token.NAME
        && "iI\u221e".indexOf(lines.text[lexer.start]) >= 0
        && Numbers.isInfinity(lexer.text());
  }

  FileFormatException unexpected(String expected) {
    if (lexer.token == Token.END_OF_FILE) {
      return lexer.error("the file is truncated, or lacks its last line: expected " + expected);
    }
    boolean hasText =
        lexer.token == Token.NAME || lexer.token == Token.LABEL || lexer.token == Token.NUMBER;
    return lexer.error(
        "expected " + expected + (hasText ? " before " + LineReader.quote(lexer.text()) : ""));
  }
}
