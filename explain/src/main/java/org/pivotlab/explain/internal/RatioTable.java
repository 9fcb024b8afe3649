package org.pivotlab.explain.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The ratios of one iteration, worked out exactly to show beside the choice that the solver made.
 */
final class RatioTable {
  private final ExactDictionary d;
  private final List<Line> lines = new ArrayList<>();

  private record Line(int variable, BigFraction room, BigFraction rate) {
    BigFraction ratio() {
      return room.divide(rate);
    }
  }

  private RatioTable(ExactDictionary d) {
    this.d = d;
  }

  /**
   * The basic variables that block a move. One that is charged blocks only on reaching the bound it
   * misses.
   */
  static RatioTable primal(
      ExactDictionary d, Map<Integer, Integer> charges, int entering, int direction) {
    RatioTable table = new RatioTable(d);
    for (int i = 0; i < d.rows; i++) {
      int variable = d.basic[i];
      int motion = -direction * d.entry(i, entering).signum();
      int charge = d.isArtificial(variable) ? 0 : charges.getOrDefault(variable, 0);
      if (motion != 0 && motion != charge) {
        table.addBound(variable, (charge == 0 ? motion : charge) > 0, d.entry(i, entering));
      }
    }
    table.addBound(entering, direction > 0, BigFraction.ONE);
    return table;
  }

  private void addBound(int variable, boolean upper, BigFraction rate) {
    BigFraction bound = d.bound(variable, upper);
    if (bound != null) {
      lines.add(new Line(variable, bound.subtract(d.value(variable)).abs(), rate.abs()));
    }
  }

  /**
   * The reduced costs that move towards zero as a row's variable leaves from above (side 1) or
   * below (-1).
   */
  static RatioTable dual(ExactDictionary d, int row, int side, boolean phase1) {
    RatioTable table = new RatioTable(d);
    for (int j : d.nonbasic) {
      int needed = side * d.entry(row, j).signum();
      int improving = DictionaryTable.improving(d, Map.of(), j);
      boolean blocks =
          !phase1
              ? d.canMove(j, needed)
              : isDualInfeasible(d, j)
                  ? needed == -improving
                  : needed != 0 && d.bound(j, needed > 0) == null && needed != improving;
      if (blocks) {
        table.lines.add(
            new Line(j, DictionaryTable.rate(d, Map.of(), j).abs(), d.entry(row, j).abs()));
      }
    }
    return table;
  }

  static boolean isDualInfeasible(ExactDictionary d, int variable) {
    int improving = DictionaryTable.improving(d, Map.of(), variable);
    return improving != 0 && d.bound(variable, improving > 0) == null;
  }

  boolean isEmpty() {
    return lines.isEmpty();
  }

  /** Such as "at the least ratio, 4", saying only what is exactly true. */
  String describe(int chosen) {
    return lines.stream()
        .filter(line -> line.variable == chosen)
        .findFirst()
        .map(
            line -> {
              boolean least =
                  lines.stream()
                      .allMatch(other -> Fractions.compare(line.ratio(), other.ratio()) <= 0);
              boolean tied =
                  lines.stream()
                          .filter(other -> Fractions.compare(line.ratio(), other.ratio()) == 0)
                          .count()
                      > 1;
              return (least ? "at the least ratio, " : "at the ratio ")
                  + Fractions.text(line.ratio())
                  + (tied ? " (a tie)" : "");
            })
        .orElse("as the ratio test chose");
  }

  List<List<Cell>> cells(int chosen) {
    List<List<Cell>> table = new ArrayList<>();
    table.add(List.of(Cell.of("blocks"), Cell.of("room"), Cell.of("rate"), Cell.of("ratio")));
    lines.forEach(
        line ->
            table.add(
                List.of(
                    Cell.of(d.name(line.variable)),
                    Cell.of(line.room),
                    Cell.of(line.rate),
                    Cell.of(line.ratio()).markedIf(line.variable == chosen, Cell.Mark.CHOSEN))));
    return table;
  }
}
