package org.pivotlab.classroom.internal;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;

/**
 * Writes maps, lists, strings, whole numbers and truth values. A JSON library would need
 * reflection, which the page lacks.
 */
final class Json {
  private Json() {}

  static String of(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> of(entry.getKey()) + ":" + of(entry.getValue()))
          .collect(joining(",", "{", "}"));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Json::of).collect(joining(",", "[", "]"));
    }
    if (!(value instanceof String text)) {
      return value.toString();
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c < ' ' || c == '"' || c == '\\') {
        quoted
            .append("\\u00")
            .append(Character.forDigit(c / 16, 16))
            .append(Character.forDigit(c % 16, 16));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
