package org.pivotlab.explain.internal;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Lays out a dictionary with its objective row. */
final class DictionaryTable {
  private DictionaryTable() {}

  /**
   * The row of {@code w} for the given charges, or of the user's objective {@code z} if there are
   * none.
   */
  static BigFraction rate(ExactDictionary d, Map<Integer, Integer> charges, int variable) {
    return d.reducedCost(
        variable, charges.isEmpty() ? d::cost : j -> BigFraction.of(charges.getOrDefault(j, 0)));
  }

  /** The direction, 1 or -1, in which a variable improves that objective; 0 if its rate is zero. */
  static int improving(ExactDictionary d, Map<Integer, Integer> charges, int variable) {
    return -rate(d, charges, variable).signum() * (charges.isEmpty() ? d.model.sense().sign() : 1);
  }

  /** The entering variable and the pivot row may be {@code NONE}. */
  static List<List<Cell>> of(
      ExactDictionary d, Map<Integer, Integer> charges, int entering, int pivotRow) {
    boolean offZero = d.nonbasic.stream().anyMatch(j -> d.value(j).signum() != 0);
    List<List<Cell>> table = new ArrayList<>();
    table.add(
        row(
            d,
            Cell.of("basic"),
            j -> Cell.of(d.name(j)).markedIf(j == entering, Cell.Mark.CHOSEN),
            Cell.of("rhs"),
            offZero ? Cell.of("value") : null));
    for (int i : IntStream.range(0, d.rows).toArray()) {
      int variable = d.basic[i];
      boolean charged = charges.containsKey(variable) || d.violation(variable) != 0;
      table.add(
          row(
              d,
              Cell.of(d.name(variable)).markedIf(charged, Cell.Mark.CHARGED),
              j -> Cell.of(d.entry(i, j)).markedIf(j == entering && i == pivotRow, Cell.Mark.PIVOT),
              Cell.of(d.beta[i]),
              offZero ? Cell.of(d.value(variable)) : null));
    }
    Cell objective =
        charges.isEmpty() ? Cell.of(d.objective()) : Cell.of(infeasibility(d, charges));
    table.add(
        row(
            d,
            Cell.of(charges.isEmpty() ? "z" : "w"),
            j -> Cell.of(rate(d, charges, j)).markedIf(j == entering, Cell.Mark.CHOSEN),
            offZero ? Cell.of("") : objective,
            offZero ? objective : null));
    if (offZero) {
      table.add(row(d, Cell.of("at"), j -> Cell.of(d.value(j)), Cell.of(""), Cell.of("")));
    }
    return table;
  }

  /** The sum by which the charged variables miss their bounds. An artificial's is zero. */
  static BigFraction infeasibility(ExactDictionary d, Map<Integer, Integer> charges) {
    return Arrays.stream(d.basic)
        .filter(charges::containsKey)
        .mapToObj(
            j -> {
              int sign = requireNonNull(charges.get(j));
              return d.value(j)
                  .subtract(Objects.requireNonNullElse(d.bound(j, sign > 0), BigFraction.ZERO))
                  .multiply(sign);
            })
        .reduce(BigFraction.ZERO, BigFraction::add);
  }

  private static List<Cell> row(
      ExactDictionary d,
      Cell label,
      Function<Integer, Cell> entry,
      Cell rightHandSide,
      @Nullable Cell value) {
    return Streams.concat(
            Stream.of(label),
            d.nonbasic.stream().map(entry),
            Stream.of(rightHandSide),
            Stream.ofNullable(value))
        .toList();
  }
}
