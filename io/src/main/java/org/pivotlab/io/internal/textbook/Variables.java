package org.pivotlab.io.internal.textbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.internal.textbook.Text.Word;

/** The variables that a text has named so far, and where. */
final class Variables {
  /** By name, each place where it stands. */
  final Map<String, List<Word>> uses = new LinkedHashMap<>();

  /** Those that stand anywhere but on a right-hand side. */
  final Set<String> leading = new HashSet<>();

  /** By stem, the numbered ones. */
  final Map<String, List<String>> families = new HashMap<>();

  /** By stem, the place of a statement about the whole family so far. The empty stem is for all. */
  final Map<String, Integer> closed = new HashMap<>();

  /** How many variables the indices and dots of lists have ranged over. */
  long listWork;

  void use(Text text, Word word, boolean isLeading) throws FileFormatException {
    String stem = BoardModel.stem(word.name());
    Integer earlier = closed.getOrDefault(stem, closed.get(""));
    if (!has(word) && earlier != null) {
      throw text.error(
          earlier, "this may be meant for " + word.name() + " too, which comes later; put it last");
    }
    if (!has(word) && !stem.equals(word.name())) {
      families.computeIfAbsent(stem, unused -> new ArrayList<>()).add(word.name());
    }
    uses.computeIfAbsent(word.name(), unused -> new ArrayList<>()).add(word);
    if (isLeading) {
      leading.add(word.name());
    }
  }

  boolean has(Word word) {
    return uses.containsKey(word.name());
  }

  /** Whether a name such as {@code x}, {@code xi} or {@code x_j} stands for numbered variables. */
  boolean isIndexed(Word word) {
    return !has(word) && families.containsKey(withoutIndices(word.name()));
  }

  static String withoutIndices(String name) {
    return name.replaceFirst("(?<=.)_?(ij|i|j|k)$", "");
  }
}
