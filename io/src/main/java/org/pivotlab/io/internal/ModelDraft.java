package org.pivotlab.io.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Longs;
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
  private static final String WRONG_INFINITY =
      "a lower bound cannot be +infinity, nor an upper one -infinity; 1e20, and 1e30 or more, count as infinite";

  public final NameTable columns = new NameTable();

  /** The columns that are in neither the objective nor a row. */
  public final BitSet unused = new BitSet();

  /** By column, the line to blame for it. */
  private long[] columnLines = {};

  private final List<String> warnings = new ArrayList<>();
  public final BitSet integers = new BitSet();
  public final BitSet lowerGiven = new BitSet();
  public final BitSet upperGiven = new BitSet();
  public final MatrixEdits entries = new MatrixEdits();
  public String name = "";
  public String objectiveName = "";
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

  /**
   * The last number's line and, if it was large, its text. The LP reader is a token ahead of it.
   */
  private long boundLine;

  private String boundText = "";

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
    columnLines = Longs.ensureCapacity(columnLines, column + 1, column);
    columnLines[column] = lines.number;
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

  /** Sets a column's lower bound (side 1, as in {@code >=}), its upper one (-1) or both (0). */
  public void boundColumn(int column, int side, Numeral bound) throws FileFormatException {
    double value = requireSide(side, LargeBounds.meaning(bound.value()));
    if (side >= 0) {
      note(Place.LOWER, column, bound);
      lower[column] = value;
      lowerGiven.set(column);
    }
    if (side <= 0) {
      note(Place.UPPER, column, bound);
      upper[column] = value;
      columnLines[column] = value < 0 ? boundLine() : columnLines[column];
      upperGiven.set(column);
    }
  }

  /** Likewise. Whether a large bound is meant shows only once the row's entries are known. */
  public void boundRow(int row, int side, Numeral bound) throws FileFormatException {
    if (LargeBounds.isLarge(requireSide(side, bound.value()))) {
      largeBoundLines.put(row, boundLine());
    }
    rowLower[row] = side >= 0 ? note(row, Place.LOWER, bound) + 0.0 : rowLower[row];
    rowUpper[row] = side <= 0 ? note(row, Place.UPPER, bound) + 0.0 : rowUpper[row];
  }

  private double requireSide(int side, double bound) throws FileFormatException {
    if (!Double.isFinite(bound) && !(side * bound < 0)) {
      throw errorAt(boundLine(), WRONG_INFINITY + boundText);
    }
    return bound;
  }

  public void noteNumber(double size, int place) {
    boundLine = lines.number;
    boundText = size < LinearProgram.INFINITE_BOUND ? boundText : ": " + lines.excerpt(place);
  }

  private long boundLine() {
    return boundLine > 0 ? boundLine : lines.number;
  }

  public FileFormatException errorOf(int column, String cause) {
    return errorAt(columnLines[column], LineReader.quote(columns.names.get(column)) + " " + cause);
  }

  public FileFormatException errorAt(long line, String cause) {
    return new FileFormatException(lines.name, line, cause);
  }

  /** Only for what cannot change the answer that the file means. */
  public void warn(String what) {
    warnAt(lines.number, what);
  }

  private void warnAt(long line, String what) {
    if (warnings.size() <= MOST_WARNINGS) {
      String told = warnings.size() < MOST_WARNINGS ? what : "further warnings are not shown";
      warnings.add(lines.name + ": line " + line + ": " + told);
    }
  }

  /** The model keeps the list of names. */
  public LinearProgram build(List<String> rowNames, Consumer<String> listener)
      throws FileFormatException {
    UnusedColumns.refuseMisspelt(this);
    unused.stream()
        .forEach(
            j ->
                warnAt(
                    columnLines[j],
                    LineReader.quote(columns.names.get(j))
                        + " is in neither the objective nor a row"));
    int n = columns.size();
    double[] minimized = Arrays.stream(cost, 0, n).map(each -> sense.sign() * each + 0.0).toArray();
    DMatrixSparseCSC matrix =
        entries.applyTo(
            new DMatrixSparseCSC(0, 0),
            IntStream.range(0, rowCount).toArray(),
            IntStream.range(0, n).toArray(),
            rowCount,
            n);
    Problem problem =
        new Problem(
            new ConstraintMatrix(matrix),
            minimized,
            Arrays.copyOf(lower, n),
            Arrays.copyOf(upper, n),
            Arrays.copyOf(rowLower, rowCount),
            Arrays.copyOf(rowUpper, rowCount));
    List<Long> wrong = new ArrayList<>();
    LargeBounds.resolve(
        matrix,
        problem.rowLower,
        problem.rowUpper,
        (row, bound) -> wrong.add(largeBoundLines.getOrDefault(row, 0L)));
    if (!wrong.isEmpty()) {
      throw errorAt(wrong.get(0), WRONG_INFINITY);
    }
    warnings.forEach(listener);
    return new ArrayModel(
            name,
            objectiveName,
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
}
