package org.pivotlab.io.internal.textbook;

import static java.util.Objects.requireNonNull;
import static org.pivotlab.io.internal.textbook.Text.rule;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.internal.textbook.Text.Word;

/** Refuses a text whose statements, taken together, show that it was not read as it was meant. */
final class Slips {
  private static final Pattern STRICT = rule("(?<![=-])[<>](?! =)");
  private static final Pattern DEFINITION = rule("NAME = [^\\n,;]*\\p{L}");

  /** The words of labels and remarks that could also be factors. */
  final List<Word> doubtfulWords = new ArrayList<>();

  /** Null if there is no objective. */
  @Nullable String objectiveName;

  boolean hasEnd;
  private final Text text;
  private final Variables variables;
  private final BoardModel model;

  Slips(Text text, Variables variables, BoardModel model) {
    this.text = text;
    this.variables = variables;
    this.model = model;
  }

  void refuse(Set<String> unsigned) throws FileFormatException {
    for (Word word : doubtfulWords) {
      refuse(
          variables.has(word),
          word,
          "this could be a remark or a factor; write * before a factor, and # before a remark");
    }
    Matcher strict = STRICT.matcher(text.plain);
    if (objectiveName == null && strict.find()) {
      throw text.error(
          strict.start(),
          "a linear program has no strict inequality; write " + strict.group() + "=");
    }
    Map<String, String> spellings = new HashMap<>();
    for (List<Word> uses : variables.uses.values()) {
      Word first = uses.get(0);
      String name = first.name();
      boolean isLone = uses.size() == 1 && !model.objective.terms.containsKey(name);
      text.at = first.at();
      refuse(
          objectiveName == null && spellings.isEmpty() && isLone && text.sees(DEFINITION),
          first,
          "this looks like an objective; write max or min before it, or give the sign of @");
      String other = spellings.put(name.toLowerCase(Locale.ROOT), name);
      refuse(
          other != null
              && (unsigned.contains(name) || unsigned.contains(other) || uses.size() == 1),
          first,
          "@ and "
              + other
              + " differ only in their capitals; if they are two variables, give the sign of each");
      refuse(
          name.equals(objectiveName)
              && !model.objective.terms.containsKey(name)
              && !(model.isSigned(name) && isLone),
          first,
          "@ is the objective's name, and no variable; write its sum here");
      refuse(
          hasEnd && !model.isSigned(name) && model.mayBeNegative(name),
          first,
          "LINDO keeps @ non-negative, and the books do not; give its sign, or write '@ free'");
      refuse(
          model.free.contains(name) && model.nonNegative.contains(name),
          uses.get(uses.size() - 1),
          "@ is said to be both free and non-negative; leave it out of one statement");
      String stem = Variables.withoutIndices(name);
      refuse(
          !stem.equals(name) && variables.families.containsKey(stem),
          first,
          "@ can stand for the numbered variables only in a list of signs or limits, after those variables");
      refuse(
          !variables.leading.contains(name) && !model.isSigned(name),
          first,
          "expected the end of the line, or a number; put a unit in brackets, and give a variable its sign");
      refuse(
          uses.size() == 1 && isProduct(name),
          first,
          "this looks like a product of two variables, which is not linear; if it is a variable, give its sign");
      // A lone use of a name is a misspelling if it lacks the sign that others have, or has one
      // that others lack.
      boolean isOdd =
          model.isSigned(name)
              ? !unsigned.isEmpty()
              : !model.nonNegative.isEmpty() && objectiveName != null;
      refuse(
          isLone && isOdd,
          first,
          "@ stands nowhere else; if it is not misspelt, give the sign of each variable");
    }
    if (!unsigned.isEmpty()) {
      refuse(
          !AssumedSigns.areHarmless(model, unsigned),
          requireNonNull(variables.uses.get(unsigned.iterator().next())).get(0),
          "whether the constraints can be met may rest on the signs that are not given; write '>= 0' or 'free' for "
              + Ascii.truncate(String.join(", ", unsigned), 200, "..."));
    }
  }

  /** An @ in the cause stands for the word. */
  private void refuse(boolean isSlip, Word word, String cause) throws FileFormatException {
    if (isSlip) {
      throw text.error(word.at(), cause.replace("@", word.name()));
    }
  }

  private boolean isProduct(String name) {
    return IntStream.range(1, Math.min(name.length(), 10))
        .anyMatch(
            cut ->
                variables.uses.containsKey(name.substring(0, cut))
                    && variables.uses.containsKey(name.substring(cut)));
  }
}
