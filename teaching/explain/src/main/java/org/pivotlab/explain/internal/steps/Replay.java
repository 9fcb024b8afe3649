package org.pivotlab.explain.internal.steps;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Certificate;
import org.pivotlab.core.Iteration;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Status;
import org.pivotlab.explain.internal.dictionary.ExactDictionary;
import org.pivotlab.explain.internal.dictionary.ObjectiveRow;
import org.pivotlab.explain.internal.document.Inline;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;

/** Records a real solve, then makes its pivots again in exact arithmetic and describes each. */
public final class Replay {
  private final ExactDictionary d;
  private final List<Frame> frames = new ArrayList<>();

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
      Basis basis) {
    static Move of(Iteration made) {
      return new Move(
          made.entering(),
          made.leaving(),
          made.phase(),
          made.isDual(),
          made.isCleanup(),
          made.isAntiCycling(),
          made.isForced(),
          made.includesModelCosts(),
          made.direction(),
          made.workingCosts(),
          made.basis());
    }

    String title() {
      return (cleanup
              ? "clean-up"
              : forced
                  ? "the method's own pivot"
                  : (dual ? "dual " : "") + (phase == Phase.PHASE1 ? "phase 1" : "phase 2"))
          + (bland ? ", by Bland's rule against stalling" : "");
    }
  }

  private Replay(LinearProgram model) {
    d = new ExactDictionary(model);
  }

  public static Walkthrough of(LinearProgram model, Solver solver) {
    Walkthrough.requireSmall(model);
    List<Move> moves = new ArrayList<>();
    Solution solution =
        solver.toBuilder()
            .textbook()
            .listener(
                iteration -> {
                  Walkthrough.requireShort(moves.size());
                  return moves.add(Move.of(iteration));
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
    moves.stream()
        .limit(1)
        .flatMap(first -> first.costs.keySet().stream())
        .filter(replay.d::isArtificial)
        .forEach(artificial -> replay.d.addArtificial(replay.d.rank(artificial)));
    String introduction = Narration.artificials(replay.d);
    Conclusion conclusion = replay.make(moves, solution);
    replay.frames.add(conclusion.frame());
    return new Walkthrough(
        Caption.of(solution.strategies()), introduction, replay.frames, conclusion.verdict());
  }

  /**
   * A rule with a memory may come back to a basis and still get away, so a repeat ends the replay
   * only if the engine had to break a cycle.
   */
  private Conclusion make(List<Move> moves, Solution solution) {
    Map<String, Integer> seen = new HashMap<>();
    for (Move move : moves) {
      Integer earlier = seen.putIfAbsent(move.title() + d.key(), frames.size() + 1);
      if (earlier != null && solution.statistics().cycles() > 0) {
        return Conclusion.ofCycle(d, objectiveOf(move), earlier);
      }
      // What the solver does after an exact proof only repairs its own rounding.
      Optional<Proof> early =
          move.cleanup && Arrays.stream(d.basic).noneMatch(d::isArtificial)
              ? Proof.of(d, ObjectiveRow.USERS)
              : Optional.empty();
      if (early.isPresent()) {
        return Conclusion.of(early.get(), d.model);
      }
      make(move);
    }
    d.follow(solution.basis());
    Status status = solution.status();
    ObjectiveRow objective =
        solution.certificate().orElse(null) instanceof Certificate.Infeasible proof
            ? rowsOf(proof.farkas().toArray())
            : ObjectiveRow.USERS;
    return (status == Status.FEASIBLE ? Proof.feasible(d, objective) : Proof.of(d, objective))
        .map(proof -> Conclusion.of(proof, d.model))
        .orElseGet(
            () ->
                status.isVerdict() || status == Status.FEASIBLE
                    ? Conclusion.open(
                        d,
                        objective,
                        "The solver found the model "
                            + status.label()
                            + " within its tolerances, but in exact arithmetic this dictionary does not prove it.",
                        status.label() + " within tolerance")
                    : Conclusion.open(
                        d,
                        objective,
                        "The solve stopped here with no verdict: " + status.label() + ".",
                        status.label()));
  }

  /**
   * The Farkas vector times a basic variable's column is the sign with which that variable's row
   * was summed.
   */
  private ObjectiveRow rowsOf(double[] farkas) {
    Map<Integer, Integer> signs = new TreeMap<>();
    for (int variable : d.basic) {
      int own = d.rank(variable);
      double weight =
          d.columnSign(variable)
              * (own < d.columns
                  ? IntStream.range(0, farkas.length)
                      .mapToDouble(i -> d.model.coefficient(i, own) * farkas[i])
                      .sum()
                  : farkas[own - d.columns]);
      if (Math.abs(weight) > 1e-7) {
        signs.put(variable, weight > 0 ? 1 : -1);
      }
    }
    return new ObjectiveRow(signs, false);
  }

  private void crash(Basis start) {
    List<Integer> columns =
        IntStream.range(0, d.columns)
            .filter(j -> d.status(start, j) == BasisStatus.BASIC)
            .boxed()
            .toList();
    frames.add(
        Frame.still(
            "Step 1 (crash)",
            d,
            ObjectiveRow.USERS,
            columns.isEmpty()
                ? "The crash keeps the logicals as the basis."
                : "The crash puts "
                    + Inline.list(columns.stream().map(d::name))
                    + " in the basis, which counts as no iteration."));
    checkArgument(
        d.pivotTo(j -> d.status(start, j) == BasisStatus.BASIC),
        "the solve cannot be shown: its first basis is singular in exact arithmetic");
    d.follow(start);
  }

  private void make(Move move) {
    boolean flip = move.entering == move.leaving;
    int row = d.rowOf(move.leaving);
    checkArgument(
        d.nonbasic.contains(move.entering)
            && (flip || (row >= 0 && d.entry(row, move.entering).signum() != 0)),
        "the solve cannot be shown: rounding led it to a pivot that is zero in exact arithmetic");
    Frame frame = describe(move);
    frames.add(
        frame.with(
            "Step "
                + (frames.size() + 1)
                + " ("
                + (frame.drivesOut() ? Narration.DRIVING_OUT : move.title())
                + ")",
            frame.sentence()));
    if (!flip) {
      d.pivot(row, move.entering);
    }
    checkArgument(
        Arrays.stream(d.basic)
            .allMatch(variable -> d.status(move.basis, variable) == BasisStatus.BASIC),
        "the solve cannot be shown: rounding made the solver repair its basis");
    if (!(move.dual && move.phase == Phase.PHASE1)) {
      d.follow(move.basis);
    }
  }

  private Frame describe(Move move) {
    if (move.dual && !move.forced) {
      boolean phase1 = move.phase == Phase.PHASE1 && !move.cleanup;
      // The dual simplex first puts each boxed variable on the bound that its reduced cost favours.
      d.nonbasic.stream()
          .filter(j -> !phase1 && ObjectiveRow.USERS.improving(d, j) != 0)
          .forEach(j -> d.rest(j, ObjectiveRow.USERS.improving(d, j) > 0));
      return Narration.dual(d, move.entering, move.leaving, phase1);
    }
    if (move.cleanup && d.isArtificial(move.leaving)) {
      return Narration.driveOut(d, move.entering, move.leaving);
    }
    if (move.forced) {
      return Narration.forced(d, move.entering, move.leaving);
    }
    ObjectiveRow objective = objectiveOf(move);
    int direction =
        !d.canMove(move.entering, 1)
            ? -1
            : !d.canMove(move.entering, -1)
                ? 1
                : move.weighed
                    ? move.direction * d.sign(move.entering)
                    : objective.improving(d, move.entering);
    return Narration.primal(d, objective, move.entering, move.leaving, direction, move.weighed);
  }

  private ObjectiveRow objectiveOf(Move move) {
    return move.phase == Phase.PHASE1 && !move.dual && !move.forced
        ? new ObjectiveRow(
            Maps.toMap(
                move.costs.keySet(),
                variable ->
                    d.sign(variable) * (int) Math.signum(requireNonNull(move.costs.get(variable)))),
            false)
        : ObjectiveRow.USERS;
  }
}
