package org.pivotlab.explain.internal;

import static java.util.stream.Collectors.joining;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.pivotlab.core.Certificate;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.solver.Solution;

/**
 * The verdict with its proof, read off the last dictionary. A proof that fails in exact arithmetic
 * is not claimed.
 */
final class Conclusion {
  /**
   * For an infeasible model, the basic variables whose rows sum to the proof, each with its sign.
   */
  final Map<Integer, Integer> charges = new TreeMap<>();

  int rayVariable = NONE;
  final String verdict;
  final String sentence;
  private final ExactDictionary d;

  Conclusion(ExactDictionary d, Solution solution) {
    this.d = d;
    Optional<String> proof =
        switch (solution.status()) {
          case OPTIMAL -> optimal();
          case FEASIBLE ->
              isFeasible()
                  ? Optional.of(
                      "Feasible: every basic variable is within its bounds at " + point() + ".")
                  : Optional.empty();
          case UNBOUNDED -> unbounded();
          case INFEASIBLE ->
              infeasible(
                  ((Certificate.Infeasible) solution.certificate().orElseThrow())
                      .farkas()
                      .toArray());
          default ->
              Optional.of(
                  "The solve stopped here with no verdict: " + solution.status().label() + ".");
        };
    verdict =
        solution.status().label()
            + (proof.isEmpty()
                ? " within tolerance"
                : solution.status() == Status.OPTIMAL
                    ? ", z = " + Fractions.text(d.objective())
                    : "");
    sentence =
        proof.orElse(
            "The solver found the model "
                + solution.status().label()
                + " within its tolerances, but in exact arithmetic this dictionary does not prove it.");
  }

  private boolean isFeasible() {
    return Arrays.stream(d.basic).allMatch(variable -> d.violation(variable) == 0);
  }

  private boolean canImprove(int variable) {
    return d.canMove(variable, DictionaryTable.improving(d, charges, variable));
  }

  private String point() {
    return IntStream.range(0, d.model.columnCount())
        .mapToObj(j -> d.name(j) + " = " + Fractions.text(d.value(j)))
        .collect(joining(", "));
  }

  private Optional<String> optimal() {
    if (!isFeasible() || d.nonbasic.stream().anyMatch(this::canImprove)) {
      return Optional.empty();
    }
    return Optional.of(
        "Optimal: every basic variable is within its bounds, and the z row shows that no nonbasic variable can move so as to improve z. So z = "
            + Fractions.text(d.objective())
            + " at "
            + point()
            + ".");
  }

  private Optional<String> unbounded() {
    Optional<Integer> free =
        d.nonbasic.stream()
            .filter(
                j ->
                    isFeasible()
                        && canImprove(j)
                        && RatioTable.primal(
                                d, charges, j, DictionaryTable.improving(d, charges, j))
                            .isEmpty())
            .findFirst();
    rayVariable = free.orElse(NONE);
    return free.map(
        j ->
            "Unbounded: from the feasible point "
                + point()
                + ", each unit that "
                + d.name(j)
                + " moves improves z by "
                + Fractions.text(DictionaryTable.rate(d, charges, j).abs())
                + ", and its column shows that nothing blocks it.");
  }

  /**
   * The Farkas vector times a basic variable's column is the sign with which that variable's row
   * was summed.
   */
  private Optional<String> infeasible(double[] farkas) {
    LinearProgram model = d.model;
    OptionalInt crossed =
        IntStream.range(0, model.columnCount() + model.rowCount())
            .filter(
                j ->
                    j < model.columnCount()
                        ? model.columnLower(j) > model.columnUpper(j)
                        : model.rowLower(j - model.columnCount())
                            > model.rowUpper(j - model.columnCount()))
            .findFirst();
    if (crossed.isPresent()) {
      return Optional.of(
          "Infeasible: the lower bound of "
              + d.name(crossed.getAsInt())
              + " is above its upper bound.");
    }
    for (int variable : d.basic) {
      int own = variable % (model.columnCount() + model.rowCount());
      double weight =
          d.columnSign(variable)
              * (own < model.columnCount()
                  ? IntStream.range(0, farkas.length)
                      .mapToDouble(i -> model.coefficient(i, own) * farkas[i])
                      .sum()
                  : farkas[own - model.columnCount()]);
      if (Math.abs(weight) > 1e-7) {
        charges.put(variable, weight > 0 ? 1 : -1);
      }
    }
    BigFraction missing = DictionaryTable.infeasibility(d, charges);
    boolean bounded =
        charges.entrySet().stream()
            .allMatch(
                charge ->
                    d.isArtificial(charge.getKey())
                        || d.bound(charge.getKey(), charge.getValue() > 0) != null);
    // Under a dual phase 1's shifts a boxed variable may rest on either side; the proof takes the
    // side that helps most.
    if (bounded && !charges.isEmpty()) {
      d.nonbasic.stream()
          .filter(this::canImprove)
          .forEach(j -> d.rest(j, DictionaryTable.improving(d, charges, j) > 0));
      missing = DictionaryTable.infeasibility(d, charges);
    }
    if (!bounded || missing.signum() <= 0 || d.nonbasic.stream().anyMatch(this::canImprove)) {
      return Optional.empty();
    }
    return Optional.of(
        "Infeasible: the w row sums the rows of "
            + charges.keySet().stream().map(d::name).collect(joining(", "))
            + ", which miss their bounds by "
            + Fractions.text(missing)
            + " in all, and it shows that no nonbasic variable can move so as to lower that.");
  }
}
