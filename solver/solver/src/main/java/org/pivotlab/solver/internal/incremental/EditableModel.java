package org.pivotlab.solver.internal.incremental;

import static com.google.common.collect.ImmutableList.toImmutableList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.model.ArrayModel;
import org.pivotlab.core.internal.model.ConstraintMatrix;
import org.pivotlab.core.internal.model.MatrixEdits;
import org.pivotlab.core.internal.model.Names;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.WrittenNumbers;
import org.pivotlab.proof.internal.Spread;

/**
 * The user's numbers, in a form in which an edit costs what it changes. The caller has checked each
 * edit.
 */
final class EditableModel {
  final List<RowOrColumn.Row> rows = new ArrayList<>();
  final List<RowOrColumn.Column> columns = new ArrayList<>();
  final ArrayModel first;

  /** The last snapshot. Its names and its matrix serve again for as long as they hold. */
  private ArrayModel last;

  private boolean numbersChanged;
  private boolean matrixChanged;
  private boolean reshaped;
  private int crossed;
  private int namesMade;
  private long entries;

  /** Of the numbers in the last snapshot, and of all since. */
  Spread spread = new Spread();

  EditableModel(LinearProgram model) {
    first = ArrayModel.of(model);
    for (int i = 0; i < model.rowCount(); i++) {
      rows.add(new RowOrColumn.Row(model.rowNames().get(i), i, i));
      setBounds(rows.get(i), model.rowLower(i), model.rowUpper(i));
    }
    DMatrixSparseCSC matrix = first.problem().matrix().columns();
    for (int j = 0; j < model.columnCount(); j++) {
      RowOrColumn.Column column = new RowOrColumn.Column(model.columnNames().get(j), j, j);
      columns.add(column);
      setBounds(column, model.columnLower(j), model.columnUpper(j));
      setCost(column, model.cost(j));
      for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
        insert(rows.get(matrix.nz_rows[p]), column, matrix.nz_values[p]);
      }
    }
    last = first;
    numbersChanged = false;
    matrixChanged = false;
  }

  /** The columns, then the rows. */
  RowOrColumn line(int variable) {
    return variable < columns.size() ? columns.get(variable) : rows.get(variable - columns.size());
  }

  int variableCount() {
    return columns.size() + rows.size();
  }

  /** At least the number of entries. */
  long entryCount() {
    return entries;
  }

  boolean hasCrossedBounds() {
    return crossed > 0;
  }

  void setBounds(RowOrColumn line, double lower, double upper) {
    crossed += (lower > upper ? 1 : 0) - (line.lower > line.upper ? 1 : 0);
    line.lower = lower + 0.0;
    line.upper = upper + 0.0;
    note(line.effective(lower));
    note(line.effective(upper));
  }

  void setCost(RowOrColumn.Column column, double cost) {
    column.cost = cost;
    note(cost);
  }

  void setEntry(RowOrColumn.Row row, RowOrColumn.Column column, double entry) {
    entries -= column.length;
    column.set(row, entry);
    entries += column.length;
    note(entry);
    matrixChanged = true;
  }

  /** An entry where there is none yet. */
  void insert(RowOrColumn.Row row, RowOrColumn.Column column, double entry) {
    entries -= column.length;
    column.append(row, entry);
    entries += column.length;
    note(entry);
    matrixChanged = true;
  }

  private void note(double number) {
    numbersChanged = true;
    spread.note(number);
  }

  RowOrColumn.Row addRow() {
    reshaped = true;
    rows.add(new RowOrColumn.Row(newName("r", first.rows()), -1, rows.size()));
    return rows.get(rows.size() - 1);
  }

  RowOrColumn.Column addColumn() {
    reshaped = true;
    columns.add(new RowOrColumn.Column(newName("x", first.columns()), -1, columns.size()));
    return columns.get(columns.size() - 1);
  }

  /** No name is made twice, so a saved basis never takes a new line for a removed one. */
  private String newName(String prefix, Names taken) {
    String name;
    do {
      name = prefix + ++namesMade;
    } while (taken.find(name) >= 0);
    return name;
  }

  /** Removes some of the {@link #rows} or of the {@link #columns}. */
  void remove(List<? extends RowOrColumn> all, int[] indices) {
    for (int index : indices) {
      setBounds(all.get(index), 0, 0);
      all.get(index).index = -1;
      reshaped = true;
    }
    all.removeIf(line -> line.index < 0);
    for (int k = 0; k < all.size(); k++) {
      all.get(k).index = k;
    }
  }

  /** A model with the present names, whose numbers may be old. */
  ArrayModel shape() {
    return reshaped ? snapshot() : last;
  }

  ArrayModel snapshot() {
    if (!numbersChanged && !reshaped) {
      return last;
    }
    spread = new Spread();
    int sign = first.sense().sign();
    Problem problem =
        new Problem(
            matrixChanged || reshaped ? matrix() : last.problem().matrix(),
            numbers(columns, column -> sign * column.cost + 0.0),
            numbers(columns, column -> column.lower),
            numbers(columns, column -> column.upper),
            numbers(rows, row -> row.effective(row.lower)),
            numbers(rows, row -> row.effective(row.upper)));
    DMatrixSparseCSC matrix = problem.matrix().columns();
    for (int p = 0; p < matrix.nz_length; p++) {
      note(matrix.nz_values[p]);
    }

    last =
        new ArrayModel(
            first.name(),
            first.objectiveName(),
            first.sense(),
            first.objectiveConstant(),
            problem,
            reshaped ? names(rows) : last.rows(),
            reshaped ? names(columns) : last.columns(),
            new BitSet(),
            first.lineage(),
            WrittenNumbers.NONE);
    if (first.written().any()) {
      last =
          last.with(
              first
                  .written()
                  .renumbered(
                      places(rows, first.rowCount()), places(columns, first.columnCount())));
    }
    numbersChanged = false;
    matrixChanged = false;
    reshaped = false;
    return last;
  }

  private <L extends RowOrColumn> double[] numbers(List<L> lines, ToDoubleFunction<L> number) {
    double[] numbers = new double[lines.size()];
    for (int k = 0; k < numbers.length; k++) {
      numbers[k] = number.applyAsDouble(lines.get(k));
      note(numbers[k]);
    }
    return numbers;
  }

  private ConstraintMatrix matrix() {
    MatrixEdits edits = new MatrixEdits();
    for (RowOrColumn.Column column : columns) {
      for (int k = 0; k < column.length; k++) {
        if (column.rows[k].index >= 0) {
          edits.add(column.rows[k].index, column.index, column.entries[k]);
        }
      }
    }
    return new ConstraintMatrix(
        edits.applyTo(
            new DMatrixSparseCSC(0, 0),
            IntStream.range(0, rows.size()).toArray(),
            IntStream.range(0, columns.size()).toArray(),
            rows.size(),
            columns.size()));
  }

  private static Names names(List<? extends RowOrColumn> lines) {
    return new Names(lines.stream().map(line -> line.name).collect(toImmutableList()));
  }

  private static int[] places(List<? extends RowOrColumn> lines, int originals) {
    int[] places = new int[originals];
    Arrays.fill(places, -1);
    lines.stream()
        .filter(line -> line.original >= 0)
        .forEach(line -> places[line.original] = line.index);
    return places;
  }
}
