package org.pivotlab.io.internal.textbook;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Objective;
import org.pivotlab.core.Rational;
import org.pivotlab.core.Sense;
import org.pivotlab.core.internal.model.ArrayModel;
import org.pivotlab.core.internal.model.Names;
import org.pivotlab.core.internal.model.Place;
import org.pivotlab.core.internal.model.WrittenNumbers;
import org.pivotlab.io.internal.Numeral;

/**
 * What the statements of a text have said so far. Only signs become bounds. As in the books, {@code
 * x1 <= 4} is a row with a slack of its own.
 */
final class BoardModel {
  static final Comparator<String> BY_NUMBER =
      Comparator.comparingInt(String::length).thenComparing(name -> name);

  Sense sense = Sense.MINIMIZE;
  Sum objective = new Sum();

  final Set<String> nonNegative = new HashSet<>();
  final Set<String> nonPositive = new HashSet<>();
  final Set<String> free = new HashSet<>();
  final Set<String> integer = new HashSet<>();

  /** Those that a row of their own keeps above some number, so that they need no sign. */
  private final Map<String, Rational> floors = new HashMap<>();

  private final List<Row> rows = new ArrayList<>();
  private final Map<Place, Rational> written = new LinkedHashMap<>();

  /** The sum is at most zero (side -1), equal to it (0), or at least zero (1). */
  private record Row(String label, Sum sum, int side) {}

  void add(String label, Sum sum, int side) {
    if (sum.terms.size() == 1 && !sum.terms.containsValue(Sum.ZERO)) {
      String name = sum.terms.keySet().iterator().next();
      Rational coefficient = sum.terms.values().iterator().next();
      int own = side * coefficient.numerator().signum();
      if (own != 0
          && sum.constant.equals(Sum.ZERO)
          && !(own > 0 ? nonPositive : nonNegative).contains(name)) {
        (own > 0 ? nonNegative : nonPositive).add(name);
        return;
      }
      if (own >= 0) {
        floors.put(name, sum.constant.negate().dividedBy(coefficient));
      }
    }
    rows.add(new Row(label, sum, side));
  }

  boolean isEmpty() {
    return rows.isEmpty() && objective.terms.isEmpty();
  }

  /** Those that are taken to be non-negative for want of anything else. */
  List<String> withoutSign(Collection<String> names) {
    return names.stream().filter(name -> !isSigned(name) && !floors.containsKey(name)).toList();
  }

  boolean isSigned(String name) {
    return nonNegative.contains(name) || nonPositive.contains(name) || free.contains(name);
  }

  boolean mayBeNegative(String name) {
    return !nonNegative.contains(name)
        && (isSigned(name) || floors.getOrDefault(name, Sum.ZERO).numerator().signum() < 0);
  }

  int rowCount() {
    return rows.size();
  }

  /** The rows as sums that must not be negative. */
  List<Sum> inequalities() {
    return rows.stream()
        .flatMap(
            row ->
                Stream.of(-1, 1)
                    .filter(side -> side != -row.side)
                    .map(side -> new Sum().add(Rational.of(side), row.sum)))
        .toList();
  }

  LinearProgram build(String title, String objectiveName, Collection<String> found) {
    List<String> names = ordered(found);
    LinearProgramBuilder builder = LinearProgram.builder().name(title).objectiveName(objectiveName);
    for (String name : names) {
      builder
          .variable(name)
          .between(
              mayBeNegative(name) ? NEGATIVE_INFINITY : 0,
              nonPositive.contains(name) ? 0 : POSITIVE_INFINITY)
          .integer(integer.contains(name));
    }
    Map<String, Integer> columns = new HashMap<>();
    names.forEach(name -> columns.put(name, columns.size()));
    Objective costs = sense == Sense.MAXIMIZE ? builder.maximize() : builder.minimize();
    costs.constant(note(Place.OBJECTIVE, Place.OBJECTIVE, objective.constant));
    objective.terms.forEach(
        (name, cost) ->
            costs.set(
                note(Place.OBJECTIVE, requireNonNull(columns.get(name)), cost),
                builder.getVariable(name)));
    boolean numbered =
        IntStream.range(0, names.size()).allMatch(j -> names.get(j).equals("x" + (j + 1)));
    Set<String> taken = new HashSet<>(names);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      String slack = numbered ? "x" + (names.size() + i + 1) : "s" + (i + 1);
      Constraint constraint =
          builder.constraint(Names.unique(row.label.isEmpty() ? slack : row.label, taken));
      Rational bound = row.sum.constant.negate();
      constraint.between(
          row.side < 0 ? NEGATIVE_INFINITY : note(i, Place.LOWER, bound),
          row.side > 0 ? POSITIVE_INFINITY : note(i, Place.UPPER, bound));
      for (Map.Entry<String, Rational> term : row.sum.terms.entrySet()) {
        int j = requireNonNull(columns.get(term.getKey()));
        constraint.add(note(i, j, term.getValue()), builder.getVariable(j));
      }
    }
    return ArrayModel.of(builder.build()).with(new WrittenNumbers(ImmutableMap.copyOf(written)));
  }

  /**
   * Names with one stem and a number go in the order of their numbers, since ties go to the lowest
   * index. Others keep the order in which they came.
   */
  private static List<String> ordered(Collection<String> names) {
    Map<String, Integer> stems = new HashMap<>();
    names.forEach(name -> stems.putIfAbsent(stem(name), stems.size()));
    return names.stream()
        .sorted(
            Comparator.<String>comparingInt(name -> requireNonNull(stems.get(stem(name))))
                .thenComparing(BY_NUMBER))
        .toList();
  }

  static String stem(String name) {
    return CharMatcher.inRange('0', '9').trimTrailingFrom(name);
  }

  private double note(int row, int column, Rational number) {
    Numeral numeral = Numeral.of(number);
    if (numeral.written() != null) {
      written.put(new Place(row, column), number);
    }
    return numeral.value();
  }
}
