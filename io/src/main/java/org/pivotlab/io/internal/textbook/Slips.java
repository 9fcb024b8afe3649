package org.pivotlab.io.internal.textbook;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.pivotlab.io.FileFormatException;

/** Refuses a text whose variables, taken together, show that it was not read as it was meant. */
final class Slips {
  private final Tokens tokens;
  private final Expressions expressions;
  private final BoardModel model;
  private final Map<String, List<Token>> uses;
  private final Set<String> unsigned;

  Slips(Tokens tokens, Expressions expressions, BoardModel model) {
    this.tokens = tokens;
    this.expressions = expressions;
    this.model = model;
    uses = expressions.uses;
    unsigned = new LinkedHashSet<>(model.withoutSign(uses.keySet()));
  }

  void refuse() throws FileFormatException {
    Map<String, String> spellings = new HashMap<>();
    for (Map.Entry<String, List<Token>> use : uses.entrySet()) {
      String name = use.getKey();
      String other = spellings.put(name.toLowerCase(Locale.ROOT), name);
      String slip =
          other != null
                  && (unsigned.contains(name)
                      || unsigned.contains(other)
                      || use.getValue().size() == 1)
              ? name
                  + " and "
                  + other
                  + " differ only in their capitals; if they are two variables, give the sign of each"
              : slipOf(name, use.getValue().size());
      if (!slip.isEmpty()) {
        throw tokens.error(use.getValue().get(0), slip);
      }
      if (model.free.contains(name) && model.nonNegative.contains(name)) {
        throw tokens.error(
            use.getValue().get(use.getValue().size() - 1),
            name + " is said to be both free and non-negative; leave it out of one statement");
      }
    }
    if (!unsigned.isEmpty() && !AssumedSigns.areHarmless(model, unsigned)) {
      throw tokens.error(
          requireNonNull(uses.get(unsigned.iterator().next())).get(0),
          "whether the constraints can be met may rest on the signs that are not given; write '>= 0' or 'free' for "
              + Ascii.truncate(String.join(", ", unsigned), 200, "..."));
    }
  }

  private String slipOf(String name, int count) {
    String stem = SignStatement.stemOfIndexed(name);
    if (!stem.equals(name) && expressions.families.containsKey(stem)) {
      return name
          + " can stand for the numbered variables only in a list of signs or limits, after those variables";
    }
    if (!expressions.leading.contains(name) && !model.isSigned(name)) {
      return "expected the end of the line, or a number; put a unit in brackets, and give a variable its sign";
    }
    if (count > 1 || model.objective.terms.containsKey(name)) {
      return "";
    }
    for (int cut = 1; cut < Math.min(name.length(), 10); cut++) {
      if (uses.containsKey(name.substring(0, cut)) && uses.containsKey(name.substring(cut))) {
        return "this looks like a product of two variables, which is not linear; if it is a variable, give its sign";
      }
    }
    // A lone use of a name is a misspelling if it lacks the sign that others have, or has one that
    // others lack.
    boolean isOdd =
        model.isSigned(name)
            ? !unsigned.isEmpty()
            : !model.nonNegative.isEmpty() && !model.objective.terms.isEmpty();
    return isOdd
        ? name + " stands nowhere else; if it is not misspelt, give the sign of each variable"
        : "";
  }
}
