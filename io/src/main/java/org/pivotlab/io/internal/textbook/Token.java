package org.pivotlab.io.internal.textbook;

import java.util.Arrays;

/**
 * A word, a number or a sign of a model.
 *
 * @param text in its plain spelling: {@code x1} for a name with a subscript, and {@code <=} for any
 *     form of that sign
 * @param line from 1
 * @param column from 0
 * @param spaced whether a blank stands before it
 */
record Token(Kind kind, String text, int line, int column, boolean spaced) {
  enum Kind {
    NAME,
    NUMBER,
    RELATION,
    SIGN,
    LINE_END,
    END
  }

  boolean isName() {
    return kind == Kind.NAME;
  }

  boolean isNumber() {
    return kind == Kind.NUMBER;
  }

  boolean isRelation() {
    return kind == Kind.RELATION;
  }

  /** The end of the text counts too. */
  boolean endsLine() {
    return text.isEmpty();
  }

  boolean is(String... texts) {
    return kind != Kind.NUMBER && Arrays.stream(texts).anyMatch(text::equalsIgnoreCase);
  }
}
