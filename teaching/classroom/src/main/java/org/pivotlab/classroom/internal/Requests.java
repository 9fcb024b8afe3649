package org.pivotlab.classroom.internal;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.explain.Tutor;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.TextbookModels;

/** Reads the model in each of the page's requests, and gives the {@link Tutor}'s answer in JSON. */
public final class Requests {
  private static final int MOST_CHARACTERS = 5000;

  private final Tutor tutor = new Tutor();

  /** The tutor keeps its work for as long as it is given the same model. */
  private @Nullable Typed last;

  private record Typed(String text, LinearProgram model, List<String> warnings) {}

  /** The request is each key followed by its value. */
  public String answer(String[] request) {
    Map<String, String> fields = new HashMap<>();
    for (int k = 0; k + 1 < request.length; k += 2) {
      fields.put(request[k], request[k + 1]);
    }
    try {
      return Json.of(answer(key -> fields.getOrDefault(key, "")));
    } catch (FileFormatException | IllegalArgumentException e) {
      return Json.of(Map.of("error", sentence(String.valueOf(e.getMessage()))));
    }
  }

  private Map<String, Object> answer(UnaryOperator<String> field) throws FileFormatException {
    if (field.apply("action").equals("exercise")) {
      return Map.of("model", Tutor.exercise(field));
    }
    String text = field.apply("model");
    checkArgument(
        text.length() <= MOST_CHARACTERS,
        "the text is longer than the page's limit of %s characters",
        MOST_CHARACTERS);
    if (field.apply("action").equals("migrate")) {
      return Map.of("model", TextbookModels.migrated(text));
    }
    Typed typed = last != null && last.text.equals(text) ? last : read(text);
    last = typed;
    Map<String, Object> answer = new HashMap<>(tutor.answer(typed.model, field));
    answer.put("warnings", typed.warnings);
    return answer;
  }

  private static Typed read(String text) throws FileFormatException {
    List<String> warnings = new ArrayList<>();
    LinearProgram model = TextbookModels.read(text, warnings::add);
    // Links hold such models, and the page has no options.
    if (model.integerCount() > 0) {
      warnings.add("whole numbers are not enforced: this is the LP relaxation");
    }
    return new Typed(text, model.relaxation(), warnings.stream().map(Requests::sentence).toList());
  }

  /** A message begins with the name of its file, and the page has none. */
  private static String sentence(String message) {
    String text = message.startsWith(": ") ? message.substring(2) : message;
    return Ascii.toUpperCase(text.substring(0, 1)) + text.substring(1) + ".";
  }
}
