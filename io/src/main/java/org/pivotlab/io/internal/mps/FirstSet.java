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

  /** The sets that are no alternative so far, each with its refusal. */
  private final Map<String, FileFormatException> doubtful = new LinkedHashMap<>();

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
      String rule = "only the first " + section + " set counts";
      doubtful.put(current, lines.error(rule + "; give this line its name, or delete it"));
      draft.warn("the set " + LineReader.quote(name) + " is ignored: " + rule);
    }
    if (given.get(index)) {
      doubtful.remove(current);
    }
    return false;
  }

  void finish() throws FileFormatException {
    if (!doubtful.isEmpty()) {
      throw doubtful.values().iterator().next();
    }
  }
}
