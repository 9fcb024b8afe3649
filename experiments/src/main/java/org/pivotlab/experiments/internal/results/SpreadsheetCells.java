package org.pivotlab.experiments.internal.results;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Sets;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Undoes what a spreadsheet does to numbers and names when it saves a table again. */
final class SpreadsheetCells {
  private static final Pattern PLAIN =
      Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
  private static final Pattern GROUPED_BY_COMMAS =
      Pattern.compile("-?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
  private static final Pattern GROUPED_BY_POINTS =
      Pattern.compile("-?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");
  private static final Pattern PART = Pattern.compile("\\d{1,9}");

  private SpreadsheetCells() {}

  static String trimmed(String cell) {
    return CharMatcher.whitespace().trimFrom(cell);
  }

  /**
   * A cell as a plain decimal, or as nothing if it is blank; empty if it is no number. In a
   * fraction, one comma is the decimal one, unless commas also separate the cells and it could
   * group thousands as well.
   */
  static Optional<String> number(String cell, boolean whole, char separator) {
    String text =
        CharMatcher.whitespace()
            .or(CharMatcher.anyOf("'\u2019"))
            .removeFrom(cell)
            .replace('\u2212', '-')
            .replaceFirst("^\\+", "");
    boolean oneMark = CharMatcher.anyOf(".,").countIn(text) == 1;
    if (GROUPED_BY_COMMAS.matcher(text).matches() && (whole || !oneMark)) {
      text = text.replace(",", "");
    } else if (GROUPED_BY_POINTS.matcher(text).matches() && (whole || !oneMark)) {
      text = text.replace(".", "");
    } else if (GROUPED_BY_COMMAS.matcher(text).matches() && separator == ',') {
      return Optional.empty();
    }
    text = text.replace(',', '.');
    if (!PLAIN.matcher(text).matches() || !Double.isFinite(Double.parseDouble(text))) {
      return Optional.of(text).filter(String::isEmpty);
    }
    BigDecimal value = new BigDecimal(text).stripTrailingZeros();
    return whole
        ? Optional.of(value.toPlainString()).filter(unused -> value.scale() <= 0)
        : Optional.of(text);
  }

  /**
   * For each name found that is not among the known ones, the known one that it was made from, if
   * just one of those that were not found can have become it.
   */
  static Map<String, String> originals(Set<String> found, Set<String> known) {
    Map<String, String> originals = new HashMap<>();
    for (String changed : Sets.difference(found, known)) {
      List<String> sources =
          Sets.difference(known, found).stream().filter(name -> canBecome(name, changed)).toList();
      if (sources.size() == 1) {
        originals.put(changed, sources.get(0));
      }
    }
    return originals;
  }

  private static boolean canBecome(String name, String changed) {
    if (trimmed(name).equalsIgnoreCase(trimmed(changed))) {
      return true;
    }
    if (PLAIN.matcher(name).matches()) {
      return number(changed, false, ';')
          .filter(
              text -> !text.isEmpty() && new BigDecimal(text).compareTo(new BigDecimal(name)) == 0)
          .isPresent();
    }
    // A date gains a year or a first day of the month, and keeps the rest.
    List<Integer> own = dateParts(name);
    List<Integer> rest = new ArrayList<>(dateParts(changed));
    return own.size() >= 2 && own.stream().allMatch(part -> rest.remove(part)) && rest.size() <= 1;
  }

  /** The numbers in a text, with a year as two digits; none if it has a word. */
  private static List<Integer> dateParts(String text) {
    String date = text.replaceFirst("[ T]00:00(:00)?$", "");
    return date.codePoints().anyMatch(Character::isLetter)
        ? List.of()
        : PART.matcher(date).results().map(part -> Integer.parseInt(part.group()) % 100).toList();
  }
}
