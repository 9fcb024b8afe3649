package org.pivotlab.explain.internal.dictionary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.pivotlab.explain.internal.document.Block;
import org.pivotlab.explain.internal.document.Cell;
import org.pivotlab.explain.internal.document.Inline;

/** The ratios of one iteration, worked out exactly. */
public final class RatioTable {
  private final ExactDictionary d;
  private final List<Line> lines = new ArrayList<>();

  /**
   * A variable that ends the step when it has used up its room at its rate.
   *
   * @param atUpper in the primal, whether it then meets its upper bound
   */
  public record Line(int variable, BigFraction room, BigFraction rate, boolean atUpper) {
    public BigFraction ratio() {
      return room.divide(rate);
    }
  }

  private RatioTable(ExactDictionary d) {
    this.d = d;
  }

  /**
   * The basic variables that block a move. One that {@code w} sums blocks only on reaching the
   * bound it misses.
   */
  public static RatioTable primal(
      ExactDictionary d, ObjectiveRow objective, int entering, int direction) {
    RatioTable table = new RatioTable(d);
    for (int i = 0; i < d.rows; i++) {
      int variable = d.basic[i];
      int motion = -direction * d.entry(i, entering).signum();
      int sign = d.isArtificial(variable) ? 0 : objective.signs().getOrDefault(variable, 0);
      if (motion != 0 && motion != sign) {
        table.addBound(variable, (sign == 0 ? motion : sign) > 0, d.entry(i, entering));
      }
    }
    table.addBound(entering, direction > 0, BigFraction.ONE);
    return table;
  }

  private void addBound(int variable, boolean upper, BigFraction rate) {
    BigFraction bound = d.bound(variable, upper);
    if (bound != null) {
      lines.add(new Line(variable, bound.subtract(d.value(variable)).abs(), rate.abs(), upper));
    }
  }

  /**
   * The reduced costs that move towards zero as a row's variable leaves from above (side 1) or
   * below (-1).
   */
  public static RatioTable dual(ExactDictionary d, int row, int side, boolean phase1) {
    RatioTable table = new RatioTable(d);
    for (int j : d.nonbasic) {
      int needed = side * d.entry(row, j).signum();
      int improving = ObjectiveRow.USERS.improving(d, j);
      boolean blocks =
          !phase1
              ? d.canMove(j, needed)
              : isDualInfeasible(d, j)
                  ? needed == -improving
                  : needed != 0 && d.bound(j, needed > 0) == null && needed != improving;
      if (blocks) {
        table.lines.add(
            new Line(
                j, ObjectiveRow.USERS.rate(d, j).plain().abs(), d.entry(row, j).abs(), side > 0));
      }
    }
    return table;
  }

  public static boolean isDualInfeasible(ExactDictionary d, int variable) {
    int improving = ObjectiveRow.USERS.improving(d, variable);
    return improving != 0 && d.bound(variable, improving > 0) == null;
  }

  public Optional<Line> of(int variable) {
    return lines.stream().filter(line -> line.variable == variable).findFirst();
  }

  /** The least ratio. Ties go to a move to the other bound, and then to the lowest index. */
  public Optional<Line> least() {
    return lines.stream()
        .min(
            Comparator.comparing(Line::ratio, Fractions::compare)
                .thenComparing(line -> d.rowOf(line.variable) >= 0)
                .thenComparingInt(line -> d.rank(line.variable)));
  }

  public boolean isLeast(Line line) {
    return lines.stream().allMatch(other -> Fractions.compare(line.ratio(), other.ratio()) <= 0);
  }

  /** Such as "at the least ratio, 4", saying only what is exactly true. */
  public String describe(int chosen) {
    return of(chosen)
        .map(
            line ->
                (isLeast(line) ? "at the least ratio, " : "at the ratio ")
                    + Inline.number(line.ratio())
                    + (lines.stream()
                                .filter(
                                    other -> Fractions.compare(line.ratio(), other.ratio()) == 0)
                                .count()
                            > 1
                        ? " (a tie)"
                        : ""))
        .orElse("as the ratio test chose");
  }

  public Block table(int chosen) {
    return new Block.Table(
        Block.Kind.PLAIN,
        Stream.concat(
                Stream.of(Cell.row("blocks", "room", "rate", "ratio")),
                lines.stream()
                    .map(
                        line ->
                            List.of(
                                Cell.of(d.name(line.variable)),
                                Cell.of(line.room),
                                Cell.of(line.rate),
                                Cell.of(line.ratio())
                                    .markedIf(line.variable == chosen, Cell.Mark.CHOSEN))))
            .toList());
  }
}
