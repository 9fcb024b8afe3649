package org.pivotlab.experiments.internal.results;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Sets;
import java.math.BigDecimal;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Undoes what a spreadsheet does to numbers and names when it saves a table again. */
final class SpreadsheetCells {
  private static final Pattern PLAIN =
      Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
  private static final Pattern GROUPED_BY_COMMAS =
      Pattern.compile("-?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
  private static final Pattern GROUPED_BY_POINTS =
      Pattern.compile("-?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");
  private static final Pattern PART = Pattern.compile("\\d{1,9}|\\p{L}+");
  private static final ImmutableList<Locale> LANGUAGES =
      Stream.of("en", "de", "fr", "es", "it", "pt", "nl")
          .map(Locale::forLanguageTag)
          .collect(toImmutableList());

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

  /**
   * The numbers in a text, with a month as its number and a year as two digits; none if it has
   * another word.
   */
  private static List<Integer> dateParts(String text) {
    List<Integer> parts =
        PART.matcher(text.replaceFirst("[ T]00:00(:00)?$", ""))
            .results()
            .map(
                part ->
                    Character.isDigit(part.group().charAt(0))
                        ? Integer.parseInt(part.group()) % 100
                        : month(part.group()))
            .toList();
    return parts.contains(-1) ? List.of() : parts;
  }

  private static int month(String word) {
    String start = word.toLowerCase(Locale.ROOT).replace("mrz", "m\u00e4r");
    return LANGUAGES.stream()
        .flatMap(
            language ->
                Arrays.stream(Month.values())
                    .filter(
                        month ->
                            start.length() >= 3
                                && month
                                    .getDisplayName(TextStyle.FULL, language)
                                    .toLowerCase(Locale.ROOT)
                                    .startsWith(start)))
        .map(Month::getValue)
        .findFirst()
        .orElse(-1);
  }
}
