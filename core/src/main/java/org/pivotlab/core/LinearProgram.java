package org.pivotlab.core;

import static com.google.common.base.Preconditions.checkElementIndex;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.internal.model.ArrayModel;
import org.pivotlab.core.internal.model.EqualitySplit;
import org.pivotlab.core.internal.model.Place;

/**
 * An immutable model: optimise {@code c'x + constant} subject to {@code rowLower <= Ax <= rowUpper}
 * and {@code columnLower <= x <= columnUpper}. Not for users to implement.
 *
 * <p>Rows and columns are numbered from 0. A missing bound is an infinite one.
 */
public interface LinearProgram {
  /**
   * A bound of this magnitude, or of 1e30 or more, is infinite, as in the file formats. A row keeps
   * such a bound if its own entries are so large that the bound is plainly meant.
   */
  double INFINITE_BOUND = 1e20;

  /** Starts an empty model. */
  static LinearProgramBuilder builder() {
    return new LinearProgramBuilder(ArrayModel.empty());
  }

  /**
   * Makes a model from a dense or sparse EJML matrix and arrays, all of which are copied. Columns
   * are named {@code x1, x2, ...} and rows {@code r1, r2, ...}.
   */
  static LinearProgram of(
      Sense sense,
      double[] costs,
      DMatrix matrix,
      double[] rowLower,
      double[] rowUpper,
      double[] columnLower,
      double[] columnUpper) {
    LinearProgramBuilder builder = builder();
    List<Variable> variables = builder.variables(columnLower, columnUpper);
    builder.constraints(matrix, variables, rowLower, rowUpper);
    (sense == Sense.MINIMIZE ? builder.minimize() : builder.maximize()).add(costs, variables);
    return builder.build();
  }

  /**
   * Starts a model derived from this one. While only bounds and costs change, the two share their
   * matrix, and warm starts share its scaling. An earlier builder's handles go on changing that
   * builder, so take this one's with {@link LinearProgramBuilder#own(Variable)}.
   */
  default LinearProgramBuilder toBuilder() {
    return new LinearProgramBuilder(ArrayModel.of(this));
  }

  /**
   * This model with each equality row split in two: {@code <=} in its place, and {@code >=} after
   * all the rows, under the same name with {@code .ge} appended.
   */
  default LinearProgram withEqualitiesSplit() {
    return EqualitySplit.apply(this);
  }

  /** This model without its integer marks. A solver refuses a model that has any. */
  LinearProgram relaxation();

  /** The number of columns that are marked as integer. */
  int integerCount();

  /** The model's name; may be empty. */
  String name();

  /** The objective's name; may be empty. */
  String objectiveName();

  /** Whether the objective is minimised or maximised. */
  Sense sense();

  /** The constant term of the objective. */
  double objectiveConstant();

  /** The number of constraints. */
  int rowCount();

  /** The number of variables, logicals not counted. */
  int columnCount();

  /** The number of nonzero coefficients in the constraints. */
  int nonzeroCount();

  /** The rows' names, in order. */
  ImmutableList<String> rowNames();

  /** The columns' names, in order. */
  ImmutableList<String> columnNames();

  /** The index of the named row; an unknown name is an {@link IllegalArgumentException}. */
  int rowIndex(String name);

  /** The index of the named column; an unknown name is an {@link IllegalArgumentException}. */
  int columnIndex(String name);

  /** A column's objective coefficient, in the user's sense. */
  double cost(int column);

  /** A column's lower bound. */
  double columnLower(int column);

  /** A column's upper bound. */
  double columnUpper(int column);

  /** A row's lower bound. */
  double rowLower(int row);

  /** A row's upper bound. */
  double rowUpper(int row);

  /** Whether the column is marked integer. */
  boolean isInteger(int column);

  /** One entry of the constraint matrix. */
  double coefficient(int row, int column);

  /** A copy of the constraint matrix, with sorted indices and no stored zeros. */
  DMatrixSparseCSC matrix();

  /**
   * A cost as it was written. The exact numbers are the doubles read as decimals, so that 0.1 is
   * 1/10, except that a file's long numbers and fractions keep their value. Verdicts hold for
   * these.
   */
  default Rational exactCost(int column) {
    return exact(Place.OBJECTIVE, checkElementIndex(column, columnCount())).orElseThrow();
  }

  /** The objective's constant as it was written. */
  default Rational exactObjectiveConstant() {
    return exact(Place.OBJECTIVE, Place.OBJECTIVE).orElseThrow();
  }

  /** An entry as it was written. */
  default Rational exactCoefficient(int row, int column) {
    return exact(checkElementIndex(row, rowCount()), checkElementIndex(column, columnCount()))
        .orElseThrow();
  }

  /** A column's lower bound as it was written, if it has one. */
  default Optional<Rational> exactColumnLower(int column) {
    return exact(Place.LOWER, column);
  }

  /** A column's upper bound as it was written, if it has one. */
  default Optional<Rational> exactColumnUpper(int column) {
    return exact(Place.UPPER, column);
  }

  /** A row's lower bound as it was written, if it has one. */
  default Optional<Rational> exactRowLower(int row) {
    return exact(checkElementIndex(row, rowCount()), Place.LOWER);
  }

  /** A row's upper bound as it was written, if it has one. */
  default Optional<Rational> exactRowUpper(int row) {
    return exact(checkElementIndex(row, rowCount()), Place.UPPER);
  }

  private Optional<Rational> exact(int row, int column) {
    return ArrayModel.of(this).exact(row, column);
  }
}
