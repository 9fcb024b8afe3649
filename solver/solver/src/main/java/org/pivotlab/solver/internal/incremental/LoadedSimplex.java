package org.pivotlab.solver.internal.incremental;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import com.google.common.primitives.ImmutableDoubleArray;
import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.internal.model.ConstraintMatrix;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.engine.internal.context.Numbering;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.engine.internal.incremental.IncrementalSimplex;
import org.pivotlab.solver.TableauLine;

/**
 * An {@link IncrementalSimplex} with the numbering that ties it to an {@link EditableModel}. It has
 * spare rows and columns for those that are added, and is loaded afresh when they run out.
 */
final class LoadedSimplex implements Numbering {
  /** Spare lines slow each pass over the variables, and loading costs many passes. */
  private static final int LINES_PER_SPARE = 8;

  private static final int LEAST_SPARE = 16;

  final IncrementalSimplex simplex;
  private final EditableModel model;
  private final int columnRoom;
  private final int rowRoom;
  private int columnsUsed;
  private int rowsUsed;

  LoadedSimplex(
      EditableModel model,
      boolean rowsGrow,
      boolean columnsGrow,
      boolean scaled,
      Function<Side, StrategySet> strategies,
      SolveContext context) {
    this.model = model;
    columnsUsed = model.columns.size();
    rowsUsed = model.rows.size();
    columnRoom = withSpare(columnsUsed, columnsGrow);
    rowRoom = withSpare(rowsUsed, rowsGrow);
    context.requireRoom(rowRoom, columnRoom);
    context.numbering = this;
    model.columns.forEach(column -> column.variable = column.index);
    model.rows.forEach(row -> row.variable = columnRoom + row.index);
    simplex =
        new IncrementalSimplex(
            padded(model.snapshot().problem()),
            scaled,
            padded(j -> model.line(j).status),
            strategies,
            context);
  }

  private static int withSpare(int used, boolean grows) {
    return used + (grows ? LEAST_SPARE + used / LINES_PER_SPARE : 0);
  }

  private Problem padded(Problem problem) {
    DMatrixSparseCSC used = problem.matrix().columns();
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(rowRoom, columnRoom, 0);
    matrix.nz_rows = used.nz_rows;
    matrix.nz_values = used.nz_values;
    matrix.nz_length = used.nz_length;
    Arrays.setAll(matrix.col_idx, j -> used.col_idx[Math.min(j, columnsUsed)]);
    return new Problem(
        new ConstraintMatrix(matrix),
        Arrays.copyOf(problem.cost, columnRoom),
        Arrays.copyOf(problem.columnLower, columnRoom),
        Arrays.copyOf(problem.columnUpper, columnRoom),
        paddedRows(problem.rowLower, NEGATIVE_INFINITY),
        paddedRows(problem.rowUpper, POSITIVE_INFINITY));
  }

  private double[] paddedRows(double[] bounds, double none) {
    double[] all = Arrays.copyOf(bounds, rowRoom);
    Arrays.fill(all, bounds.length, rowRoom, none);
    return all;
  }

  private BasisStatus[] padded(IntFunction<BasisStatus> statuses) {
    BasisStatus[] all = new BasisStatus[columnRoom + rowRoom];
    Arrays.fill(all, 0, columnRoom, BasisStatus.AT_LOWER);
    Arrays.fill(all, columnRoom, all.length, BasisStatus.BASIC);
    for (int j = 0; j < model.variableCount(); j++) {
      all[model.line(j).variable] = statuses.apply(j);
    }
    return all;
  }

  /** Gives a new line a spare place. Returns false if there is none. */
  boolean hasRoom(boolean forRow) {
    return forRow ? rowsUsed < rowRoom : columnsUsed < columnRoom;
  }

  /** Gives a new line a spare place. */
  void add(RowOrColumn line, List<? extends RowOrColumn> others, double[] entries) {
    line.variable = line instanceof RowOrColumn.Row ? columnRoom + rowsUsed++ : columnsUsed++;
    int[] variables = new int[entries.length];
    Arrays.setAll(variables, k -> others.get(k).variable);
    simplex.fill(line.variable, variables, entries);
  }

  /** Whether removed lines outnumber the others, so that loading afresh pays. */
  boolean isMostlyRemoved() {
    return rowsUsed > 2 * model.rows.size() + LEAST_SPARE
        || columnsUsed > 2 * model.columns.size() + LEAST_SPARE;
  }

  void setEntry(RowOrColumn.Row row, RowOrColumn.Column column, double entry) {
    simplex.setEntry(row.variable - columnRoom, column.variable, entry);
  }

  void setStatuses(IntFunction<BasisStatus> statuses) {
    simplex.setStatuses(padded(statuses));
  }

  /** They need not form a basis. */
  BasisStatus[] statuses() {
    return ownPart(simplex.statuses());
  }

  private BasisStatus[] ownPart(BasisStatus[] all) {
    BasisStatus[] own = new BasisStatus[model.variableCount()];
    Arrays.setAll(own, j -> all[model.line(j).variable]);
    return own;
  }

  /** A removed line that found no pivot leaves the count out. A factorisation mends the rest. */
  private BasisStatus[] completed(BasisStatus[] own) {
    int surplus = Collections.frequency(Arrays.asList(own), BasisStatus.BASIC) - model.rows.size();
    for (int j = own.length - 1; surplus < 0; j--) {
      surplus += own[j] == BasisStatus.BASIC ? 0 : 1;
      own[j] = BasisStatus.BASIC;
    }
    for (int j = 0; surplus > 0; j++) {
      if (own[j] == BasisStatus.BASIC) {
        own[j] = model.line(j).restingStatus(false);
        surplus--;
      }
    }
    return own;
  }

  /** The last solve's claim, in the model's numbering. */
  Answer answer() {
    Answer all = simplex.answer();
    return new Answer(
        all.status,
        completed(ownPart(all.statuses)),
        ofColumns(all.values),
        model.rows.stream()
            .mapToDouble(row -> all.multipliers[row.variable - columnRoom])
            .toArray(),
        all.ray.length == 0 ? all.ray : ofColumns(all.ray));
  }

  private double[] ofColumns(double[] all) {
    return model.columns.stream().mapToDouble(column -> all[column.variable]).toArray();
  }

  /** A row or a column of the dictionary, without the lines that were removed. */
  TableauLine tableauLine(RowOrColumn line) {
    SortedMap<Integer, Double> entries = new TreeMap<>();
    simplex.dictionaryLine(
        line.variable, (variable, entry) -> entries.put(originalIndex(variable, false), entry));
    entries.remove(NONE);
    return new TableauLine(
        ImmutableIntArray.copyOf(entries.keySet()), ImmutableDoubleArray.copyOf(entries.values()));
  }

  /** Lines keep their order, so a binary search finds a variable's. */
  @Override
  public int originalIndex(int variable, boolean isArtificial) {
    int low = 0;
    for (int high = model.variableCount() - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (model.line(middle).variable < variable) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < model.variableCount() && model.line(low).variable == variable
        ? low + (isArtificial ? model.variableCount() : 0)
        : NONE;
  }

  @Override
  public String name(int index) {
    return index == NONE
        ? ""
        : (index < model.variableCount() ? "" : "artificial ")
            + model.line(index % model.variableCount()).name;
  }
}
