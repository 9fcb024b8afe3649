package org.pivotlab.explain.internal.steps;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.pivotlab.core.Status;
import org.pivotlab.explain.internal.dictionary.Duality;
import org.pivotlab.explain.internal.dictionary.ExactDictionary;
import org.pivotlab.explain.internal.dictionary.Fractions;
import org.pivotlab.explain.internal.dictionary.ObjectiveRow;
import org.pivotlab.explain.internal.dictionary.RatioTable;
import org.pivotlab.explain.internal.dictionary.Uniqueness;
import org.pivotlab.explain.internal.document.Block;
import org.pivotlab.explain.internal.document.Inline;

/**
 * The verdict with its proof, read off the last dictionary. A proof that fails in exact arithmetic
 * is not claimed.
 *
 * @param verdict in a few words
 */
record Conclusion(Frame frame, String verdict) {
  /**
   * @param objective for an infeasible model, the rows whose sum is the proof
   */
  static Conclusion of(ExactDictionary d, Status status, ObjectiveRow objective) {
    int ray = status == Status.UNBOUNDED ? ray(d).orElse(NONE) : NONE;
    String z = d.symbols.objective;
    boolean feasible = d.infeasible().isEmpty();
    Optional<String> proof =
        switch (status) {
          case OPTIMAL ->
              Optional.of(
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
                          + ".")
                  .filter(text -> feasible && objective.candidates(d).isEmpty());
          case FEASIBLE ->
              Optional.of(
                      "Feasible: every basic variable is within its bounds at " + d.point() + ".")
                  .filter(text -> feasible);
          case UNBOUNDED ->
              ray == NONE || !feasible
                  ? Optional.empty()
                  : Optional.of(
                      "Unbounded: from the feasible point "
                          + d.point()
                          + ", each unit that "
                          + d.name(ray)
                          + " moves improves "
                          + z
                          + " by "
                          + objective.rate(d, ray).abs().text(d.symbols)
                          + ", and its column shows that nothing blocks it.");
          case INFEASIBLE -> infeasible(d, objective);
          default -> Optional.of("The solve stopped here with no verdict: " + status.label() + ".");
        };
    String sentence =
        proof.orElse(
            "The solver found the model "
                + status.label()
                + " within its tolerances, but in exact arithmetic this dictionary does not prove it.");
    return new Conclusion(
        new Frame(
            "Conclusion",
            d.copy(),
            objective,
            ray,
            NONE,
            Optional.empty(),
            sentence,
            false,
            proof.isPresent() ? duality(d, status) : List.of()),
        status.label()
            + (proof.isEmpty()
                ? " within tolerance"
                : status == Status.OPTIMAL ? ", " + z + " = " + Inline.number(d.objective()) : ""));
  }

  static Conclusion ofCycle(ExactDictionary d, ObjectiveRow objective, int earlierStep) {
    return new Conclusion(
        Frame.still(
            "Conclusion",
            d,
            objective,
            "The basis repeats: it is that of step "
                + earlierStep
                + ", so these rules cycle for ever. Bland's rule never does."),
        "cycles");
  }

  /** A variable that improves the objective, and that nothing blocks. */
  static Optional<Integer> ray(ExactDictionary d) {
    return ObjectiveRow.USERS.candidates(d).stream()
        .filter(
            j ->
                RatioTable.primal(d, ObjectiveRow.USERS, j, ObjectiveRow.USERS.improving(d, j))
                    .least()
                    .isEmpty())
        .findFirst();
  }

  private static List<Block> duality(ExactDictionary d, Status status) {
    boolean hasObjective = IntStream.range(0, d.columns).anyMatch(j -> d.cost(j).signum() != 0);
    if (!hasObjective || status == Status.FEASIBLE || !status.isVerdict()) {
      return List.of();
    }
    Duality duality = new Duality(d);
    List<Block> blocks = new ArrayList<>();
    if (status == Status.OPTIMAL) {
      Uniqueness.otherOptimum(d).ifPresent(sentence -> blocks.add(new Block.Paragraph(sentence)));
    }
    blocks.addAll(duality.problem());
    blocks.addAll(
        status == Status.OPTIMAL
            ? duality.solution()
            : List.of(
                new Block.Paragraph(
                    status == Status.UNBOUNDED
                        ? "As the model is unbounded, its dual has no feasible point."
                        : "As the model is infeasible, its dual has no optimum: it is unbounded, or infeasible too.")));
    return blocks;
  }

  private static Optional<String> infeasible(ExactDictionary d, ObjectiveRow objective) {
    for (int j = 0; j < d.columns + d.rows; j++) {
      BigFraction lower = d.bound(j, false);
      BigFraction upper = d.bound(j, true);
      if (lower != null && upper != null && Fractions.compare(lower, upper) > 0) {
        return Optional.of(
            "Infeasible: the lower bound of " + d.name(j) + " is above its upper bound.");
      }
    }
    ObjectiveRow sum = new ObjectiveRow(objective.signs(), false);
    if (sum.signs().isEmpty()
        || !sum.signs().entrySet().stream()
            .allMatch(
                row ->
                    d.isArtificial(row.getKey())
                        || d.bound(row.getKey(), row.getValue() > 0) != null)) {
      return Optional.empty();
    }
    // Under a dual phase 1's shifts a boxed variable may rest on either side; the proof takes the
    // side that helps most.
    sum.candidates(d).forEach(j -> d.rest(j, sum.improving(d, j) > 0));
    return Optional.of(
            "Infeasible: the "
                + (objective.isBigM() ? d.symbols.bigM + " part of the " : "")
                + objective.symbol(d)
                + " row sums the rows of "
                + Inline.list(sum.signs().keySet().stream().sorted().map(d::name))
                + ", which miss their bounds by "
                + Inline.number(sum.infeasibility(d))
                + " in all, and it shows that no nonbasic variable can move so as to lower that.")
        .filter(text -> sum.infeasibility(d).signum() > 0 && sum.candidates(d).isEmpty());
  }
}
