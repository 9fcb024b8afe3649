package org.pivotlab.proof.internal.vertex;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Rational;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;
import org.pivotlab.core.internal.model.ArrayModel;
import org.pivotlab.core.internal.model.Names;
import org.pivotlab.core.internal.model.Place;
import org.pivotlab.core.internal.model.WrittenNumbers;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.ExactNumbers;

/**
 * A model with {@link WrittenNumbers}, as a larger one whose doubles are exactly its numbers. The
 * proof then needs no other arithmetic. The columns and rows keep their places, and:
 *
 * <ul>
 *   <li>a long number times {@code x} is a sum of pieces of 15 digits, each times a copy of {@code
 *       x};
 *   <li>{@code (p / q) x} is {@code p w}, with the row {@code q w = x};
 *   <li>a bound {@code b} is a row {@code x - b u >= 0} or {@code <= 0}, where {@code u} is fixed
 *       at 1.
 * </ul>
 *
 * The new columns are free and basic, and the new equations nonbasic, so the two have the same
 * bases.
 */
public final class ExactExpansion {
  private static final MathContext PIECE = new MathContext(15, RoundingMode.DOWN);

  public final LinearProgram model;

  private final ArrayModel original;
  private final LinearProgramBuilder builder;
  private final Set<String> names = new HashSet<>();
  private final Variable one;
  private final Map<Variable, Variable> copies = new HashMap<>();

  /** By column or row of the original. */
  private final Map<Integer, BoundRows> boundRows = new HashMap<>();

  /**
   * The rows that stand for a variable's bounds. They are one for a fixed variable, and free for a
   * missing bound.
   *
   * @param value the column that has the variable's value
   */
  private record BoundRows(Variable value, Constraint lower, Constraint upper) {}

  public ExactExpansion(LinearProgram source, WrittenNumbers written) {
    original = ArrayModel.of(source);
    builder = source.toBuilder();
    names.addAll(source.rowNames());
    names.addAll(source.columnNames());
    one = builder.variable(newName("one")).equalTo(1);
    written.byPlace().forEach(this::replace);
    model = builder.build();
  }

  private void replace(Place place, Rational number) {
    if (place.column() >= 0 && place.row() >= 0) {
      setTerm(builder.getConstraint(place.row())::set, number, builder.getVariable(place.column()));
    } else if (place.row() == Place.OBJECTIVE) {
      setTerm(
          builder.objective()::set,
          number,
          place.column() >= 0 ? builder.getVariable(place.column()) : one);
      if (place.column() < 0) {
        builder.objective().constant(0);
      }
    } else {
      boundRows.computeIfAbsent(
          place.column() >= 0 ? place.column() : original.columnCount() + place.row(),
          this::rowsForBounds);
    }
  }

  private void setTerm(BiConsumer<Double, Variable> row, Rational number, Variable variable) {
    row.accept(0.0, variable);
    Variable next = variable;
    if (!number.denominator().equals(BigInteger.ONE)) {
      next = builder.variable(newName(variable.name()));
      setTerm(
          builder.constraint(next.name()).add(-1, variable).equalTo(0)::set,
          Rational.of(number.denominator(), BigInteger.ONE),
          next);
    }
    for (BigDecimal left = new BigDecimal(number.numerator()); left.signum() != 0; ) {
      BigDecimal piece = left.round(PIECE);
      row.accept(Double.parseDouble(piece.toString()), next);
      left = left.subtract(piece);
      next = left.signum() == 0 ? next : copies.computeIfAbsent(next, this::copyOf);
    }
  }

  private Variable copyOf(Variable variable) {
    Variable copy = builder.variable(newName(variable.name()));
    builder.constraint(copy.name()).add(1, copy).add(-1, variable).equalTo(0);
    return copy;
  }

  private BoundRows rowsForBounds(int variable) {
    int row = variable - original.columnCount();
    Variable value =
        row < 0
            ? builder.getVariable(variable)
            : builder.variable(newName(original.rowNames().get(row)));
    value.between(NEGATIVE_INFINITY, POSITIVE_INFINITY);
    if (row >= 0) {
      builder.getConstraint(row).add(-1, value).equalTo(0);
    }
    Optional<Rational> lower =
        row < 0 ? original.exactColumnLower(variable) : original.exactRowLower(row);
    Optional<Rational> upper =
        row < 0 ? original.exactColumnUpper(variable) : original.exactRowUpper(row);
    Constraint atLeast = builder.constraint(newName(value.name())).add(1, value);
    lower.ifPresent(bound -> setTerm(atLeast.atLeast(0)::set, bound.negate(), one));
    if (lower.equals(upper)) {
      return new BoundRows(value, atLeast, atLeast.atMost(0));
    }
    Constraint atMost = builder.constraint(newName(value.name())).add(1, value);
    upper.ifPresent(bound -> setTerm(atMost.atMost(0)::set, bound.negate(), one));
    return new BoundRows(value, atLeast, atMost);
  }

  private String newName(String like) {
    return Names.unique(
        Splitter.on(" #").split(like).iterator().next() + " #" + names.size(), names);
  }

  /** The number here of a column or row of the original. */
  private int placeOf(int variable) {
    return variable < original.columnCount()
        ? variable
        : variable - original.columnCount() + model.columnCount();
  }

  private int placeOf(Constraint row) {
    return model.columnCount() + row.indexIn(model);
  }

  /** The row whose bound is tight in place of the given row's. */
  public int tightRow(int row, BasisStatus status) {
    BoundRows rows = boundRows.get(original.columnCount() + row);
    return rows == null
        ? row
        : (status == BasisStatus.AT_UPPER ? rows.upper : rows.lower).indexIn(model);
  }

  public BasisStatus[] expand(BasisStatus[] statuses) {
    BasisStatus[] all = new BasisStatus[model.columnCount() + model.rowCount()];
    Arrays.setAll(
        all,
        j ->
            j < model.columnCount() && j != one.indexIn(model)
                ? BasisStatus.BASIC
                : BasisStatus.AT_LOWER);
    for (int j = 0; j < statuses.length; j++) {
      BoundRows rows = boundRows.get(j);
      if (rows == null) {
        all[placeOf(j)] = statuses[j];
        continue;
      }
      all[placeOf(rows.lower)] = BasisStatus.BASIC;
      all[placeOf(rows.upper)] = BasisStatus.BASIC;
      if (statuses[j] != BasisStatus.BASIC) {
        all[placeOf(statuses[j] == BasisStatus.AT_UPPER ? rows.upper : rows.lower)] = statuses[j];
      }
    }
    return all;
  }

  public Answer restore(Answer answer) {
    int n = original.columnCount();
    BasisStatus[] statuses = new BasisStatus[original.problem().variableCount()];
    Arrays.setAll(statuses, j -> answer.statuses[holderOfStatus(j, answer)]);
    Answer restored =
        new Answer(
                answer.status,
                statuses,
                Arrays.copyOf(answer.values, n),
                Arrays.copyOf(answer.multipliers, original.rowCount()),
                Arrays.copyOf(answer.ray, Math.min(n, answer.ray.length)),
                original.sense().sign() * (answer.objective(model) - original.objectiveConstant()))
            .withMargin(answer.margin);
    return restored.withExact(answer.exact.map(numbers -> restore(numbers, answer)));
  }

  private int holderOfStatus(int variable, Answer answer) {
    BoundRows rows = boundRows.get(variable);
    return rows == null
        ? placeOf(variable)
        : placeOf(
            answer.statuses[placeOf(rows.lower)] == BasisStatus.BASIC ? rows.upper : rows.lower);
  }

  private ExactNumbers restore(ExactNumbers numbers, Answer answer) {
    return new ExactNumbers() {
      @Override
      public Rational value(int variable) {
        BoundRows rows = boundRows.get(variable);
        return numbers.value(rows == null ? placeOf(variable) : rows.value.indexIn(model));
      }

      @Override
      public Rational proof(int variable, int sign) {
        return numbers.proof(
            answer.status == Status.OPTIMAL ? holderOfStatus(variable, answer) : placeOf(variable),
            sign);
      }

      @Override
      public Rational objective(LinearProgram unused) {
        return numbers.objective(model);
      }
    };
  }
}
