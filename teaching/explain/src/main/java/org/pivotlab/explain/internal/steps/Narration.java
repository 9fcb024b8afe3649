package org.pivotlab.explain.internal.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.pivotlab.explain.internal.dictionary.ExactDictionary;
import org.pivotlab.explain.internal.dictionary.ObjectiveRow;
import org.pivotlab.explain.internal.dictionary.RatioTable;
import org.pivotlab.explain.internal.document.Inline;

/**
 * Puts one iteration into a frame, with the sentence that gives its reason. The caller gives the
 * frame its title.
 */
final class Narration {
  private static final String DEGENERATE = " The pivot is degenerate: the basis changes, but ";

  static final String DRIVING_OUT = "driving out an artificial";

  private Narration() {}

  static Frame primal(
      ExactDictionary d,
      ObjectiveRow objective,
      int entering,
      int leaving,
      int direction,
      boolean weighed) {
    RatioTable ratios = RatioTable.primal(d, objective, entering, direction);
    String effect =
        weighed
            ? " changes the infeasibility "
                + objective.symbol(d)
                + " by "
                + Inline.number(objective.rate(d, entering).plain().multiply(direction))
                + " and "
                + d.symbols.objective
                + " by "
                + Inline.number(ObjectiveRow.USERS.rate(d, entering).plain().multiply(direction))
                + " per unit, a gain in the method's weighted sum of the two"
            : " "
                + objective.effect(d)
                + " by "
                + objective.rate(d, entering).abs().text(d.symbols)
                + " per unit";
    String end =
        entering == leaving
            ? "it reaches its own other bound "
                + ratios.describe(leaving)
                + ", and the basis stays."
            : "it enters, and " + d.name(leaving) + " leaves " + ratios.describe(leaving) + ".";
    boolean degenerate =
        entering != leaving
            && ratios.of(leaving).filter(line -> line.ratio().signum() == 0).isPresent();
    return new Frame(
        "",
        d.copy(),
        objective,
        entering,
        leaving,
        Optional.of(ratios.table(leaving)),
        (direction > 0 ? "Raising " : "Lowering ")
            + d.name(entering)
            + effect
            + "; "
            + end
            + (degenerate ? DEGENERATE + "the point does not." : ""),
        degenerate,
        List.of());
  }

  static Frame dual(ExactDictionary d, int entering, int leaving, boolean phase1) {
    int row = d.rowOf(leaving);
    int side = d.violation(leaving);
    String reason =
        d.name(leaving)
            + " = "
            + Inline.number(d.value(leaving))
            + (side == 0
                ? " leaves"
                : " is " + (side > 0 ? "above" : "below") + " its bound, so it leaves");
    List<Integer> wrong =
        d.nonbasic.stream().filter(j -> RatioTable.isDualInfeasible(d, j)).toList();
    if (!phase1 && !wrong.isEmpty()) {
      return plain(
          d,
          ObjectiveRow.USERS,
          entering,
          leaving,
          "The "
              + d.symbols.objective
              + " row has the wrong sign for "
              + Inline.list(wrong.stream().map(d::name))
              + ", so its ratios are no guide, and the method works with shifted costs for now. "
              + reason
              + "; "
              + d.name(entering)
              + " enters, by the ratios of those costs.");
    }
    if (phase1) {
      BigFraction slope =
          wrong.stream()
              .map(j -> d.entry(row, j).multiply(-ObjectiveRow.USERS.improving(d, j)))
              .reduce(BigFraction.ZERO, BigFraction::add);
      side = slope.signum();
      reason =
          "The "
              + d.symbols.objective
              + " row has the wrong sign for "
              + Inline.list(wrong.stream().map(d::name))
              + ", and the row of "
              + d.name(leaving)
              + " changes their sum by "
              + Inline.number(slope.abs())
              + " per unit, so it leaves";
    }
    RatioTable ratios = RatioTable.dual(d, row, side, phase1);
    boolean degenerate = ratios.of(entering).filter(line -> line.ratio().signum() == 0).isPresent();
    return new Frame(
        "",
        d.copy(),
        ObjectiveRow.USERS,
        entering,
        leaving,
        Optional.of(ratios.table(entering)),
        reason
            + "; "
            + d.name(entering)
            + " enters "
            + ratios.describe(entering)
            + "."
            + (degenerate ? DEGENERATE + "the reduced costs do not." : ""),
        degenerate,
        List.of());
  }

  static Frame driveOut(ExactDictionary d, int entering, int artificial) {
    return plain(
        d,
        ObjectiveRow.USERS,
        entering,
        artificial,
        d.name(artificial)
            + " is still basic at zero, so "
            + d.name(entering)
            + " takes its place.");
  }

  /** The method's reasons are its own, so only what is wrong with the two variables is said. */
  static Frame forced(ExactDictionary d, int entering, int leaving) {
    int improving = ObjectiveRow.USERS.improving(d, entering);
    return plain(
        d,
        ObjectiveRow.USERS,
        entering,
        leaving,
        (!d.canMove(entering, improving)
                ? ""
                : (improving > 0 ? "Raising " : "Lowering ")
                    + d.name(entering)
                    + " improves "
                    + d.symbols.objective
                    + " by "
                    + ObjectiveRow.USERS.rate(d, entering).abs().text(d.symbols)
                    + " per unit. ")
            + (d.violation(leaving) == 0 ? "" : outOfBounds(d, leaving) + ". ")
            + "By the method's own choice, "
            + d.name(entering)
            + (entering == leaving
                ? " moves to its other bound."
                : " enters and " + d.name(leaving) + " leaves."));
  }

  static String outOfBounds(ExactDictionary d, int variable) {
    return d.name(variable)
        + " = "
        + Inline.number(d.value(variable))
        + " is "
        + (d.violation(variable) > 0 ? "above" : "below")
        + " its bound";
  }

  static Frame plain(
      ExactDictionary d, ObjectiveRow objective, int entering, int leaving, String sentence) {
    return new Frame(
        "", d.copy(), objective, entering, leaving, Optional.empty(), sentence, false, List.of());
  }

  /** Empty if the dictionary has no artificial. */
  static String artificials(ExactDictionary d) {
    String pairs =
        Inline.list(
            Arrays.stream(d.basic)
                .filter(d::isArtificial)
                .mapToObj(j -> d.name(j) + " for " + d.name(d.rank(j))));
    return pairs.isEmpty()
        ? ""
        : "Each infeasible row gets an artificial variable in place of its slack: "
            + pairs
            + ". One that leaves the basis is dropped.";
  }
}
