package org.pivotlab.io.internal;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.pivotlab.io.internal.file.LineReader;
import org.pivotlab.io.internal.lp.LpKeywords;

/** Names that a format can hold. Those it can hold already are kept, and no two collide. */
public final class SafeNames {
  /** Clp's limit, less room for a suffix. GLPK's is 255. */
  private static final int LONGEST = 100;

  private static final int SUFFIX_ROOM = 10;

  private static final Pattern UNSEEN = Pattern.compile("[\\p{Z}\\p{Cc}\\p{Cf}]");

  /** What the LP format forbids, and the two that Clp's reader refuses. */
  private static final Pattern NOT_LP = Pattern.compile("[^\\w!\"#$%&(),.;?@`'{}~]");

  public final List<String> names = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastSuffix = new HashMap<>();

  public SafeNames(
      List<String> originals, UnaryOperator<String> mend, String noun, Consumer<String> warnings) {
    for (String name : originals) {
      String mended = mend.apply(name);
      names.add(mended);
      if (mended.equals(name)) {
        taken.add(name);
      }
    }
    List<String> examples = new ArrayList<>();
    int changed = 0;
    for (int k = 0; k < names.size(); k++) {
      if (names.get(k).equals(originals.get(k))) {
        continue;
      }
      names.set(k, fresh(names.get(k)));
      if (changed++ < 3) {
        examples.add(LineReader.quote(originals.get(k)) + " to " + LineReader.quote(names.get(k)));
      }
    }
    if (changed > 0) {
      String what = changed + " " + noun + (changed == 1 ? "" : "s");
      String list = String.join(", ", examples) + (changed > 3 ? ", ..." : "");
      warnings.accept("renamed " + what + " that the format cannot hold: " + list);
    }
  }

  public String get(int index) {
    return names.get(index);
  }

  /** A name like the given one that is not in use. */
  public String fresh(String wanted) {
    String stem = wanted.substring(0, Math.min(wanted.length(), LONGEST - SUFFIX_ROOM));
    String name = stem;
    while (!taken.add(name)) {
      name = stem + "_" + lastSuffix.merge(stem, 2, (last, first) -> last + 1);
    }
    return name;
  }

  public static String forMps(String name) {
    String mended = UNSEEN.matcher(Ascii.truncate(name, LONGEST, "")).replaceAll("_");
    boolean special = name.startsWith("$") || name.equals("*") || name.equalsIgnoreCase("'MARKER'");
    return (special ? "_" : "") + mended;
  }

  public static String forLp(String name) {
    String cut = Ascii.truncate(name, LONGEST, "").replace('[', '(').replace(']', ')');
    String mended = NOT_LP.matcher(cut).replaceAll("_");
    boolean badStart =
        "0123456789.,;(%".indexOf(mended.charAt(0)) >= 0 || LpKeywords.isReserved(mended);
    return (badStart ? "_" : "")
        + mended
        + (mended.endsWith(";") || mended.endsWith(",") ? "_" : "");
  }

  /** A model's own name, fit for one line. */
  public static String title(String name) {
    return name.isBlank() ? "" : forMps(Splitter.on("  ").split(name.strip()).iterator().next());
  }
}
