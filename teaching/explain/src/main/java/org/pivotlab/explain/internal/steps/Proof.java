package org.pivotlab.explain.internal.steps;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.pivotlab.core.Status;
import org.pivotlab.explain.internal.dictionary.ExactDictionary;
import org.pivotlab.explain.internal.dictionary.Fractions;
import org.pivotlab.explain.internal.dictionary.ObjectiveRow;
import org.pivotlab.explain.internal.dictionary.RatioTable;
import org.pivotlab.explain.internal.document.Inline;

/**
 * A verdict that a dictionary proves as it stands, whichever pivots led to it.
 *
 * @param shown the objective row to show with it
 * @param ray the column that proves it unbounded, or else {@code NONE}
 */
record Proof(
    Status status, ExactDictionary dictionary, ObjectiveRow shown, int ray, String sentence) {

  /** The objective is the method's. Optimal and unbounded are read off the user's alone. */
  static Optional<Proof> of(ExactDictionary given, ObjectiveRow objective) {
    ExactDictionary d = given.copy();
    Optional<Proof> crossed = crossedBounds(d);
    Map<Integer, Integer> misses = misses(d);
    if (crossed.isPresent() || !misses.isEmpty()) {
      return crossed.or(
          () ->
              Stream.concat(
                      Stream.of(objective.signs(), misses),
                      misses.entrySet().stream().map(row -> Map.of(row.getKey(), row.getValue())))
                  .flatMap(signs -> infeasible(d.copy(), signs, objective).stream())
                  .findFirst());
    }
    if (!d.hasObjective()) {
      return feasible(d, objective);
    }
    if (!objective.signs().isEmpty()) {
      return Optional.empty();
    }
    String z = d.symbols.objective;
    List<Integer> candidates = objective.candidates(d);
    if (candidates.isEmpty()) {
      return Optional.of(
          new Proof(
              Status.OPTIMAL,
              d,
              objective,
              NONE,
              "Optimal: every basic variable is within its bounds, and the "
                  + z
                  + " row shows that no nonbasic variable can move so as to improve "
                  + z
                  + ". So "
                  + z
                  + " = "
                  + Inline.number(d.objective())
                  + " at "
                  + d.point()
                  + "."));
    }
    return candidates.stream()
        .filter(
            j -> RatioTable.primal(d, objective, j, objective.improving(d, j)).least().isEmpty())
        .findFirst()
        .map(
            ray ->
                new Proof(
                    Status.UNBOUNDED,
                    d,
                    objective,
                    ray,
                    "Unbounded: from the feasible point "
                        + d.point()
                        + ", each unit that "
                        + d.name(ray)
                        + " moves improves "
                        + z
                        + " by "
                        + objective.rate(d, ray).abs().text(d.symbols)
                        + ", and its column shows that nothing blocks it."));
  }

  /** For a system without an objective, or a solve of phase 1 only. */
  static Optional<Proof> feasible(ExactDictionary d, ObjectiveRow objective) {
    return Optional.of(
            new Proof(
                Status.FEASIBLE,
                d.copy(),
                objective,
                NONE,
                "Feasible: every basic variable is within its bounds at " + d.point() + "."))
        .filter(proof -> misses(d).isEmpty() && crossedBounds(d).isEmpty());
  }

  /** The basic variables that are too large (1) or too small (-1). An artificial must be zero. */
  static Map<Integer, Integer> misses(ExactDictionary d) {
    Map<Integer, Integer> signs = new TreeMap<>();
    for (int j : d.basic) {
      int sign = d.isArtificial(j) ? d.value(j).signum() : d.violation(j);
      if (sign != 0) {
        signs.put(j, sign);
      }
    }
    return signs;
  }

  private static Optional<Proof> crossedBounds(ExactDictionary d) {
    for (int j = 0; j < d.columns + d.rows; j++) {
      BigFraction lower = d.bound(j, false);
      BigFraction upper = d.bound(j, true);
      if (lower != null && upper != null && Fractions.compare(lower, upper) > 0) {
        return Optional.of(
            new Proof(
                Status.INFEASIBLE,
                d,
                ObjectiveRow.USERS,
                NONE,
                "Infeasible: the lower bound of " + d.name(j) + " is above its upper bound."));
      }
    }
    return Optional.empty();
  }

  /** By the sum of some rows. */
  private static Optional<Proof> infeasible(
      ExactDictionary d, Map<Integer, Integer> signs, ObjectiveRow objective) {
    if (!signs.entrySet().stream()
        .allMatch(
            row ->
                d.isArtificial(row.getKey())
                    || d.bound(row.getKey(), row.getValue() > 0) != null)) {
      return Optional.empty();
    }
    // A variable with two bounds may help as far as its other one.
    ObjectiveRow sum = new ObjectiveRow(signs, false);
    sum.candidates(d).forEach(j -> d.rest(j, sum.improving(d, j) > 0));
    if (sum.infeasibility(d).signum() <= 0 || !sum.candidates(d).isEmpty()) {
      return Optional.empty();
    }
    if (signs.size() == 1) {
      int j = signs.keySet().iterator().next();
      return Optional.of(
          new Proof(
              Status.INFEASIBLE,
              d,
              objective,
              NONE,
              "Infeasible: "
                  + missing(d, j)
                  + ", and its row shows that no nonbasic variable can move so as to "
                  + (signs.containsValue(1) ? "lower" : "raise")
                  + " it."));
    }
    ObjectiveRow shown = signs.equals(objective.signs()) ? objective : sum;
    return Optional.of(
        new Proof(
            Status.INFEASIBLE,
            d,
            shown,
            NONE,
            "Infeasible: the "
                + (shown.isBigM() ? d.symbols.bigM + " part of the " : "")
                + shown.symbol(d)
                + " row sums the rows of "
                + Inline.list(signs.keySet().stream().sorted().map(d::name))
                + ", which miss their bounds by "
                + Inline.number(sum.infeasibility(d))
                + " in all, and it shows that no nonbasic variable can move so as to lower that."));
  }

  private static String missing(ExactDictionary d, int variable) {
    return d.isArtificial(variable)
        ? d.name(variable) + " = " + Inline.number(d.value(variable)) + " is not zero"
        : Narration.outOfBounds(d, variable);
  }

  /** Why a dictionary does not prove a verdict, given that it does not. */
  static String lacking(Status claimed, ExactDictionary d, ObjectiveRow objective) {
    Map<Integer, Integer> misses = misses(d);
    String z = d.symbols.objective;
    if (claimed == Status.INFEASIBLE) {
      ObjectiveRow own = new ObjectiveRow(objective.signs(), false);
      return misses.isEmpty()
          ? "the point " + d.point() + " is feasible."
          : d.name(
                  (own.infeasibility(d).signum() > 0 ? own : new ObjectiveRow(misses, false))
                      .candidates(d)
                      .get(0))
              + " can still lower the infeasibility, so nothing is proved yet.";
    }
    if (!misses.isEmpty()) {
      return "this point is not feasible, as "
          + missing(d, misses.keySet().iterator().next())
          + ".";
    }
    if (!d.hasObjective()) {
      return "the system has no objective.";
    }
    if (claimed == Status.FEASIBLE) {
      return "the point is feasible, but the model asks for the best one.";
    }
    if (!objective.signs().isEmpty()) {
      return "only the " + z + " row can show that, so end phase 1 first.";
    }
    List<Integer> improving = objective.candidates(d);
    return improving.isEmpty()
        ? "no variable improves " + z + "."
        : claimed == Status.OPTIMAL
            ? d.name(improving.get(0)) + " can still improve " + z + "."
            : "some row blocks each variable that improves " + z + ".";
  }
}
