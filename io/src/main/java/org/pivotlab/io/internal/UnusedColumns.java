package org.pivotlab.io.internal;

import static org.pivotlab.io.internal.file.LineReader.quote;

import com.google.common.base.CharMatcher;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.io.FileFormatException;

/**
 * The columns that have a bound or an integer mark, and no entry. Programs list their unused
 * variables so, but a person's misspelling looks the same, and takes the bound from another column.
 */
final class UnusedColumns {
  /** Longer names are not typed by hand. */
  private static final int LONGEST = 64;

  private static final CharMatcher DIGITS = CharMatcher.inRange('0', '9');

  private UnusedColumns() {}

  /**
   * Refuses a name that is one slip from that of a column which lacks what it was given. Names that
   * differ only in their digits are members of a family.
   */
  static void refuseMisspelt(ModelDraft draft) throws FileFormatException {
    List<String> names = draft.columns.names;
    Map<String, Integer> bySlip = new HashMap<>();
    draft.unused.stream()
        .forEach(j -> slips(names.get(j)).forEach(slip -> bySlip.putIfAbsent(slip, j)));
    for (int used = 0; used < names.size() && !bySlip.isEmpty(); used++) {
      for (String slip : draft.unused.get(used) ? List.<String>of() : slips(names.get(used))) {
        Integer j = bySlip.get(slip);
        if (j != null
            && takesFrom(draft, j, used)
            && !DIGITS.removeFrom(names.get(j)).equals(DIGITS.removeFrom(names.get(used)))) {
          String like =
              "is in neither the objective nor a row, and looks like " + quote(names.get(used));
          throw draft.errorOf(j, like + " misspelt; if it is meant, give it a cost of 0");
        }
      }
    }
  }

  private static boolean takesFrom(ModelDraft draft, int unused, int used) {
    return (draft.lower[unused] != 0 && !draft.lowerGiven.get(used))
        || (Double.isFinite(draft.upper[unused]) && !draft.upperGiven.get(used))
        || (draft.integers.get(unused) && !draft.integers.get(used));
  }

  /**
   * The name, and the name less any one character. Two names share one of these if a character was
   * changed, added, dropped or moved.
   */
  private static List<String> slips(String name) {
    String small = name.toLowerCase(Locale.ROOT);
    int places = small.length() > 2 && small.length() <= LONGEST ? small.length() : 0;
    return Stream.concat(
            Stream.of(small),
            IntStream.range(0, places)
                .mapToObj(k -> small.substring(0, k) + small.substring(k + 1)))
        .toList();
  }
}
