package org.pivotlab.core;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;
import static com.google.common.base.Preconditions.checkState;
import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableTable;
import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparse;
import org.pivotlab.core.internal.model.ArrayModel;
import org.pivotlab.core.internal.model.ConstraintMatrix;
import org.pivotlab.core.internal.model.LargeBounds;
import org.pivotlab.core.internal.model.Lineage;
import org.pivotlab.core.internal.model.MatrixEdits;
import org.pivotlab.core.internal.model.Names;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.WrittenNumbers;

/**
 * Builds a {@link LinearProgram}, from nothing or from another. Not thread-safe.
 *
 * <p>A NaN, an infinite coefficient, a repeated name or another model's variable is an {@link
 * IllegalArgumentException}. Crossed bounds are allowed, and make the model infeasible. Indices
 * stay as they are until {@link #build}, whatever is removed.
 */
public final class LinearProgramBuilder {
  final Axis rows;
  final Axis columns;
  final MatrixEdits edits = new MatrixEdits();
  final BitSet integers;
  final Lineage lineage;
  double[] costs;
  double constant;
  private final ConstraintMatrix base;
  private final WrittenNumbers written;

  private String name;
  private String objectiveName;
  private Sense sense;

  LinearProgramBuilder(ArrayModel model) {
    Problem problem = model.problem();
    rows =
        new Axis(
            "constraint", bound -> bound + 0.0, model.rows(), problem.rowLower, problem.rowUpper);
    columns =
        new Axis(
            "variable",
            LargeBounds::meaning,
            model.columns(),
            problem.columnLower,
            problem.columnUpper);
    integers = (BitSet) model.integers().clone();
    lineage = model.lineage().newChild();
    costs = new double[model.columnCount()];
    Arrays.setAll(costs, model::cost);
    constant = model.objectiveConstant();
    base = problem.matrix();
    written = model.written();
    name = model.name();
    objectiveName = model.objectiveName();
    sense = model.sense();
  }

  /** Names the model. */
  public LinearProgramBuilder name(String name) {
    this.name = checkNotNull(name);
    return this;
  }

  /** Names the objective. */
  public LinearProgramBuilder objectiveName(String name) {
    objectiveName = checkNotNull(name);
    return this;
  }

  /**
   * Adds a variable. It has no bounds until it is given some, so write {@code atLeast(0)} where you
   * mean it.
   */
  public Variable variable(String name) {
    int index = columns.add(name);
    costs = Doubles.ensureCapacity(costs, index + 1, index);
    return new Variable(this, index);
  }

  /** Adds a variable with a made-up name, such as {@code x7}, and no bounds. */
  public Variable variable() {
    return variable(columns.newName("x"));
  }

  /** Adds so many variables with made-up names and the same bounds. */
  public ImmutableList<Variable> variables(int count, double lower, double upper) {
    checkArgument(count >= 0, "the number of variables cannot be negative");
    return IntStream.range(0, count)
        .mapToObj(k -> variable().between(lower, upper))
        .collect(toImmutableList());
  }

  /** Adds a variable with a made-up name for each pair of bounds. */
  public ImmutableList<Variable> variables(double[] lower, double[] upper) {
    checkArgument(
        lower.length == upper.length,
        "there are %s lower bounds for %s upper ones",
        lower.length,
        upper.length);
    return IntStream.range(0, lower.length)
        .mapToObj(k -> variable().between(lower[k], upper[k]))
        .collect(toImmutableList());
  }

  /** Adds a variable for each of your keys, named like {@code make(chair)}. */
  public <K> ImmutableMap<K, Variable> variables(
      String name, Iterable<K> keys, double lower, double upper) {
    return Maps.toMap(keys, key -> variable(name + "(" + key + ")").between(lower, upper));
  }

  /** Adds a variable for each pair of keys, named like {@code make(chair,3)}. */
  public <R, C> ImmutableTable<R, C, Variable> variables(
      String name, Iterable<R> rowKeys, Iterable<C> columnKeys, double lower, double upper) {
    ImmutableTable.Builder<R, C, Variable> table = ImmutableTable.builder();
    for (R row : rowKeys) {
      for (C column : columnKeys) {
        table.put(
            row, column, variable(name + "(" + row + "," + column + ")").between(lower, upper));
      }
    }
    return table.buildOrThrow();
  }

  /** Adds a constraint with a made-up name, such as {@code r7}, no terms and no bounds. */
  public Constraint constraint() {
    return constraint(rows.newName("r"));
  }

  /**
   * Adds a constraint with a made-up name for each row of a dense matrix, whose columns stand for
   * the given variables.
   */
  public ImmutableList<Constraint> constraints(
      double[][] matrix, List<Variable> variables, double[] lower, double[] upper) {
    Arrays.stream(matrix).forEach(row -> checkTerms(row, variables));
    return constraints(
        matrix.length == 0 ? new DMatrixRMaj(0, variables.size()) : new DMatrixRMaj(matrix),
        variables,
        lower,
        upper);
  }

  /** The same for a dense or sparse EJML matrix. */
  public ImmutableList<Constraint> constraints(
      DMatrix matrix, List<Variable> variables, double[] lower, double[] upper) {
    int count = matrix.getNumRows();
    checkArgument(
        lower.length == count && upper.length == count,
        "the bounds need one entry for each of the %s rows",
        count);
    checkArgument(
        matrix.getNumCols() == variables.size(),
        "there are %s columns for %s variables",
        matrix.getNumCols(),
        variables.size());
    ImmutableList<Constraint> added =
        IntStream.range(0, count)
            .mapToObj(i -> constraint().between(lower[i], upper[i]))
            .collect(toImmutableList());
    if (matrix instanceof DMatrixSparse sparse) {
      sparse
          .createCoordinateIterator()
          .forEachRemaining(
              entry -> added.get(entry.row).add(entry.value, variables.get(entry.col)));
    } else {
      for (int i = 0; i < count; i++) {
        for (int j = 0; j < variables.size(); j++) {
          added.get(i).add(matrix.unsafe_get(i, j), variables.get(j));
        }
      }
    }
    return added;
  }

  /** Adds a constraint with no terms and no bounds. */
  public Constraint constraint(String name) {
    return new Constraint(this, rows.add(name));
  }

  /** Makes the model a minimisation, which it is at first, and returns its objective. */
  public Objective minimize() {
    sense = Sense.MINIMIZE;
    return objective();
  }

  /** Makes the model a maximisation and returns its objective. */
  public Objective maximize() {
    sense = Sense.MAXIMIZE;
    return objective();
  }

  /** Makes the model the minimisation of an expression, in place of its objective so far. */
  public Objective minimize(Expression objective) {
    return minimize().clear().add(objective);
  }

  /** Likewise the maximisation. */
  public Objective maximize(Expression objective) {
    return maximize().clear().add(objective);
  }

  /** The objective, with its sense left as it is. */
  public Objective objective() {
    return new Objective(this);
  }

  /** The existing variable of this name. */
  public Variable getVariable(String name) {
    return new Variable(this, columns.require(name));
  }

  /** The existing variable of this column. */
  public Variable getVariable(int column) {
    return new Variable(this, columns.require(column));
  }

  /**
   * This builder's own handle on a variable of a model that it was derived from. The given handle
   * would change its own builder.
   */
  public Variable own(Variable variable) {
    return new Variable(this, columnOf(0, variable));
  }

  /** Likewise for a constraint. */
  public Constraint own(Constraint constraint) {
    checkArgument(
        constraint.builder.lineage.root() == lineage.root(),
        "constraint '%s' belongs to another model",
        constraint.name());
    return getConstraint(constraint.name());
  }

  /** The existing constraint of this name. */
  public Constraint getConstraint(String name) {
    return new Constraint(this, rows.require(name));
  }

  /** The existing constraint of this row. */
  public Constraint getConstraint(int row) {
    return new Constraint(this, rows.require(row));
  }

  /**
   * The model as it stands. The builder stays usable, and later changes do not reach this model.
   *
   * @throws IllegalStateException if a handle has changed an older builder since {@link
   *     LinearProgram#toBuilder}, and that builder has not made a model since: the change was meant
   *     for this one
   */
  public LinearProgram build() {
    checkState(
        !lineage.hasMissedEdit(),
        "a variable or a constraint of an older builder was changed after toBuilder(), and this model would lack that change; write builder.own(handle) to change this builder, or build the older one first");
    lineage.noteBuild();
    double[] minimized = columns.kept(costs);
    for (int j = 0; j < minimized.length; j++) {
      minimized[j] = sense.sign() * minimized[j] + 0.0;
    }
    Names rowNames = rows.keptNames();
    ConstraintMatrix matrix = base;
    BitSet keptIntegers = (BitSet) integers.clone();
    if (edits.size() > 0 || rows.isReshaped() || columns.isReshaped()) {
      int[] newRow = rows.renumbering();
      int[] newColumn = columns.renumbering();
      matrix =
          new ConstraintMatrix(
              edits.applyTo(
                  base.columns(), newRow, newColumn, rowNames.list().size(), minimized.length));

      keptIntegers.clear();
      integers.stream().map(j -> newColumn[j]).filter(j -> j >= 0).forEach(keptIntegers::set);
    }
    Problem problem =
        new Problem(
            matrix,
            minimized,
            columns.keptLower(),
            columns.keptUpper(),
            rows.keptLower(),
            rows.keptUpper());
    LargeBounds.resolve(
        matrix.columns(),
        problem.rowLower,
        problem.rowUpper,
        (row, bound) -> {
          throw new IllegalArgumentException(
              "constraint '"
                  + rowNames.list().get(row)
                  + "' cannot have the bound "
                  + bound
                  + ", which counts as infinite");
        });
    return new ArrayModel(
            name,
            objectiveName,
            sense,
            constant,
            problem,
            rowNames,
            columns.keptNames(),
            keptIntegers,
            lineage,
            WrittenNumbers.NONE)
        .with(
            written.any()
                ? written.renumbered(rows.renumbering(), columns.renumbering())
                : written);
  }

  /** The column of a term, once its coefficient and variable have been checked. */
  int columnOf(double coefficient, Variable variable) {
    if (!Double.isFinite(coefficient)) {
      throw new IllegalArgumentException(
          "variable '" + variable.name() + "' cannot have the coefficient " + coefficient);
    }
    if (variable.builder == this) {
      return columns.require(variable.index);
    }
    checkArgument(
        variable.builder.lineage.root() == lineage.root(),
        "variable '%s' belongs to another model",
        variable.name());
    return columns.require(variable.name());
  }

  /** For a handle that is about to change something. */
  LinearProgramBuilder edited() {
    lineage.noteEdit();
    return this;
  }

  static void checkTerms(double[] coefficients, List<Variable> variables) {
    checkArgument(
        coefficients.length == variables.size(),
        "there are %s coefficients for %s variables",
        coefficients.length,
        variables.size());
  }
}
