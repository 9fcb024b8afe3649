package org.pivotlab.io.internal.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Sense;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.text.Decimals;
import org.pivotlab.io.internal.SafeNames;

/**
 * Writes the part of the LP format that every reader takes. GLPK has no ranged rows and no
 * objective constant, so these become two rows and a fixed variable, with a comment by which our
 * reader undoes it.
 */
public final class LpWriter {
  private static final int LINE_WIDTH = 100;

  private final LinearProgram model;
  private final Writer out;
  private final SafeNames rows;
  private final SafeNames columns;
  private final String one;
  private int width;

  public LpWriter(LinearProgram model, Writer out, Consumer<String> warnings) {
    this.model = model;
    this.out = out;
    rows = new SafeNames(model.rowNames(), SafeNames::forLp, "row", warnings);
    columns = new SafeNames(model.columnNames(), SafeNames::forLp, "column", warnings);
    one = columns.fresh("objective_constant");
  }

  public void write() throws IOException {
    if (!model.name().isBlank()) {
      line("\\ Problem name: " + SafeNames.title(model.name()));
    }
    Set<String> names = new HashSet<>(columns.names);
    for (String name : columns.names) {
      if (!StrayVariables.likelyMeaning(name, names::contains).isEmpty()) {
        line(LpKeywords.VARIABLES_NOTE + name);
      }
    }
    boolean hasConstant = model.objectiveConstant() != 0;
    if (hasConstant) {
      line(LpKeywords.CONSTANT_NOTE);
    }
    line(model.sense() == Sense.MAXIMIZE ? "Maximize" : "Minimize");
    word(rows.fresh("obj") + ":");
    // Every column is listed, since a reader numbers them as they first appear.
    for (int j = 0; j < model.columnCount(); j++) {
      term(model.cost(j), columns.get(j));
    }
    if (hasConstant) {
      term(model.objectiveConstant(), one);
    }
    line("");
    line("Subject To");
    DMatrixSparseCSC byRow = Problem.of(model).matrix().transposed();
    for (int i = 0; i < model.rowCount(); i++) {
      writeRow(byRow, i);
    }
    line("Bounds");
    for (int j = 0; j < model.columnCount(); j++) {
      writeBounds(columns.get(j), model.columnLower(j), model.columnUpper(j));
    }
    if (hasConstant) {
      writeBounds(one, 1, 1);
    }
    if (IntStream.range(0, model.columnCount()).anyMatch(model::isInteger)) {
      line("Generals");
      for (int j = 0; j < model.columnCount(); j++) {
        if (model.isInteger(j)) {
          line(" " + columns.get(j));
        }
      }
    }
    line("End");
  }

  private void writeRow(DMatrixSparseCSC byRow, int i) throws IOException {
    double lower = model.rowLower(i);
    double upper = model.rowUpper(i);
    if (lower == upper) {
      writeRow(byRow, i, rows.get(i), "= " + Decimals.text(lower));
    } else if (lower == NEGATIVE_INFINITY) {
      writeRow(
          byRow,
          i,
          rows.get(i),
          upper == POSITIVE_INFINITY ? ">= -1e30" : "<= " + Decimals.text(upper));
    } else {
      writeRow(byRow, i, rows.get(i), ">= " + Decimals.text(lower));
      if (upper < POSITIVE_INFINITY) {
        line(LpKeywords.RANGE_NOTE);
        writeRow(byRow, i, rows.fresh(rows.get(i) + "_up"), "<= " + Decimals.text(upper));
      }
    }
  }

  private void writeRow(DMatrixSparseCSC byRow, int i, String name, String bound)
      throws IOException {
    word(name + ":");
    for (int p = byRow.col_idx[i]; p < byRow.col_idx[i + 1]; p++) {
      term(byRow.nz_values[p], columns.get(byRow.nz_rows[p]));
    }
    if (byRow.col_idx[i] == byRow.col_idx[i + 1]) {
      word(model.columnCount() > 0 ? "0 " + columns.get(0) : "0");
    }
    line(" " + bound);
  }

  private void writeBounds(String name, double lower, double upper) throws IOException {
    if (lower == upper) {
      line(" " + name + " = " + Decimals.text(lower));
    } else if (upper < POSITIVE_INFINITY) {
      line(
          " "
              + (lower == NEGATIVE_INFINITY ? "-inf" : Decimals.text(lower))
              + " <= "
              + name
              + " <= "
              + Decimals.text(upper));
    } else if (lower != 0) {
      line(" " + name + (lower == NEGATIVE_INFINITY ? " free" : " >= " + Decimals.text(lower)));
    }
  }

  private void term(double coefficient, String name) throws IOException {
    double size = Math.abs(coefficient);
    word((coefficient < 0 ? "- " : "+ ") + (size == 1 ? "" : Decimals.text(size) + " ") + name);
  }

  private void word(String text) throws IOException {
    if (width > 0 && width + text.length() >= LINE_WIDTH) {
      line("");
    }
    out.write(" " + text);
    width += 1 + text.length();
  }

  private void line(String rest) throws IOException {
    out.write(rest + "\n");
    width = 0;
  }
}
