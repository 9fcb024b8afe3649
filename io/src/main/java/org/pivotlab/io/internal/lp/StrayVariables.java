package org.pivotlab.io.internal.lp;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pivotlab.io.internal.ModelDraft;
import org.pivotlab.io.internal.file.LineReader;

/**
 * The LP format takes nearly any word for a new variable, so a slip changes the model and is no
 * error. This warns of the variables that look like something else.
 */
final class StrayVariables {
  private static final String NUMBER = "[\\d.]+(e\\d+)?";

  /** A number as another language prints it, such as {@code np.float64(40.5)}. */
  private static final Pattern WRAPPED_NUMBER =
      Pattern.compile(
          "(?i)(\\w+\\.\\w+|(float|int)\\d*|decimal|fraction|rational|tensor|array|mpf)\\(['\"]?[\\d.][^)]*\\)|none|null");

  private static final Pattern FUNCTION =
      Pattern.compile("(?i)(abs|sqrt|log\\d*|ln|exp|max|min|pow|sum|sin|cos)\\((.*)\\)");

  /** The part of a name before any subscripts, whose signs mean nothing. */
  private static final Pattern SUBSCRIPTS = Pattern.compile("\\([^)]*\\)|\\[[^\\]]*]");

  private final LineReader lines;
  private final ModelDraft draft;
  private final BitSet usedElsewhere = new BitSet();
  private long[] firstLine = {};

  StrayVariables(LineReader lines, ModelDraft draft) {
    this.lines = lines;
    this.draft = draft;
  }

  void noteUse(int column, boolean onTheRight) {
    firstLine = Longs.ensureCapacity(firstLine, column + 1, column);
    firstLine[column] = firstLine[column] == 0 ? lines.number : firstLine[column];
    if (!onTheRight) {
      usedElsewhere.set(column);
    }
  }

  void warn() {
    for (int j = 0; j < draft.columns.size(); j++) {
      String name = draft.columns.names.get(j);
      String meaning = likelyMeaning(name, !usedElsewhere.get(j));
      if (!meaning.isEmpty()) {
        draft.warnOfFile(
            lines.name
                + ": line "
                + firstLine[j]
                + ": "
                + LineReader.quote(name)
                + " is read as a variable of its own, but "
                + meaning);
      }
    }
  }

  private String likelyMeaning(String name, boolean onlyOnTheRight) {
    if (name.length() == 4 || CharMatcher.anyOf("(/,;").matchesAnyOf(name)) {
      Matcher function = FUNCTION.matcher(name);
      if (WRAPPED_NUMBER.matcher(name).matches()) {
        return "looks like a value that a program printed; write the plain number";
      }
      if (function.matches() && anyIsVariable(Splitter.on(',').split(function.group(2)))) {
        return "looks like a function of another, which a linear program cannot have";
      }
      List<String> quotient = partsOutsideSubscripts(name, CharMatcher.is('/'));
      if (quotient.size() > 1
          && (anyIsVariable(quotient)
              || (quotient.size() == 2 && quotient.get(1).matches(NUMBER)))) {
        return "looks like a division; write a coefficient before the variable, such as 1/2 x";
      }
      List<String> list = partsOutsideSubscripts(name, CharMatcher.anyOf(",;"));
      if (list.size() > 1 && anyIsVariable(list)) {
        return "looks like a list; write a row or a bound for each";
      }
    }
    return onlyOnTheRight
        ? "stands only on the right-hand side, with no cost or bound; if it is a constant, write its value"
        : "";
  }

  private static List<String> partsOutsideSubscripts(String name, CharMatcher separators) {
    String masked =
        SUBSCRIPTS.matcher(name).replaceAll(found -> "_".repeat(found.group().length()));
    List<String> parts = new ArrayList<>();
    for (int from = 0; from <= name.length(); ) {
      int found = separators.indexIn(masked, from);
      int stop = found < 0 ? name.length() : found;
      parts.add(name.substring(from, stop));
      from = stop + 1;
    }
    return parts;
  }

  private boolean anyIsVariable(Iterable<String> names) {
    return Iterables.any(names, name -> draft.columns.find(name) >= 0);
  }
}
