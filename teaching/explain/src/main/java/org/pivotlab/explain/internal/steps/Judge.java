package org.pivotlab.explain.internal.steps;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pivotlab.explain.internal.dictionary.ExactDictionary;
import org.pivotlab.explain.internal.dictionary.Fractions;
import org.pivotlab.explain.internal.dictionary.ObjectiveRow;
import org.pivotlab.explain.internal.dictionary.RatioTable;
import org.pivotlab.explain.internal.document.Cell;
import org.pivotlab.explain.internal.document.Inline;

/** What a method allows at one dictionary. Each objection is one sentence that gives the reason. */
public record Judge(
    ExactDictionary d, ObjectiveRow objective, BookMethod method, EnteringRule rule) {
  private static final String BASIC = "That variable is basic already, so it cannot enter.";

  /**
   * The variable that is chosen first: the entering one, or in the dual simplex the leaving one.
   */
  private List<Integer> candidates() {
    if (method == BookMethod.DUAL) {
      return d.infeasible().stream().sorted().toList();
    }
    return objective.candidates(d).stream()
        .filter(j -> !objective.isBigM() || ratios(j).least().isPresent())
        .toList();
  }

  private ObjectiveRow.Amount merit(int candidate) {
    if (method != BookMethod.DUAL) {
      return objective.rate(d, candidate).abs();
    }
    return new ObjectiveRow(Map.of(candidate, d.violation(candidate)), false).value(d);
  }

  private RatioTable ratios(int candidate) {
    return method == BookMethod.DUAL
        ? RatioTable.dual(d, d.rowOf(candidate), d.violation(candidate), false)
        : RatioTable.primal(d, objective, candidate, objective.improving(d, candidate));
  }

  private Optional<Integer> best() {
    return rule == EnteringRule.BLAND
        ? candidates().stream().min(Integer::compare)
        : candidates().stream().reduce((a, b) -> merit(b).compareTo(merit(a)) > 0 ? b : a);
  }

  /** Why the method cannot be applied to this dictionary, as after a wrong pivot. */
  Optional<String> obstacle() {
    if (method == BookMethod.DUAL) {
      return objective.candidates(d).stream()
          .findFirst()
          .map(
              j ->
                  "The dual simplex needs a dual feasible dictionary, but "
                      + d.name(j)
                      + " still improves "
                      + d.symbols.objective
                      + ".");
    }
    return d.infeasible().stream()
        .filter(
            j -> !isFirstOfAuxiliary() && (d.isArtificial(j) || !objective.signs().containsKey(j)))
        .findFirst()
        .map(
            j ->
                "The method needs a feasible dictionary here, but "
                    + Narration.outOfBounds(d, j)
                    + ".")
        .or(
            () ->
                objective.signs().entrySet().stream()
                    .filter(
                        row ->
                            new ObjectiveRow(Map.of(row.getKey(), row.getValue()), false)
                                    .infeasibility(d)
                                    .signum()
                                < 0)
                    .findFirst()
                    .map(
                        row ->
                            "The method needs "
                                + d.name(row.getKey())
                                + " to leave at its bound, but it has gone past."));
  }

  boolean isFirstOfAuxiliary() {
    return d.nonbasic.contains(d.auxiliary());
  }

  /** The method's own pivot, if it has one. */
  public Optional<Cell.Exchange> choice() {
    if (isFirstOfAuxiliary()) {
      return Optional.of(new Cell.Exchange(d.auxiliary(), mostNegative()));
    }
    return best()
        .filter(first -> obstacle().isEmpty())
        .flatMap(
            first ->
                ratios(first)
                    .least()
                    .map(
                        line ->
                            method == BookMethod.DUAL
                                ? new Cell.Exchange(line.variable(), first)
                                : new Cell.Exchange(first, line.variable())));
  }

  private int mostNegative() {
    return d.infeasible().stream()
        .sorted()
        .min(Comparator.comparing(d::value, Fractions::compare))
        .orElseThrow();
  }

  /** Why a pivot cannot be made at all. */
  public Optional<String> impossibility(int entering, int leaving) {
    if (!d.nonbasic.contains(entering)) {
      return Optional.of(BASIC);
    }
    boolean possible =
        entering == leaving
            ? d.bound(entering, true) != null && d.bound(entering, false) != null
            : d.rowOf(leaving) >= 0 && d.entry(d.rowOf(leaving), entering).signum() != 0;
    return possible
        ? Optional.empty()
        : Optional.of(
            entering == leaving
                ? d.name(entering) + " has no other bound to move to."
                : "A pivot cannot be zero, because its row is divided by it.");
  }

  /** Why the method does not allow a pivot that is possible. */
  public Optional<String> objection(int entering, int leaving) {
    if (isFirstOfAuxiliary()) {
      return Optional.of(
              "In the first pivot "
                  + d.symbols.auxiliary
                  + " must enter for the most negative variable, because only that makes every row feasible.")
          .filter(
              text ->
                  entering != d.auxiliary()
                      || Fractions.compare(d.value(leaving), d.value(mostNegative())) != 0);
    }
    int first = method == BookMethod.DUAL ? leaving : entering;
    return obstacle()
        .or(() -> againstFirst(first))
        .or(() -> againstSecond(first, method == BookMethod.DUAL ? entering : leaving));
  }

  private Optional<String> againstFirst(int first) {
    String name = d.name(first);
    if (method == BookMethod.DUAL && !candidates().contains(first)) {
      return Optional.of(name + " may not leave, because it is within its bounds.");
    }
    if (method != BookMethod.DUAL && !objective.candidates(d).contains(first)) {
      return Optional.of(
          name
              + " may not enter, because "
              + (d.isFixed(first)
                  ? "it is fixed."
                  : objective.improving(d, first) == 0
                      ? "it does not change " + objective.symbol(d) + "."
                      : (d.canMove(first, 1) ? "raising" : "lowering")
                          + " it makes "
                          + objective.symbol(d)
                          + " worse, by "
                          + objective.rate(d, first).abs().text(d.symbols)
                          + " per unit."));
    }
    if (!candidates().contains(first)) {
      return Optional.of("Nothing blocks " + name + ", so its column has no pivot.");
    }
    return best()
        .filter(
            best ->
                rule == EnteringRule.BLAND
                    ? best != first
                    : rule == EnteringRule.DANTZIG && merit(best).compareTo(merit(first)) > 0)
        .map(
            best ->
                rule == EnteringRule.BLAND
                    ? "Bland's rule takes the candidate of lowest index, and "
                        + d.name(best)
                        + " comes before "
                        + name
                        + "."
                    : "Dantzig's rule takes the largest "
                        + (method == BookMethod.DUAL ? "infeasibility" : "rate")
                        + ", and "
                        + d.name(best)
                        + " has "
                        + merit(best).text(d.symbols)
                        + " against "
                        + merit(first).text(d.symbols)
                        + " for "
                        + name
                        + ".");
  }

  private Optional<String> againstSecond(int first, int second) {
    RatioTable ratios = ratios(first);
    RatioTable.Line line = ratios.of(second).orElse(null);
    String name = d.name(second);
    if (line == null) {
      return Optional.of(
          method == BookMethod.DUAL
              ? name
                  + " may not enter, because it cannot move "
                  + d.name(first)
                  + " towards its bound."
              : name
                  + " may not leave, because moving "
                  + d.name(first)
                  + " does not take it towards a bound.");
    }
    RatioTable.Line least = ratios.least().orElseThrow();
    if (!ratios.isLeast(line)) {
      return Optional.of(
          "The ratio of "
              + name
              + " is "
              + Inline.number(line.ratio())
              + ", but "
              + d.name(least.variable())
              + " blocks first, at the ratio "
              + Inline.number(least.ratio())
              + ".");
    }
    return Optional.of(
            "The ratios are tied, and "
                + (least.variable() == d.auxiliary()
                    ? "then " + d.symbols.auxiliary + " must leave, which ends phase 1."
                    : "Bland's rule then takes the lowest index, "
                        + d.name(least.variable())
                        + "."))
        .filter(
            text ->
                least.variable() != second
                    && (rule == EnteringRule.BLAND || least.variable() == d.auxiliary()));
  }

  /** What to say to a student who points at a whole column. */
  public String onColumn(int entering) {
    String next = "choose an entry in the row that leaves.";
    if (!d.nonbasic.contains(entering) || isFirstOfAuxiliary() || method == BookMethod.DUAL) {
      return d.nonbasic.contains(entering) ? "This row never leaves, so " + next : BASIC;
    }
    return obstacle()
        .or(() -> againstFirst(entering))
        .orElse(d.name(entering) + " may enter. Now " + next);
  }

  /** A first hint, which names no variable. */
  String advice() {
    if (isFirstOfAuxiliary()) {
      return "Let " + d.symbols.auxiliary + " enter, in the row that is furthest below zero.";
    }
    if (method == BookMethod.DUAL) {
      return "Choose a row that is outside its bounds, and then the least ratio of a reduced cost to an entry that can repair it.";
    }
    return "Look in the "
        + objective.symbol(d)
        + " row for a variable that "
        + objective.effect(d)
        + (rule == EnteringRule.DANTZIG
            ? " fastest"
            : rule == EnteringRule.BLAND ? " and has the lowest index" : "")
        + ", and then for the row that blocks it first.";
  }
}
