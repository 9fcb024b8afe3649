package org.pivotlab.explain.internal;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Sense;

/** The model as a table: objective, rows and bounds. */
final class Statement {
  private Statement() {}

  static List<List<Cell>> of(LinearProgram model) {
    List<List<Cell>> table = new ArrayList<>();
    table.add(
        row(
            model,
            "model",
            j -> Cell.of(model.columnNames().get(j)),
            Cell.of("at least"),
            Cell.of("at most")));
    String constant =
        model.objectiveConstant() == 0
            ? ""
            : " (constant " + Fractions.text(Fractions.of(model.objectiveConstant())) + ")";
    table.add(
        row(
            model,
            (model.sense() == Sense.MAXIMIZE ? "maximise z" : "minimise z") + constant,
            j -> number(model.cost(j)),
            Cell.of(""),
            Cell.of("")));
    IntStream.range(0, model.rowCount())
        .forEach(
            i ->
                table.add(
                    row(
                        model,
                        model.rowNames().get(i),
                        j -> number(model.coefficient(i, j)),
                        number(model.rowLower(i)),
                        number(model.rowUpper(i)))));
    table.add(row(model, "at least", j -> number(model.columnLower(j)), Cell.of(""), Cell.of("")));
    if (IntStream.range(0, model.columnCount())
        .anyMatch(j -> Double.isFinite(model.columnUpper(j)))) {
      table.add(row(model, "at most", j -> number(model.columnUpper(j)), Cell.of(""), Cell.of("")));
    }
    return table;
  }

  private static Cell number(double value) {
    return Double.isFinite(value) ? Cell.of(Fractions.of(value)) : Cell.of("");
  }

  private static List<Cell> row(
      LinearProgram model, String label, IntFunction<Cell> entry, Cell lower, Cell upper) {
    return Streams.concat(
            Stream.of(Cell.of(label)),
            IntStream.range(0, model.columnCount()).mapToObj(entry),
            Stream.of(lower, upper))
        .toList();
  }
}
