package org.pivotlab.io.internal;

import com.google.common.base.CharMatcher;

/** The typographic signs that word processors and slides put for the operators. */
public final class Signs {
  public static final CharMatcher DASHES =
      CharMatcher.inRange('\u2010', '\u2015').or(CharMatcher.anyOf("\u2212\ufe63\uff0d"));
  public static final char AT_MOST = '\u2264';
  public static final char AT_LEAST = '\u2265';

  private Signs() {}

  /** Of a character of a relation: -1 is at most, 1 is at least, and 0 is neither. */
  public static int side(int c) {
    return c == '<' || c == AT_MOST ? -1 : c == '>' || c == AT_LEAST ? 1 : 0;
  }

  /** The one spelling of an operator, or else the character itself. */
  public static char plain(char c) {
    return c < 128
        ? c
        : switch (c) {
          case '\u00b7', '\u22c5', '\u00d7', '\u2217' -> '*';
          case '\u2044', '\u2215', '\u00f7' -> '/';
          case '\u00b2', '\u00b3' -> '^';
          case '\u2266', '\u2a7d' -> AT_MOST;
          case '\u2267', '\u2a7e' -> AT_LEAST;
          default -> DASHES.matches(c) ? '-' : c;
        };
  }
}
