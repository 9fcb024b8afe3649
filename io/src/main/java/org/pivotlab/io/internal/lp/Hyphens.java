package org.pivotlab.io.internal.lp;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.internal.ModelDraft;
import org.pivotlab.io.internal.file.LineReader;

/**
 * A hyphen is a minus in the LP format, but people put it in names. One with no blanks around it is
 * taken for a minus only if the rest of the file bears that out.
 */
final class Hyphens {
  private static final Pattern ALGEBRA = Pattern.compile("[A-Za-z]\\d*-[\\d.]*[A-Za-z]\\d*");

  private final LineReader lines;
  private final ModelDraft draft;

  /** The words of the form {@code a-b}, each with its first line. */
  private final Map<String, Long> words = new LinkedHashMap<>();

  /** The variables that stand somewhere without such a hyphen. */
  private final BitSet apart = new BitSet();

  private boolean sawSpacedSign;
  private boolean sawGluedPlus;

  Hyphens(LineReader lines, ModelDraft draft) {
    this.lines = lines;
    this.draft = draft;
  }

  /** Notes the lexer's current token, which is a variable. */
  void note(int column, LpLexer lexer) {
    int stop = lexer.stop;
    boolean isGlued = lexer.isInName(stop + 1) && lines.text[stop] > ' ';
    sawSpacedSign |= !isGlued && (lexer.following() == '+' || lexer.following() == '-');
    sawGluedPlus |= isGlued && lines.text[stop] == '+';
    if (isGlued && lines.text[stop] == '-') {
      int end = stop + 1;
      while (lexer.isInName(end)) {
        end++;
      }
      words.putIfAbsent(new String(lines.text, lexer.start, end - lexer.start), lines.number);
    } else if (lexer.start < 2
        || lines.text[lexer.start - 1] != '-'
        || !lexer.isInName(lexer.start - 2)) {
      apart.set(column);
    }
  }

  void refuse() throws FileFormatException {
    for (Map.Entry<String, Long> entry : words.entrySet()) {
      String word = entry.getKey();
      boolean left = isApart(word.substring(0, word.lastIndexOf('-')));
      String rest = word.substring(word.lastIndexOf('-') + 1).replaceFirst("^[\\d./]+", "");
      boolean right = rest.isEmpty() ? left : isApart(rest);
      boolean isSpacedOut = sawSpacedSign && !sawGluedPlus;
      boolean isMinus =
          (left && right) || (!isSpacedOut && (left || right || ALGEBRA.matcher(word).matches()));
      if (!isMinus) {
        throw draft.errorAt(
            entry.getValue(),
            "the hyphen in "
                + LineReader.quote(word)
                + " cannot be part of a name; write _ in a name, and put blanks around a minus");
      }
    }
  }

  private boolean isApart(String name) {
    return draft.columns.find(name) >= 0 && apart.get(draft.columns.find(name));
  }
}
