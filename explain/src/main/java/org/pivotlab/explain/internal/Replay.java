package org.pivotlab.explain.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Sense;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;

/** Records a real solve, then makes its pivots again in exact arithmetic and describes each. */
public final class Replay {
  private static final int MOST_ROWS_OR_COLUMNS = 20;
  private static final int MOST_ITERATIONS = 300;

  private final ExactDictionary d;
  private final List<Walkthrough.Frame> frames = new ArrayList<>();

  private record Move(
      int entering,
      int leaving,
      Phase phase,
      boolean dual,
      boolean cleanup,
      boolean bland,
      boolean forced,
      boolean weighed,
      int direction,
      Map<Integer, Double> costs,
      Basis basis) {}

  private Replay(LinearProgram model) {
    d = new ExactDictionary(model);
  }

  public static Walkthrough of(LinearProgram model, Solver solver) {
    checkArgument(
        model.rowCount() <= MOST_ROWS_OR_COLUMNS && model.columnCount() <= MOST_ROWS_OR_COLUMNS,
        "the model is too large to show: it has %s rows and %s columns, and the limit is %s of each",
        model.rowCount(),
        model.columnCount(),
        MOST_ROWS_OR_COLUMNS);
    List<Move> moves = new ArrayList<>();
    Solution solution =
        solver.toBuilder()
            .textbook()
            .listener(
                iteration -> {
                  checkArgument(
                      moves.size() < MOST_ITERATIONS,
                      "the solve is too long to show: it takes more than the limit of %s iterations",
                      MOST_ITERATIONS);

                  return moves.add(
                      new Move(
                          iteration.entering(),
                          iteration.leaving(),
                          iteration.phase(),
                          iteration.isDual(),
                          iteration.isCleanup(),
                          iteration.isAntiCycling(),
                          iteration.isForced(),
                          iteration.includesModelCosts(),
                          iteration.direction(),
                          iteration.workingCosts(),
                          iteration.basis()));
                })
            .build()
            .solve(model);
    Replay replay = new Replay(model);
    if (solution.strategies().containsKey("crash")) {
      replay.crash(
          solver.toBuilder()
              .textbook()
              .listener(iteration -> true)
              .iterationLimit(0)
              .build()
              .solve(model)
              .basis());
    }
    if (!moves.isEmpty()) {
      moves.get(0).costs.keySet().stream()
          .filter(replay.d::isArtificial)
          .forEach(replay.d::addArtificial);
    }
    moves.forEach(replay::make);
    replay.d.follow(solution.basis());
    Conclusion conclusion = new Conclusion(replay.d, solution);
    replay.frames.add(
        new Walkthrough.Frame(
            "Conclusion",
            DictionaryTable.of(replay.d, conclusion.charges, conclusion.rayVariable, NONE),
            List.of(),
            conclusion.sentence,
            "",
            replay.point()));
    return new Walkthrough(
        solution.strategies().entrySet().stream()
            .filter(entry -> !entry.getKey().equals("matrix"))
            .map(Map.Entry::getValue)
            .filter(name -> !List.of("primal", "dual", "none").contains(name))
            .collect(joining(", ")),
        replay.frames,
        conclusion.verdict);
  }

  private void crash(Basis start) {

    List<Integer> columns =
        IntStream.range(0, d.model.columnCount())
            .filter(j -> d.status(start, j) == BasisStatus.BASIC)
            .boxed()
            .toList();
    String names = columns.stream().map(d::name).collect(joining(", "));
    frames.add(
        new Walkthrough.Frame(
            "Step 1 (crash)",
            DictionaryTable.of(d, Map.of(), NONE, NONE),
            List.of(),
            columns.isEmpty()
                ? "The crash keeps the logicals as the basis."
                : "The crash puts " + names + " in the basis, which counts as no iteration.",
            "crash" + (columns.isEmpty() ? "" : ": " + names + " in"),
            point()));
    for (int j : columns) {
      OptionalInt row =
          IntStream.range(0, d.rows)
              .filter(
                  i ->
                      d.status(start, d.basic[i]) != BasisStatus.BASIC
                          && d.entry(i, j).signum() != 0)
              .findFirst();
      checkArgument(
          row.isPresent(),
          "the solve cannot be shown: its first basis is singular in exact arithmetic");
      d.pivot(row.getAsInt(), j);
    }
    d.follow(start);
  }

  private void make(Move move) {
    boolean flip = move.entering == move.leaving;
    int row = d.rowOf(move.leaving);
    checkArgument(
        d.nonbasic.contains(move.entering)
            && (flip || (row >= 0 && d.entry(row, move.entering).signum() != 0)),
        "the solve cannot be shown: rounding led it to a pivot that is zero in exact arithmetic");
    if (move.dual) {
      describeDual(move, row);
    } else if (move.cleanup && d.isArtificial(move.leaving)) {
      add(
          move,
          Map.of(),
          List.of(),
          d.name(move.leaving)
              + " is still basic at zero, so "
              + d.name(move.entering)
              + " takes its place.");
    } else if (move.forced) {
      describeForced(move);
    } else {
      describePrimal(move);
    }
    if (!flip) {
      d.pivot(row, move.entering);
    }
    checkArgument(
        d.matches(move.basis),
        "the solve cannot be shown: rounding made the solver repair its basis");
    if (!(move.dual && move.phase == Phase.PHASE1)) {
      d.follow(move.basis);
    }
  }

  /** The method's reasons are its own, so only what is wrong with the two variables is said. */
  private void describeForced(Move move) {
    List<String> facts = new ArrayList<>();
    int improving = DictionaryTable.improving(d, Map.of(), move.entering);
    if (d.canMove(move.entering, improving)) {
      facts.add(
          (improving > 0 ? "Raising " : "Lowering ")
              + d.name(move.entering)
              + " improves z by "
              + Fractions.text(DictionaryTable.rate(d, Map.of(), move.entering).abs())
              + " per unit.");
    }
    if (d.violation(move.leaving) != 0) {
      facts.add(
          d.name(move.leaving)
              + " = "
              + Fractions.text(d.value(move.leaving))
              + " is "
              + (d.violation(move.leaving) > 0 ? "above" : "below")
              + " its bound.");
    }
    facts.add(
        "By the method's own choice, "
            + d.name(move.entering)
            + (move.entering == move.leaving
                ? " moves to its other bound."
                : " enters and " + d.name(move.leaving) + " leaves."));
    add(move, Map.of(), List.of(), String.join(" ", facts));
  }

  private void describePrimal(Move move) {
    Map<Integer, Integer> charges = new HashMap<>();
    if (move.phase == Phase.PHASE1) {
      move.costs.forEach(
          (variable, cost) -> charges.put(variable, d.sign(variable) * (int) Math.signum(cost)));
    }
    int direction =
        d.canMove(move.entering, 1) && d.canMove(move.entering, -1)
            ? (move.weighed
                ? move.direction * d.sign(move.entering)
                : DictionaryTable.improving(d, charges, move.entering))
            : d.canMove(move.entering, 1) ? 1 : -1;
    RatioTable ratios = RatioTable.primal(d, charges, move.entering, direction);
    String entering = d.name(move.entering);
    String gain = Fractions.text(DictionaryTable.rate(d, charges, move.entering).abs());
    String effect =
        charges.isEmpty()
            ? (d.model.sense() == Sense.MAXIMIZE ? " raises z by " : " lowers z by ")
            : " lowers the infeasibility w by ";
    String end =
        move.entering == move.leaving
            ? "it reaches its own other bound "
                + ratios.describe(move.leaving)
                + ", and the basis stays."
            : "it enters, and "
                + d.name(move.leaving)
                + " leaves "
                + ratios.describe(move.leaving)
                + ".";
    add(
        move,
        charges,
        ratios.cells(move.leaving),
        (direction > 0 ? "Raising " : "Lowering ")
            + entering
            + (move.weighed
                ? bothEffects(charges, move.entering, direction)
                : effect + gain + " per unit")
            + "; "
            + end);
  }

  private String bothEffects(Map<Integer, Integer> charges, int entering, int direction) {
    return " changes the infeasibility w by "
        + Fractions.text(DictionaryTable.rate(d, charges, entering).multiply(direction))
        + " and z by "
        + Fractions.text(DictionaryTable.rate(d, Map.of(), entering).multiply(direction))
        + " per unit, a gain in the method's weighted sum of the two";
  }

  private void describeDual(Move move, int row) {
    boolean phase1 = move.phase == Phase.PHASE1 && !move.cleanup;
    String leaving = d.name(move.leaving);
    int side;
    String reason;
    if (phase1) {
      List<Integer> wrong =
          d.nonbasic.stream().filter(j -> RatioTable.isDualInfeasible(d, j)).toList();
      BigFraction slope =
          wrong.stream()
              .map(j -> d.entry(row, j).multiply(-DictionaryTable.improving(d, Map.of(), j)))
              .reduce(BigFraction.ZERO, BigFraction::add);
      side = slope.signum();
      reason =
          "The z row has the wrong sign for "
              + wrong.stream().map(d::name).collect(joining(", "))
              + ", and the row of "
              + leaving
              + " changes their sum by "
              + Fractions.text(slope.abs())
              + " per unit, so it leaves";
    } else {
      // The dual simplex first puts each boxed variable on the bound that its reduced cost favours.
      for (int j : d.nonbasic) {
        int improving = DictionaryTable.improving(d, Map.of(), j);
        if (improving != 0) {
          d.rest(j, improving > 0);
        }
      }
      side = d.violation(move.leaving);
      reason =
          leaving
              + " = "
              + Fractions.text(d.value(move.leaving))
              + (side == 0
                  ? " leaves"
                  : " is " + (side > 0 ? "above" : "below") + " its bound, so it leaves");
    }
    RatioTable ratios = RatioTable.dual(d, row, side, phase1);
    add(
        move,
        Map.of(),
        ratios.cells(move.entering),
        reason + "; " + d.name(move.entering) + " enters " + ratios.describe(move.entering) + ".");
  }

  private void add(
      Move move, Map<Integer, Integer> charges, List<List<Cell>> ratios, String sentence) {
    String phase =
        move.cleanup
            ? "clean-up"
            : move.forced
                ? "the method's own pivot"
                : (move.dual ? "dual " : "") + (move.phase == Phase.PHASE1 ? "phase 1" : "phase 2");
    String summary =
        move.entering == move.leaving
            ? d.name(move.entering) + " flips"
            : d.name(move.entering) + " in, " + d.name(move.leaving) + " out";
    frames.add(
        new Walkthrough.Frame(
            "Step "
                + (frames.size() + 1)
                + " ("
                + phase
                + (move.bland ? ", by Bland's rule against cycling" : "")
                + ")",
            DictionaryTable.of(d, charges, move.entering, d.rowOf(move.leaving)),
            ratios,
            sentence,
            summary,
            point()));
  }

  private List<Double> point() {
    return IntStream.range(0, d.model.columnCount())
        .mapToObj(j -> d.value(j).doubleValue())
        .toList();
  }
}
