package org.pivotlab.io.internal.mps;

import org.jspecify.annotations.Nullable;
import org.pivotlab.io.internal.ModelDraft;
import org.pivotlab.io.internal.file.LineReader;

/**
 * Picks out the first of a section's RHS, RANGES or BOUNDS sets. A line with no set name continues
 * the set before.
 */
final class FirstSet {
  private final String section;
  private final ModelDraft draft;
  private @Nullable String first;
  private String current = "";

  FirstSet(String section, ModelDraft draft) {
    this.section = section;
    this.draft = draft;
  }

  boolean accepts(String name) {
    if (first == null) {
      first = name;
      current = name;
    }
    if (!name.isEmpty() && !name.equals(current)) {
      current = name;
      if (!name.equals(first)) {
        draft.warn(
            "the "
                + section
                + " set "
                + LineReader.quote(name)
                + " is ignored: only the first set counts");
      }
    }
    return current.equals(first);
  }
}
