package org.pivotlab.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.pivotlab.core.LinearProgram;

/** Reading, writing and comparing models in memory. */
final class Models {
  private Models() {}

  static LinearProgram read(byte[] bytes) throws IOException {
    return ModelFiles.read(new ByteArrayInputStream(bytes), "model", warning -> {});
  }

  static LinearProgram read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  static String write(LinearProgram model, ModelFormat format) throws IOException {
    StringWriter out = new StringWriter();
    ModelFiles.write(model, format, out, warning -> {});
    return out.toString();
  }

  /** Every number of a model, in order. */
  static List<Double> numbers(LinearProgram model) {
    List<Double> numbers =
        new ArrayList<>(List.of((double) model.sense().sign(), model.objectiveConstant()));
    for (int j = 0; j < model.columnCount(); j++) {
      Collections.addAll(
          numbers,
          model.cost(j),
          model.columnLower(j),
          model.columnUpper(j),
          model.isInteger(j) ? 1.0 : 0.0);
    }
    for (int i = 0; i < model.rowCount(); i++) {
      Collections.addAll(numbers, model.rowLower(i), model.rowUpper(i));
      for (int j = 0; j < model.columnCount(); j++) {
        numbers.add(model.coefficient(i, j));
      }
    }
    return numbers;
  }
}
