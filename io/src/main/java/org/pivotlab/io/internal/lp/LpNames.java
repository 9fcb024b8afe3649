package org.pivotlab.io.internal.lp;

import com.google.common.base.CharMatcher;
import java.nio.CharBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.internal.ModelDraft;
import org.pivotlab.io.internal.Numbers;
import org.pivotlab.io.internal.file.LineReader;

/**
 * The signs that may be part of a name in an LP file, or may be operators: {@code Oslo-Bergen} with
 * a dash is a name, and {@code x-y} is not; so too with a superscript two. Such a word is read as a
 * name, and refused at the end if what stands before the sign proves to be a variable.
 */
final class LpNames {
  private static final CharMatcher PRODUCTS = CharMatcher.anyOf("\u00d7\u00b7\u22c5\u00b2\u00b3");

  private static final Pattern CLOCK_TIME =
      Pattern.compile("[^:]*\\d:(0\\d|[1-5]\\d(?= ?[-+<>=:]))");

  private final LineReader lines;
  private final ModelDraft draft;

  /** By what stands before the sign. */
  private final Map<String, Doubt> doubts = new LinkedHashMap<>();

  private record Doubt(String name, long line, boolean isDash) {}

  /** Gurobi puts blanks around every operator, so a hyphen without them is part of a name. */
  boolean byGurobi;

  private boolean warnedOfDash;
  private boolean sawSpacedSign;
  private boolean sawGluedPlus;
  private long colonLine;
  private long hyphenLine;
  private String hyphenWarning = "";

  LpNames(LineReader lines, ModelDraft draft) {
    this.lines = lines;
    this.draft = draft;
  }

  static boolean isProduct(char c) {
    return PRODUCTS.matches(c);
  }

  /** Notes the name of a new variable, on the current line. */
  void noteVariable(int start, int stop) {
    if ((lines.isAscii && !byGurobi) || lines.hasLettersOnly) {
      return;
    }
    char[] text = lines.text;
    for (int p = start + 1; p < stop && text[p] != '['; p++) {
      boolean isDash = Numbers.isMinus(text[p]);
      boolean amongLetters =
          lines.isGuessed && (text[p - 1] > 127 || (p + 1 < stop && text[p + 1] > 127));
      if (isDash || (isProduct(text[p]) && !amongLetters)) {
        Doubt doubt = new Doubt(new String(text, start, stop - start), lines.number, isDash);
        doubts.putIfAbsent(new String(text, start, p - start), doubt);
        if (isDash && text[p] != '-' && !warnedOfDash) {
          warnedOfDash = true;
          draft.warn(
              "the dash in "
                  + LineReader.quote(doubt.name())
                  + " is read as part of a name; one that is a minus needs blanks around it");
        }
        if (text[p] == '-' && hyphenWarning.isEmpty()) {
          hyphenWarning =
              lines.warning(
                  "Gurobi wrote this file, so the hyphen in "
                      + LineReader.quote(doubt.name())
                      + " is read as part of a name; other readers take it for a minus");
        }
        return;
      }
    }
  }

  /** Notes a plus or minus that follows a name. */
  void noteSign(int place, boolean glued) {
    sawSpacedSign |= !glued;
    sawGluedPlus |= glued && lines.text[place] == '+';
    if (glued && lines.text[place] == '-') {
      if (hyphenLine == 0 && !byGurobi) {
        hyphenWarning =
            lines.warning(
                "a hyphen is a minus in this format, and cannot be part of a name: "
                    + lines.excerpt(place));
      }
      hyphenLine = lines.number;
    }
  }

  /**
   * Notes a label, whose colon is just before the stop. One with no blank after it may lie within a
   * name.
   */
  void noteLabel(int start, int stop) {
    if (stop < lines.length
        && lines.text[stop - 2] > ' '
        && (Character.isLetterOrDigit(lines.text[stop]) || lines.text[stop] == ':')) {
      colonLine = lines.number;
      Matcher time =
          CLOCK_TIME.matcher(
              CharBuffer.wrap(lines.text, start, Math.min(lines.length, stop + 8) - start));
      if (time.lookingAt()) {
        draft.warn(
            "a colon ends a row's name and cannot be part of one, so the time in "
                + LineReader.quote(time.group())
                + " is read as a name and a number");
      }
    }
  }

  /** What to add to an error on the current line. */
  String hint() {
    if (colonLine == lines.number) {
      return " (a colon ends a row's name in this format, and cannot be part of a name)";
    }
    return hyphenLine == lines.number
        ? " (a hyphen is a minus in this format, and cannot be part of a name)"
        : "";
  }

  void finish() throws FileFormatException {
    for (Map.Entry<String, Doubt> entry : doubts.entrySet()) {
      if (draft.columns.find(entry.getKey()) >= 0) {
        Doubt doubt = entry.getValue();
        throw new FileFormatException(
            lines.name,
            doubt.line(),
            LineReader.quote(doubt.name())
                + " could be one name, but "
                + LineReader.quote(entry.getKey())
                + " is a variable too; "
                + (doubt.isDash()
                    ? "put blanks around a dash or hyphen that is a minus, or rename the variable"
                    : "quadratic terms are not supported, so rename it if it is a name"));
      }
    }
    // In a file that is written without blanks, x-y is just a difference.
    if (!hyphenWarning.isEmpty() && (byGurobi || (sawSpacedSign && !sawGluedPlus))) {
      draft.warnOfFile(hyphenWarning);
    }
  }
}
