package org.pivotlab.core.internal.model;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkElementIndex;

import com.google.common.collect.ImmutableList;
import java.util.BitSet;
import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Rational;
import org.pivotlab.core.Sense;

/**
 * The one implementation of {@link LinearProgram}.
 *
 * @param problem the numbers, with the costs negated if the user maximises
 * @param lineage its place among the models derived from one another
 */
public record ArrayModel(
    String name,
    String objectiveName,
    Sense sense,
    double objectiveConstant,
    Problem problem,
    Names rows,
    Names columns,
    BitSet integers,
    Lineage lineage,
    WrittenNumbers written)
    implements LinearProgram {

  /** This model with those of some written numbers whose doubles it has. */
  public ArrayModel with(WrittenNumbers numbers) {
    return numbers.any()
        ? new ArrayModel(
            name,
            objectiveName,
            sense,
            objectiveConstant,
            problem,
            rows,
            columns,
            integers,
            lineage,
            numbers.unchangedIn(this))
        : this;
  }

  /** Empty for an infinite bound. */
  public Optional<Rational> exact(int row, int column) {
    Place place = new Place(row, column);
    double value = place.valueIn(this);
    return Double.isInfinite(value)
        ? Optional.empty()
        : Optional.ofNullable(written.byPlace().get(place))
            .or(() -> Optional.of(Rational.of(value)));
  }

  public static ArrayModel of(LinearProgram model) {
    checkArgument(model instanceof ArrayModel, "models must come from LinearProgram.builder()");
    return (ArrayModel) model;
  }

  public static ArrayModel empty() {
    double[] none = {};
    Names noNames = new Names(ImmutableList.of());
    Problem problem =
        new Problem(new ConstraintMatrix(new DMatrixSparseCSC(0, 0)), none, none, none, none, none);
    return new ArrayModel(
        "",
        "",
        Sense.MINIMIZE,
        0,
        problem,
        noNames,
        noNames,
        new BitSet(),
        new Lineage(),
        WrittenNumbers.NONE);
  }

  @Override
  public LinearProgram relaxation() {
    return integers.isEmpty()
        ? this
        : new ArrayModel(
            name,
            objectiveName,
            sense,
            objectiveConstant,
            problem,
            rows,
            columns,
            new BitSet(),
            lineage,
            written);
  }

  @Override
  public int integerCount() {
    return integers.cardinality();
  }

  @Override
  public int rowCount() {
    return problem.rowCount();
  }

  @Override
  public int columnCount() {
    return problem.columnCount();
  }

  @Override
  public int nonzeroCount() {
    return problem.matrix().columns().nz_length;
  }

  @Override
  public ImmutableList<String> rowNames() {
    return rows.immutableList();
  }

  @Override
  public ImmutableList<String> columnNames() {
    return columns.immutableList();
  }

  @Override
  public int rowIndex(String rowName) {
    int index = rows.find(rowName);
    checkArgument(index >= 0, "the model has no row '%s'", rowName);
    return index;
  }

  @Override
  public int columnIndex(String columnName) {
    int index = columns.find(columnName);
    checkArgument(index >= 0, "the model has no column '%s'", columnName);
    return index;
  }

  @Override
  public double cost(int column) {
    return sense.sign() * problem.cost[column] + 0.0;
  }

  @Override
  public double columnLower(int column) {
    return problem.columnLower[column];
  }

  @Override
  public double columnUpper(int column) {
    return problem.columnUpper[column];
  }

  @Override
  public double rowLower(int row) {
    return problem.rowLower[row];
  }

  @Override
  public double rowUpper(int row) {
    return problem.rowUpper[row];
  }

  @Override
  public boolean isInteger(int column) {
    return integers.get(checkElementIndex(column, columnCount()));
  }

  @Override
  public double coefficient(int row, int column) {
    return problem.matrix().columns().get(row, column);
  }

  @Override
  public DMatrixSparseCSC matrix() {
    return problem.matrix().columns().copy();
  }

  @Override
  public String toString() {
    return "LinearProgram[" + name + ": " + rowCount() + " rows, " + columnCount() + " columns]";
  }
}
