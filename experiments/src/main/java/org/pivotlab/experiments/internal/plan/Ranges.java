package org.pivotlab.experiments.internal.plan;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Lists and ranges of values, in a syntax that no shell changes: {@code 1,3,9}, {@code 4..14},
 * {@code 0..1:0.25} in steps, and {@code 1..64:x2} by a factor.
 */
public final class Ranges {
  private static final int MOST_VALUES = 1000;
  private static final String NUMBER = "(-?\\d{1,18}(?:\\.\\d{1,18})?(?:[eE]-?\\d{1,2})?)";
  private static final Pattern RANGE =
      Pattern.compile(NUMBER + "\\.\\." + NUMBER + "(?::(x?)" + NUMBER + ")?");

  private Ranges() {}

  public static ImmutableList<String> expand(String text) {
    return Splitter.on(',')
        .trimResults()
        .splitToStream(text)
        .flatMap(part -> valuesOf(part).stream())
        .distinct()
        .collect(toImmutableList());
  }

  private static List<String> valuesOf(String part) {
    Matcher range = RANGE.matcher(part);
    if (!range.matches()) {
      checkArgument(
          !part.isEmpty() && !part.matches("-?[\\d.]*\\d\\.\\..*"),
          "'%s' is no value, and no range such as 4..14, 0..1:0.25 or 1..64:x2",
          part);
      return List.of(part);
    }
    BigDecimal last = new BigDecimal(range.group(2));
    BigDecimal step = range.group(4) == null ? BigDecimal.ONE : new BigDecimal(range.group(4));
    UnaryOperator<BigDecimal> next =
        "x".equals(range.group(3))
            ? value -> value.multiply(step, MathContext.DECIMAL64)
            : step::add;
    BigDecimal first = new BigDecimal(range.group(1));
    checkArgument(
        first.compareTo(last) <= 0 && next.apply(first).compareTo(first) > 0,
        "the range '%s' must rise from its first value to its last",
        part);
    List<String> values =
        Stream.iterate(first, value -> value.compareTo(last) <= 0, next)
            .limit(MOST_VALUES + 1L)
            .map(value -> value.stripTrailingZeros().toPlainString())
            .toList();
    checkArgument(
        values.size() <= MOST_VALUES,
        "the range '%s' has more than the limit of %s values",
        part,
        MOST_VALUES);
    return values;
  }
}
