package org.pivotlab.io.internal.mps;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.internal.ModelDraft;
import org.pivotlab.io.internal.file.LineReader;

/**
 * Picks out the first of a section's RHS, RANGES or BOUNDS sets. A line with no set name continues
 * the set before. Another set is an alternative, so it must give some row or column a second value.
 */
final class FirstSet {
  private final String section;
  private final LineReader lines;
  private final ModelDraft draft;
  private final BitSet given = new BitSet();

  /** The sets that are no alternative so far, each with its first line. */
  private final Map<String, Long> doubtful = new LinkedHashMap<>();

  private final Set<String> seen = new HashSet<>();
  private @Nullable String first;
  private String current = "";

  FirstSet(String section, LineReader lines, ModelDraft draft) {
    this.section = section;
    this.lines = lines;
    this.draft = draft;
  }

  /** Whether an entry for the row or column of this index counts. */
  boolean accepts(String name, int index) {
    first = first == null ? name : first;
    current = name.isEmpty() ? current : name;
    if (current.equals(first)) {
      given.set(index);
      return true;
    }
    if (seen.add(current)) {
      doubtful.put(current, lines.number);
      draft.warn(
          "the "
              + section
              + " set "
              + LineReader.quote(name)
              + " is ignored: only the first set counts");
    }
    if (given.get(index)) {
      doubtful.remove(current);
    }
    return false;
  }

  void finish() throws FileFormatException {
    if (!doubtful.isEmpty()) {
      Map.Entry<String, Long> set = doubtful.entrySet().iterator().next();
      throw draft.errorAt(
          set.getValue(),
          "only the first "
              + section
              + " set counts, and "
              + LineReader.quote(set.getKey())
              + " looks like a part of it; give it the name of the first, or delete it");
    }
  }
}
