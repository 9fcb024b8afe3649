package org.pivotlab.io.internal.mps;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Sense;
import org.pivotlab.core.internal.model.LargeBounds;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.text.Decimals;
import org.pivotlab.io.internal.SafeNames;

/**
 * Writes MPS that reads as free format, and as fixed too where the names and numbers fit its
 * columns.
 */
public final class MpsWriter {
  /** Stands for no bound on a row, since an extra N row would be dropped on reading. */
  private static final String INFINITE = "1e30";

  private final LinearProgram model;
  private final Writer out;
  private final SafeNames rows;
  private final SafeNames columns;
  private final String objective;

  /**
   * A range cannot cross, so a row with crossed bounds is written as two; this names the second.
   */
  private final Map<Integer, String> upperHalves = new TreeMap<>();

  private @Nullable String pendingHeader;

  public MpsWriter(LinearProgram model, Writer out, Consumer<String> warnings) {
    this.model = model;
    this.out = out;
    rows = new SafeNames(model.rowNames(), SafeNames::forMps, "row", warnings);
    columns = new SafeNames(model.columnNames(), SafeNames::forMps, "column", warnings);
    objective = rows.fresh("obj");
    for (int i = 0; i < model.rowCount(); i++) {
      if (model.rowLower(i) > model.rowUpper(i)
          || LargeBounds.isLarge(model.rowUpper(i) - model.rowLower(i))) {
        upperHalves.put(i, rows.fresh(rows.get(i) + "_up"));
      }
    }
    if (!upperHalves.isEmpty()) {
      warnings.accept(
          "wrote " + upperHalves.size() + " rows as two each, since RANGES cannot hold them");
    }
  }

  public void write() throws IOException {
    out.write(
        nameLine(model.name(), Iterables.concat(rows.names, columns.names, upperHalves.values())));
    if (model.sense() == Sense.MAXIMIZE) {
      out.write("OBJSENSE\n    MAX\n");
    }
    out.write("ROWS\n");
    line("N", objective, "", "");
    for (int i = 0; i < model.rowCount(); i++) {
      line(type(i), rows.get(i), "", "");
    }
    for (String name : upperHalves.values()) {
      line("L", name, "", "");
    }
    writeColumns();
    writeRightHandSides();
    writeRanges();
    writeBounds();
    out.write("ENDATA\n");
  }

  /** Clp needs to be told that names may be longer than eight characters, after a title. */
  static String nameLine(String title, Iterable<String> names) {
    boolean free = Iterables.any(names, name -> name.getBytes(UTF_8).length > 8);
    String shown = title.isBlank() && free ? "model" : SafeNames.title(title);
    return ("NAME          " + shown + (free ? " FREE" : "")).strip() + "\n";
  }

  private String type(int row) {
    if (model.rowLower(row) == model.rowUpper(row)) {
      return "E";
    }
    return model.rowLower(row) == NEGATIVE_INFINITY ? "L" : "G";
  }

  private void writeColumns() throws IOException {
    out.write("COLUMNS\n");
    DMatrixSparseCSC matrix = Problem.of(model).matrix().columns();
    for (int j = 0; j < model.columnCount(); j++) {
      if (model.isInteger(j) && (j == 0 || !model.isInteger(j - 1))) {
        marker("'INTORG'");
      }
      if (model.cost(j) != 0 || matrix.col_idx[j] == matrix.col_idx[j + 1]) {
        line("", columns.get(j), objective, number(model.cost(j)));
      }
      for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
        line("", columns.get(j), rows.get(matrix.nz_rows[p]), number(matrix.nz_values[p]));
        String upperHalf = upperHalves.get(matrix.nz_rows[p]);
        if (upperHalf != null) {
          line("", columns.get(j), upperHalf, number(matrix.nz_values[p]));
        }
      }
      if (model.isInteger(j) && (j + 1 == model.columnCount() || !model.isInteger(j + 1))) {
        marker("'INTEND'");
      }
    }
  }

  private void marker(String kind) throws IOException {
    out.write("    MARKER    'MARKER'                 " + kind + "\n");
  }

  private void writeRightHandSides() throws IOException {
    out.write("RHS\n");
    if (model.objectiveConstant() != 0) {
      line("", "RHS", objective, number(-model.objectiveConstant()));
    }
    for (int i = 0; i < model.rowCount(); i++) {
      double value = type(i).equals("L") ? model.rowUpper(i) : model.rowLower(i);
      if (value != 0) {
        line("", "RHS", rows.get(i), Double.isFinite(value) ? number(value) : INFINITE);
      }
    }
    for (Map.Entry<Integer, String> half : upperHalves.entrySet()) {
      line("", "RHS", half.getValue(), number(model.rowUpper(half.getKey())));
    }
  }

  private void writeRanges() throws IOException {
    pendingHeader = "RANGES\n";
    for (int i = 0; i < model.rowCount(); i++) {
      if (type(i).equals("G")
          && model.rowUpper(i) < POSITIVE_INFINITY
          && !upperHalves.containsKey(i)) {
        // The reader adds the decimals exactly, so their exact difference brings both bounds back.
        BigDecimal range =
            Decimals.shortest(model.rowUpper(i))
                .subtract(Decimals.shortest(model.rowLower(i)))
                .stripTrailingZeros();
        BigDecimal rounded = Decimals.shortest(range.doubleValue());
        boolean isEnough = MpsRows.plus(model.rowLower(i), rounded) == model.rowUpper(i);
        line("", "RANGE", rows.get(i), Decimals.text(isEnough ? rounded : range));
      }
    }
  }

  private void writeBounds() throws IOException {
    pendingHeader = "BOUNDS\n";
    for (int j = 0; j < model.columnCount(); j++) {
      double lower = model.columnLower(j);
      double upper = model.columnUpper(j);
      String name = columns.get(j);
      if (lower == upper) {
        line("FX", "BOUND", name, number(lower));
      } else if (lower == NEGATIVE_INFINITY && upper == POSITIVE_INFINITY) {
        line("FR", "BOUND", name, "");
      } else {
        if (lower == NEGATIVE_INFINITY) {
          line("MI", "BOUND", name, "");
        } else if (lower != 0 || upper < 0) {
          line("LO", "BOUND", name, number(lower));
        }
        if (upper < POSITIVE_INFINITY) {
          line("UP", "BOUND", name, number(upper));
        } else if (model.isInteger(j)) {
          line("PL", "BOUND", name, "");
        }
      }
    }
  }

  /** Drops the zero before the point where that makes a number fit its twelve columns. */
  private static String number(double value) {
    String text = Decimals.text(value);
    return text.length() == 13 ? text.replaceFirst("^(-?)0\\.", "$1.") : text;
  }

  private void line(String type, String first, String second, String number) throws IOException {
    if (pendingHeader != null) {
      out.write(pendingHeader);
      pendingHeader = null;
    }
    out.write(format(type, first, second, number));
  }

  static String format(String type, String first, String second, String number) {
    String names = Strings.padEnd(first, 8, ' ') + "  " + Strings.padEnd(second, 8, ' ');
    return (" " + Strings.padEnd(type, 3, ' ') + names + "  " + number).stripTrailing() + "\n";
  }
}
