package org.pivotlab.explain.internal.dictionary;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.pivotlab.explain.internal.document.Block;
import org.pivotlab.explain.internal.document.Cell;
import org.pivotlab.explain.internal.document.Inline;

/**
 * The dual problem, and at an optimum its solution and the ranges. As in the books, a bound other
 * than a sign is one more constraint, and a range is two.
 */
public final class Duality {
  private final ExactDictionary d;
  private final int sense;
  private final List<Limit> limits = new ArrayList<>();
  private final List<String> names;

  /**
   * A constraint of the primal: a column or a row's activity is at most (side -1), equal to (0) or
   * at least (1) a number.
   */
  private record Limit(int variable, int side, BigFraction bound) {}

  public Duality(ExactDictionary d) {
    this.d = d;
    sense = d.model.sense().sign();
    for (int i = 0; i < d.rows; i++) {
      addLimits(
          d.columns + i,
          Fractions.bound(d.model.exactRowLower(i)),
          Fractions.bound(d.model.exactRowUpper(i)));
    }
    for (int j = 0; j < d.columns; j++) {
      addLimits(j, sign(j) > 0 ? null : d.bound(j, false), sign(j) < 0 ? null : d.bound(j, true));
    }
    names = d.symbols.duals(limits.size());
  }

  private void addLimits(int variable, @Nullable BigFraction lower, @Nullable BigFraction upper) {
    boolean isEquation = lower != null && upper != null && Fractions.compare(lower, upper) == 0;
    if (lower != null) {
      limits.add(new Limit(variable, isEquation ? 0 : 1, lower));
    }
    if (upper != null && !isEquation) {
      limits.add(new Limit(variable, -1, upper));
    }
  }

  /** 1 for a non-negative column, -1 for a non-positive one, and else 0. */
  private int sign(int column) {
    return d.model.columnLower(column) == 0 ? 1 : d.model.columnUpper(column) == 0 ? -1 : 0;
  }

  private BigFraction coefficient(Limit limit, int column) {
    return limit.variable >= d.columns
        ? Fractions.of(d.model.exactCoefficient(limit.variable - d.columns, column))
        : BigFraction.of(limit.variable == column ? 1 : 0);
  }

  /** Empty for a model with no constraint. */
  public List<Block> problem() {
    Equations lines =
        new Equations()
            .add(
                List.of(sense < 0 ? "minimise" : "maximise"),
                names,
                k -> limits.get(k).bound,
                Inline.term(Fractions.of(d.model.exactObjectiveConstant()), "", false));
    IntStream.range(0, d.columns)
        .forEach(
            j ->
                lines.add(
                    List.of(j == 0 ? "subject to" : ""),
                    names,
                    k -> coefficient(limits.get(k), j),
                    Equations.relation(-sense * sign(j)),
                    Inline.number(d.cost(j))));
    return limits.isEmpty()
        ? List.of()
        : List.of(
            new Block.Paragraph("The dual problem has one variable for each constraint:"),
            lines.block(),
            new Block.Paragraph(
                "Here "
                    + Equations.grouped(
                        names,
                        k ->
                            limits.get(k).side == 0
                                ? "free"
                                : Equations.relation(sense * limits.get(k).side) + " 0")
                    + "."));
  }

  private BigFraction rate(int variable) {
    return d.rowOf(variable) < 0 ? ObjectiveRow.USERS.rate(d, variable).plain() : BigFraction.ZERO;
  }

  /** A slack falls as its row's activity rises, unless the row was negated. */
  private int orientation(Limit limit) {
    return limit.variable < d.columns ? 1 : -d.sign(limit.variable);
  }

  private BigFraction activity(Limit limit) {
    return IntStream.range(0, d.columns)
        .mapToObj(j -> coefficient(limit, j).multiply(d.value(j)))
        .reduce(BigFraction.ZERO, BigFraction::add);
  }

  /**
   * The objective's change per unit of the bound. Of two bounds at one place, it goes to the one
   * whose sign suits it.
   */
  public BigFraction price(int constraint) {
    Limit limit = limits.get(constraint);
    BigFraction price = rate(limit.variable).multiply(orientation(limit));
    return sense * limit.side * price.signum() >= 0
            && Fractions.compare(activity(limit), limit.bound) == 0
        ? price
        : BigFraction.ZERO;
  }

  /** For an optimal dictionary. */
  public List<Block> solution() {
    List<List<Cell>> constraints =
        new ArrayList<>(
            List.of(
                Cell.row("constraint", "slack", "shadow price", "right-hand side", "may range")));
    BigFraction value = Fractions.of(d.model.exactObjectiveConstant());
    for (int k = 0; k < limits.size(); k++) {
      Limit limit = limits.get(k);
      value = value.add(price(k).multiply(limit.bound));
      constraints.add(
          Cell.row(
              d.name(limit.variable)
                  + (limit.variable < d.columns ? " " + Equations.relation(limit.side) : ""),
              Inline.number(activity(limit).subtract(limit.bound).abs()),
              names.get(k) + " = " + Inline.number(price(k)),
              Inline.number(limit.bound),
              rangeOf(limit)));
    }
    List<List<Cell>> variables =
        new ArrayList<>(List.of(Cell.row("variable", "value", "dual slack", "cost", "may range")));
    for (int j = 0; j < d.columns; j++) {
      BigFraction slack = d.cost(j);
      for (int k = 0; k < limits.size(); k++) {
        slack = slack.subtract(price(k).multiply(coefficient(limits.get(k), j)));
      }
      variables.add(
          Cell.row(
              d.name(j),
              Inline.number(d.value(j)),
              Inline.number(slack.abs()),
              Inline.number(d.cost(j)),
              rangeOfCost(j)));
    }
    return List.of(
        new Block.Paragraph(
            "The shadow prices below solve the dual, and its objective is then "
                + Inline.number(value)
                + " too. Complementary slackness holds: in each line, one of the first two numbers is 0. A range is how far that one number can move while the basis stays optimal."),
        new Block.Table(Block.Kind.PLAIN, constraints),
        new Block.Table(Block.Kind.PLAIN, variables));
  }

  private String rangeOf(Limit limit) {
    Range range = new Range(limit.bound);
    BigFraction slack = activity(limit).subtract(limit.bound);
    if (d.rowOf(limit.variable) >= 0 || slack.signum() != 0) {
      range.keep(slack, BigFraction.of(-1), limit.side);
      return range.text();
    }
    for (int i = 0; i < d.rows; i++) {
      for (int side : new int[] {1, -1}) {
        BigFraction bound = d.bound(d.basic[i], side < 0);
        if (bound != null) {
          range.keep(
              d.value(d.basic[i]).subtract(bound),
              d.entry(i, limit.variable).multiply(-orientation(limit)),
              side);
        }
      }
    }
    limits.stream()
        .filter(other -> other.variable == limit.variable && other.side != limit.side)
        .forEach(
            other -> range.keep(limit.bound.subtract(other.bound), BigFraction.ONE, other.side));
    if (limit.variable < d.columns && sign(limit.variable) != 0) {
      range.keep(limit.bound, BigFraction.ONE, sign(limit.variable));
    }
    return range.text();
  }

  private String rangeOfCost(int column) {
    Range range = new Range(d.cost(column));
    for (int j : d.nonbasic) {
      BigFraction change = d.reducedCost(j, k -> BigFraction.of(k == column ? 1 : 0));
      IntStream.of(1, -1)
          .filter(direction -> d.canMove(j, direction))
          .forEach(direction -> range.keep(rate(j), change, sense * direction));
    }
    return range.text();
  }

  /**
   * The changes {@code t} of a number under which some linear functions of {@code t} keep their
   * signs.
   */
  private static final class Range {
    private final BigFraction now;
    private @Nullable BigFraction least;
    private @Nullable BigFraction most;

    Range(BigFraction now) {
      this.now = now;
    }

    /** Keeps {@code start + t rate} at least zero (side 1), at most zero (-1), or at zero (0). */
    void keep(BigFraction start, BigFraction rate, int side) {
      if (rate.signum() == 0) {
        return;
      }
      BigFraction end = now.subtract(start.divide(rate));
      if (side * rate.signum() >= 0 && (least == null || Fractions.compare(end, least) > 0)) {
        least = end;
      }
      if (side * rate.signum() <= 0 && (most == null || Fractions.compare(end, most) < 0)) {
        most = end;
      }
    }

    String text() {
      return (least == null ? "\u2212\u221e" : Inline.number(least))
          + " to "
          + (most == null ? "\u221e" : Inline.number(most));
    }
  }
}
