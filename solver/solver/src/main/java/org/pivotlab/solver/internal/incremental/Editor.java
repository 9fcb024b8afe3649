package org.pivotlab.solver.internal.incremental;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkElementIndex;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.model.LargeBounds;
import org.pivotlab.core.internal.model.Statuses;

/**
 * Checks each edit, and then makes it in the model and in the simplex that is loaded, if one is. It
 * also holds the basis.
 */
public final class Editor {
  final EditableModel model;
  @Nullable LoadedSimplex loaded;
  boolean hasBasis;

  /** Whether lines were added once there was a basis, so that more will be. */
  boolean rowsGrow;

  boolean columnsGrow;

  /** Rises with each edit of the model or the basis. */
  long version;

  public Editor(LinearProgram first) {
    model = new EditableModel(first);
  }

  public int rowCount() {
    return model.rows.size();
  }

  public int columnCount() {
    return model.columns.size();
  }

  public LinearProgram snapshot() {
    return model.snapshot();
  }

  public RowOrColumn.Row row(int index) {
    return model.rows.get(checkElementIndex(index, rowCount(), "row"));
  }

  public RowOrColumn.Column column(int index) {
    return model.columns.get(checkElementIndex(index, columnCount(), "column"));
  }

  public void setColumnBounds(int index, double lower, double upper) {
    RowOrColumn column = column(index);
    checkBounds(lower, upper, 0);
    setBounds(column, LargeBounds.meaning(lower), LargeBounds.meaning(upper));
  }

  public void setRowBounds(int index, double lower, double upper) {
    RowOrColumn.Row row = row(index);
    checkBounds(lower, upper, row.largest);
    setBounds(row, lower, upper);
  }

  private void setBounds(RowOrColumn line, double lower, double upper) {
    version++;
    model.setBounds(line, lower, upper);
    loadBounds(line);
  }

  private void loadBounds(RowOrColumn line) {
    if (loaded != null) {
      loaded.simplex.setBounds(
          line.variable, line.effective(line.lower), line.effective(line.upper));
    }
  }

  public void setCost(int index, double cost) {
    RowOrColumn.Column column = column(index);
    checkFinite(cost, "a cost");
    version++;
    model.setCost(column, cost);
    if (loaded != null) {
      loaded.simplex.setCost(column.variable, model.first.sense().sign() * cost + 0.0);
    }
  }

  public void setEntry(int rowIndex, int columnIndex, double entry) {
    RowOrColumn.Row row = row(rowIndex);
    RowOrColumn.Column column = column(columnIndex);
    checkFinite(entry, "an entry");
    version++;
    model.setEntry(row, column, entry);
    if (loaded != null) {
      loaded.setEntry(row, column, entry);
    }
    reloadLargeBounds(row);
  }

  /** A new entry may show that such a bound is meant. */
  private void reloadLargeBounds(RowOrColumn.Row row) {
    if (LargeBounds.isLarge(row.lower) || LargeBounds.isLarge(row.upper)) {
      loadBounds(row);
    }
  }

  public int addColumn(double cost, double lower, double upper, int[] rows, double[] entries) {
    checkFinite(cost, "a cost");
    checkBounds(lower, upper, 0);
    List<RowOrColumn.Row> others = withNonzeros(model.rows, rows, entries, "row");
    double[] nonzeros = nonzeros(entries);
    columnsGrow |= hasBasis;
    makeRoom(false);
    RowOrColumn.Column column = model.addColumn();
    for (int k = 0; k < nonzeros.length; k++) {
      model.insert(others.get(k), column, nonzeros[k]);
    }
    if (loaded != null) {
      loaded.add(column, others, nonzeros);
    }
    setColumnBounds(column.index, lower, upper);
    setCost(column.index, cost);
    others.forEach(this::reloadLargeBounds);
    return column.index;
  }

  public int addRow(double lower, double upper, int[] columns, double[] entries) {
    List<RowOrColumn.Column> others = withNonzeros(model.columns, columns, entries, "column");
    double[] nonzeros = nonzeros(entries);
    checkBounds(lower, upper, Arrays.stream(nonzeros).map(Math::abs).max().orElse(0));
    rowsGrow |= hasBasis;
    makeRoom(true);
    RowOrColumn.Row row = model.addRow();
    for (int k = 0; k < nonzeros.length; k++) {
      model.insert(row, others.get(k), nonzeros[k]);
    }
    if (loaded != null) {
      loaded.add(row, others, nonzeros);
    }
    setBounds(row, lower, upper);
    return row.index;
  }

  private void makeRoom(boolean forRow) {
    if (loaded != null && !loaded.hasRoom(forRow)) {
      unload();
    }
  }

  public void remove(boolean ofRows, int[] indices) {
    List<? extends RowOrColumn> all = ofRows ? model.rows : model.columns;
    checkIndices(indices, all.size(), ofRows ? "row" : "column");
    version++;
    for (int k = 0; loaded != null && k < indices.length; k++) {
      loaded.simplex.remove(all.get(indices[k]).variable);
    }
    if (indices.length > 0) {
      model.remove(all, indices);
    }
    if (loaded != null && loaded.isMostlyRemoved()) {
      unload();
    }
  }

  public Basis basis() {
    return Statuses.toBasis(model.shape(), statuses());
  }

  BasisStatus[] statuses() {
    if (loaded != null) {
      return loaded.statuses();
    }
    BasisStatus[] statuses = new BasisStatus[model.variableCount()];
    Arrays.setAll(statuses, j -> model.line(j).fittedStatus());
    return statuses;
  }

  public void setBasis(Basis basis) {
    BasisStatus[] statuses = Statuses.of(basis.carriedTo(model.shape()));
    version++;
    setStatuses(j -> statuses[j]);
    hasBasis = true;
  }

  public void clearBasis() {
    version++;
    setStatuses(j -> j < columnCount() ? BasisStatus.AT_LOWER : BasisStatus.BASIC);
    hasBasis = false;
  }

  void setStatuses(IntFunction<BasisStatus> statuses) {
    if (loaded != null) {
      loaded.setStatuses(statuses);
      return;
    }
    for (int j = 0; j < model.variableCount(); j++) {
      model.line(j).status = statuses.apply(j);
    }
  }

  /**
   * Keeps only the basis of the simplex. The next solve loads the model again, with a new scaling.
   */
  void unload() {
    BasisStatus[] statuses = statuses();
    loaded = null;
    setStatuses(j -> statuses[j]);
  }

  private static <L extends RowOrColumn> List<L> withNonzeros(
      List<L> all, int[] indices, double[] entries, String noun) {
    checkArgument(
        indices.length == entries.length,
        "there are %s %ss for %s entries",
        indices.length,
        noun,
        entries.length);
    checkIndices(indices, all.size(), noun);
    List<L> lines = new ArrayList<>(indices.length);
    for (int k = 0; k < indices.length; k++) {
      checkFinite(entries[k], "an entry");
      if (entries[k] != 0) {
        lines.add(all.get(indices[k]));
      }
    }
    return lines;
  }

  private static double[] nonzeros(double[] entries) {
    return Arrays.stream(entries).filter(entry -> entry != 0).toArray();
  }

  private static void checkIndices(int[] indices, int size, String noun) {
    int[] sorted = indices.clone();
    Arrays.sort(sorted);
    for (int k = 0; k < sorted.length; k++) {
      checkElementIndex(sorted[k], size, noun);
      checkArgument(k == 0 || sorted[k] != sorted[k - 1], "%s %s is listed twice", noun, sorted[k]);
    }
  }

  private static void checkFinite(double number, String what) {
    if (!Double.isFinite(number)) {
      throw new IllegalArgumentException(what + " cannot be " + number);
    }
  }

  /** With no entry to show that they are meant, large bounds are infinite. */
  private static void checkBounds(double lower, double upper, double largestEntry) {
    if (!(lower < POSITIVE_INFINITY && upper > NEGATIVE_INFINITY)
        || (lower > 0 && !LargeBounds.isMeant(lower, largestEntry))
        || (upper < 0 && !LargeBounds.isMeant(upper, largestEntry))) {
      throw new IllegalArgumentException("the bounds cannot be " + lower + " and " + upper);
    }
  }
}
