package org.pivotlab.io.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Rational;
import org.pivotlab.core.Sense;
import org.pivotlab.core.internal.model.ArrayModel;
import org.pivotlab.core.internal.model.ConstraintMatrix;
import org.pivotlab.core.internal.model.LargeBounds;
import org.pivotlab.core.internal.model.Lineage;
import org.pivotlab.core.internal.model.MatrixEdits;
import org.pivotlab.core.internal.model.Names;
import org.pivotlab.core.internal.model.Place;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.WrittenNumbers;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.internal.file.Limits;
import org.pivotlab.io.internal.file.LineReader;

/** The model that a reader has gathered so far, held to the {@link Limits}. */
public final class ModelDraft {
  private static final int MOST_WARNINGS = 20;

  private static final String WRONG_LOWER =
      "a lower bound cannot be +infinity (1e20, or 1e30 or more)";
  private static final String WRONG_UPPER =
      "an upper bound cannot be -infinity (-1e20, or -1e30 or less)";

  public final NameTable columns = new NameTable();
  public final UnusedColumns unused = new UnusedColumns();
  private final List<String> warnings = new ArrayList<>();
  public final BitSet integers = new BitSet();
  public final BitSet lowerGiven = new BitSet();
  public final BitSet upperGiven = new BitSet();
  public final MatrixEdits entries = new MatrixEdits();
  public String name = "";
  public Sense sense = Sense.MINIMIZE;
  public double constant;
  public double[] cost = {};
  public double[] lower = {};
  public double[] upper = {};
  public double[] rowLower = {};
  public double[] rowUpper = {};
  public int rowCount;
  private final LineReader lines;
  private final Map<Place, Rational> written = new LinkedHashMap<>();

  /** By row, where it was given a bound that may stand for infinity. */
  private final Map<Integer, Long> largeBoundLines = new HashMap<>();

  private long infinityLine;
  private String infinityText = "";

  public ModelDraft(LineReader lines) {
    this.lines = lines;
  }

  /** Adds a column that is non-negative and has no cost. */
  public int addColumn(char[] text, int from, int stop) throws FileFormatException {
    requireRoom(columns.size(), stop - from, "columns");
    if (!lines.isAscii && new String(text, from, stop - from).contains("\ufffd")) {
      throw lines.errorAt(from, "a name has a character that is unknown in this encoding");
    }
    int column = columns.add(text, from, stop);
    cost = Doubles.ensureCapacity(cost, column + 1, column);
    lower = Doubles.ensureCapacity(lower, column + 1, column);
    upper = Doubles.ensureCapacity(upper, column + 1, column);
    upper[column] = POSITIVE_INFINITY;
    return column;
  }

  /** Adds a row with no bounds. */
  public int addRow(int nameLength) throws FileFormatException {
    requireRoom(rowCount, nameLength, "rows");
    rowLower = Doubles.ensureCapacity(rowLower, rowCount + 1, rowCount);
    rowUpper = Doubles.ensureCapacity(rowUpper, rowCount + 1, rowCount);
    rowLower[rowCount] = NEGATIVE_INFINITY;
    rowUpper[rowCount] = POSITIVE_INFINITY;
    return rowCount++;
  }

  public void requireRoom(int count, int nameLength, String what) throws FileFormatException {
    if (count >= Limits.ROWS_OR_COLUMNS) {
      throw lines.error(
          "the model has more than the limit of " + Limits.ROWS_OR_COLUMNS + " " + what);
    }
    if (nameLength > Limits.NAME_CHARACTERS) {
      throw lines.error(
          "a name is longer than the limit of " + Limits.NAME_CHARACTERS + " characters");
    }
  }

  public void addEntry(int row, int column, double value) throws FileFormatException {
    if (entries.size() >= Limits.NONZEROS) {
      throw lines.error("the model has more than the limit of " + Limits.NONZEROS + " nonzeros");
    }
    entries.add(row, column, value);
  }

  /** Keeps a number's exact value, if it has one of its own. Returns its double. */
  public double note(int row, int column, Numeral number) {
    if (number.written() != null) {
      written.put(new Place(row, column), number.written());
    } else if (!written.isEmpty()) {
      written.remove(new Place(row, column));
    }
    return number.value();
  }

  public void setLower(int column, Numeral bound) throws FileFormatException {
    lower[column] = asLower(note(Place.LOWER, column, bound));
    lowerGiven.set(column);
  }

  public void setUpper(int column, Numeral bound) throws FileFormatException {
    upper[column] = asUpper(note(Place.UPPER, column, bound));
    upperGiven.set(column);
  }

  public void setRowLower(int row, Numeral bound) throws FileFormatException {
    rowLower[row] =
        isLarge(row, note(row, Place.LOWER, bound)) ? bound.value() : asLower(bound.value());
  }

  public void setRowUpper(int row, Numeral bound) throws FileFormatException {
    rowUpper[row] =
        isLarge(row, note(row, Place.UPPER, bound)) ? bound.value() : asUpper(bound.value());
  }

  /** Whether such a bound is meant shows only once the row's entries are known. */
  private boolean isLarge(int row, double bound) {
    if (LargeBounds.isLarge(bound)) {
      largeBoundLines.put(row, infinityLine == 0 ? lines.number : infinityLine);
    }
    return LargeBounds.isLarge(bound);
  }

  private void resolveLargeBounds(Problem problem, List<String> rowNames)
      throws FileFormatException {
    List<FileFormatException> refusals = new ArrayList<>();
    LargeBounds.resolve(
        problem.matrix().columns(),
        problem.rowLower,
        problem.rowUpper,
        (row, bound) ->
            refusals.add(
                errorAt(
                    largeBoundLines.getOrDefault(row, 0L),
                    (bound > 0 ? WRONG_LOWER : WRONG_UPPER)
                        + ": row "
                        + LineReader.quote(rowNames.get(row)))));
    if (!refusals.isEmpty()) {
      throw refusals.get(0);
    }
  }

  private double asLower(double bound) throws FileFormatException {
    if (!(LargeBounds.meaning(bound) < POSITIVE_INFINITY)) {
      throw wrongInfinity(WRONG_LOWER);
    }
    return LargeBounds.meaning(bound);
  }

  private double asUpper(double bound) throws FileFormatException {
    if (!(LargeBounds.meaning(bound) > NEGATIVE_INFINITY)) {
      throw wrongInfinity(WRONG_UPPER);
    }
    return LargeBounds.meaning(bound);
  }

  /**
   * The LP reader is a token ahead, and so perhaps on a later line, when it finds a bound to be
   * wrong.
   */
  public void noteNumber(double magnitude, int place) {
    if (magnitude >= LinearProgram.INFINITE_BOUND) {
      infinityLine = lines.number;
      infinityText = lines.excerpt(place);
    }
  }

  private FileFormatException wrongInfinity(String cause) {
    return infinityLine == 0
        ? lines.error(cause)
        : errorAt(infinityLine, cause + ": " + infinityText);
  }

  public FileFormatException errorAt(long line, String cause) {
    return new FileFormatException(lines.name, line, cause);
  }

  /** Only for what cannot change the answer that the file means. */
  public void warn(String what) {
    warnAt(lines.number, what);
  }

  public void warnAt(long line, String what) {
    if (warnings.size() <= MOST_WARNINGS) {
      warnings.add(
          lines.name
              + ": "
              + (warnings.size() < MOST_WARNINGS
                  ? "line " + line + ": " + what
                  : "further warnings are not shown"));
    }
  }

  /** The model keeps the list of names. */
  public LinearProgram build(List<String> rowNames, Consumer<String> listener)
      throws FileFormatException {
    unused.refuseMisspelt(this);
    int n = columns.size();
    double[] minimized = new double[n];
    for (int j = 0; j < n; j++) {
      minimized[j] = sense.sign() * cost[j] + 0.0;
    }
    DMatrixSparseCSC matrix =
        entries.applyTo(new DMatrixSparseCSC(0, 0), identity(rowCount), identity(n), rowCount, n);
    Problem problem =
        new Problem(
            new ConstraintMatrix(matrix),
            minimized,
            Arrays.copyOf(lower, n),
            Arrays.copyOf(upper, n),
            Arrays.copyOf(rowLower, rowCount),
            Arrays.copyOf(rowUpper, rowCount));
    resolveLargeBounds(problem, rowNames);
    warnings.forEach(listener);
    return new ArrayModel(
            name,
            sense,
            constant + 0.0,
            problem,
            new Names(rowNames),
            new Names(columns.names.trimmed()),
            integers,
            new Lineage(),
            WrittenNumbers.NONE)
        .with(new WrittenNumbers(ImmutableMap.copyOf(written)));
  }

  private static int[] identity(int size) {
    return IntStream.range(0, size).toArray();
  }
}
