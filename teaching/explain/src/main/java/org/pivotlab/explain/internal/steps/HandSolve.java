package org.pivotlab.explain.internal.steps;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.explain.internal.dictionary.ExactDictionary;
import org.pivotlab.explain.internal.dictionary.ObjectiveRow;
import org.pivotlab.explain.internal.dictionary.RatioTable;
import org.pivotlab.explain.internal.document.Cell;
import org.pivotlab.explain.internal.document.Inline;

/**
 * A solve in exact arithmetic whose pivots are made one by one, whether or not the method allows
 * them.
 */
public final class HandSolve {
  private final LinearProgram model;
  private final BookMethod method;
  private final ExactDictionary d;
  private final String introduction;
  private final List<Frame> frames = new ArrayList<>();

  /**
   * The variables that were infeasible at the start and have not left the basis, with their sides.
   */
  private final Map<Integer, Integer> flagged = new TreeMap<>();

  /** By vertex and objective, the first step that was made there. */
  private final Map<String, Integer> visited = new HashMap<>();

  private final List<EnteringRule> rulesUsed = new ArrayList<>();
  private final List<Integer> forbiddenSteps = new ArrayList<>();
  private EnteringRule rule;
  private String remark = "";

  public HandSolve(LinearProgram model, BookMethod method, EnteringRule rule) {
    Walkthrough.requireSmall(model);
    this.model = model;
    this.method = method;
    this.rule = rule;
    boolean splits = method == BookMethod.X0 && !new ExactDictionary(model).infeasible().isEmpty();
    d = new ExactDictionary(splits ? model.withEqualitiesSplit() : model);
    d.infeasible().forEach(j -> flagged.put(j, d.violation(j)));
    introduction = method == BookMethod.DUAL ? startDual() : flagged.isEmpty() ? "" : startPhase1();
  }

  private String startDual() {
    List<Integer> boxed =
        ObjectiveRow.USERS.candidates(d).stream()
            .filter(j -> !RatioTable.isDualInfeasible(d, j))
            .toList();
    boxed.forEach(j -> d.rest(j, ObjectiveRow.USERS.improving(d, j) > 0));
    return boxed.isEmpty()
        ? ""
        : "The bound that is best for "
            + d.symbols.objective
            + " is the start for "
            + Inline.series(boxed.stream().map(d::name))
            + ".";
  }

  private String startPhase1() {
    if (method == BookMethod.SP1 || method == BookMethod.BIG_M) {
      flagged.keySet().forEach(d::addArtificial);
      return Narration.artificials(d)
          + (method == BookMethod.SP1
              ? ""
              : " Each unit of an artificial costs "
                  + d.symbols.bigM
                  + ", which stands for a number larger than any other.");
    }
    if (method == BookMethod.X0) {
      checkArgument(
          IntStream.range(0, d.rows).allMatch(i -> d.bound(d.columns + i, true) == null),
          "the method x0 needs rows with one bound each, or equations");
      d.addAuxiliary();
      return (d.rows > model.rowCount()
              ? "Each equation is first written as two inequalities. "
              : "")
          + "The auxiliary variable "
          + d.symbols.auxiliary
          + " is added to every slack, and phase 1 minimises "
          + d.symbols.infeasibility
          + " = "
          + d.symbols.auxiliary
          + ".";
    }
    return "";
  }

  /** Sets the rule for the pivots from here on. */
  public void follow(EnteringRule other) {
    rule = other;
  }

  private ObjectiveRow objective() {
    Map<Integer, Integer> signs =
        switch (method) {
          case DP1 -> Maps.toMap(d.infeasible(), d::violation);
          case ASM -> flagged;
          case DUAL -> Map.of();
          default ->
              Maps.toMap(
                  Stream.concat(d.nonbasic.stream(), Arrays.stream(d.basic).boxed())
                      .filter(d::isArtificial)
                      .toList(),
                  j -> 1);
        };
    return signs.isEmpty()
        ? ObjectiveRow.USERS
        : new ObjectiveRow(ImmutableMap.copyOf(signs), method == BookMethod.BIG_M);
  }

  /** What the method allows now. */
  public Judge judge() {
    return new Judge(d, objective(), method, rule);
  }

  /** Makes a pivot that is possible. */
  public void pivot(int entering, int leaving) {
    Judge judge = judge();
    judge
        .impossibility(entering, leaving)
        .ifPresent(
            reason -> {
              throw new IllegalArgumentException(Inline.plain(reason));
            });
    Optional<String> objection = judge.objection(entering, leaving);
    Frame frame = make(judge, entering, leaving, objection);
    objection.ifPresent(reason -> forbiddenSteps.add(frames.size()));
    remark =
        (objection.isPresent()
                ? frame.sentence() + " " + consequence(frame)
                : "Allowed. " + frame.sentence())
            + repeatedStep()
                .map(step -> " The basis repeats: it is that of step " + step + ".")
                .orElse("");
    endPhase1IfDone();
  }

  /** Makes the method's own pivot, if it has one. */
  public boolean step() {
    Judge judge = judge();
    Optional<Cell.Exchange> choice = judge.choice();
    choice.ifPresent(
        pivot -> {
          make(judge, pivot.entering(), pivot.leaving(), Optional.empty());
          endPhase1IfDone();
        });
    return choice.isPresent();
  }

  private Frame make(Judge judge, int entering, int leaving, Optional<String> objection) {
    Walkthrough.requireShort(frames.size());
    ObjectiveRow objective = judge.objective();
    boolean toUpper = d.violation(leaving) > 0;
    Frame frame;
    if (objection.isPresent()) {
      frame =
          Narration.plain(
              d, objective, entering, leaving, "This pivot is not allowed. " + objection.get());
    } else if (judge.isFirstOfAuxiliary()) {
      frame =
          Narration.plain(
              d,
              objective,
              entering,
              leaving,
              d.name(entering)
                  + " enters for the most negative variable, "
                  + d.name(leaving)
                  + ", which makes every row feasible.");
    } else if (method == BookMethod.DUAL) {
      frame = Narration.dual(d, entering, leaving, false);
    } else {
      int direction = objective.improving(d, entering);
      frame = Narration.primal(d, objective, entering, leaving, direction, false);
      toUpper =
          RatioTable.primal(d, objective, entering, direction).of(leaving).orElseThrow().atUpper();
    }
    if (rulesUsed.isEmpty() || Iterables.getLast(rulesUsed) != rule) {
      rulesUsed.add(rule);
    }
    visited.putIfAbsent(place(), frames.size() + 1);
    add(frame, stage());
    exchange(entering, leaving, toUpper);
    return frame;
  }

  private String stage() {
    return method == BookMethod.DUAL
        ? "dual simplex"
        : objective().isBigM() ? "big M" : objective().isInfeasibility() ? "phase 1" : "phase 2";
  }

  private void add(Frame frame, String stage) {
    frames.add(frame.with("Step " + (frames.size() + 1) + " (" + stage + ")", frame.sentence()));
  }

  private void exchange(int entering, int leaving, boolean toUpper) {
    if (entering != leaving) {
      d.pivot(d.rowOf(leaving), entering);
    }
    d.rest(leaving, entering == leaving ? d.canMove(leaving, 1) : toUpper);
    flagged.remove(leaving);
  }

  private String consequence(Frame made) {
    ExactDictionary before = made.dictionary();
    List<Integer> broken = d.infeasible().stream().filter(j -> before.violation(j) == 0).toList();
    String change =
        made.objective().symbol(d)
            + " went from "
            + made.objective().value(before).text(d.symbols)
            + " to "
            + (made.objective().isInfeasibility() && !objective().isInfeasibility()
                ? "0"
                : objective().value(d).text(d.symbols));
    return broken.isEmpty() || method == BookMethod.DUAL
        ? "After it " + change + "." + judge().obstacle().map(reason -> " " + reason).orElse("")
        : "After it "
            + Inline.series(broken.stream().map(j -> Narration.outOfBounds(d, j)))
            + ", so feasibility was lost.";
  }

  /** Whether the point is feasible, though phase 1 still has artificials or flags. */
  public boolean canEndPhase1() {
    return !objective().signs().isEmpty() && Proof.misses(d).isEmpty();
  }

  private void endPhase1IfDone() {
    if (canEndPhase1() && (method == BookMethod.BIG_M || objective().candidates(d).isEmpty())) {
      endPhase1();
    }
  }

  /**
   * An artificial that is still basic gives its place to its twin, or else to any variable that can
   * take it.
   */
  public void endPhase1() {
    flagged.clear();
    for (int artificial : Arrays.stream(d.basic).filter(d::isArtificial).toArray()) {
      int entering =
          d.nonbasic.contains(d.rank(artificial))
              ? d.rank(artificial)
              : d.nonbasic.stream()
                  .filter(j -> d.entry(d.rowOf(artificial), j).signum() != 0)
                  .findFirst()
                  .orElseThrow();
      Frame frame = Narration.driveOut(d, entering, artificial);
      add(frame, Narration.DRIVING_OUT);
      exchange(entering, artificial, false);
      remark += " " + frame.sentence();
    }
  }

  private String place() {
    return d.key() + new TreeMap<>(objective().signs());
  }

  private Optional<Integer> repeatedStep() {
    return Optional.ofNullable(visited.get(place()));
  }

  /** What the last pivot did. */
  public String remark() {
    return remark;
  }

  /** The numbers of the steps whose pivots were not allowed. */
  public List<Integer> forbiddenSteps() {
    return List.copyOf(forbiddenSteps);
  }

  /** The verdict that the dictionary proves, if it proves one. */
  public Optional<Status> verdict() {
    return Proof.of(d, objective()).map(Proof::status);
  }

  /** Why the dictionary does not prove a verdict; empty if it does. */
  public Optional<String> objectionTo(Status claimed) {
    return verdict().equals(Optional.of(claimed))
        ? Optional.empty()
        : Optional.of("No: " + Proof.lacking(claimed, d, objective()));
  }

  /** A hint in general words or, if {@code exact}, the pivot or the verdict itself. */
  public String hint(boolean exact) {
    Judge judge = judge();
    return Proof.of(d, objective())
        .map(
            proof ->
                exact
                    ? proof.sentence()
                    : "No further pivot is needed: this dictionary proves a verdict.")
        .or(
            () ->
                judge
                    .obstacle()
                    .map(
                        reason ->
                            reason
                                + (frames.isEmpty()
                                    ? " Choose another method."
                                    : " Undo the last pivot.")))
        .orElseGet(
            () ->
                !exact
                    ? judge.advice()
                    : judge
                        .choice()
                        .map(
                            pivot ->
                                "Let "
                                    + d.name(pivot.entering())
                                    + " enter and "
                                    + d.name(pivot.leaving())
                                    + " leave.")
                        .orElseThrow());
  }

  /** The steps so far, and then the present dictionary with nothing chosen. */
  public Walkthrough soFar() {
    return ending(
        new Conclusion(
            Frame.still("Step " + (frames.size() + 1) + " (" + stage() + ")", d, objective(), ""),
            "unfinished"));
  }

  /** The steps so far, and then what they prove. */
  public Walkthrough concluded() {
    return ending(
        Proof.of(d, objective())
            .map(proof -> Conclusion.of(proof, model))
            .orElseGet(
                () ->
                    Conclusion.open(
                        d,
                        objective(),
                        judge().obstacle().orElseThrow()
                            + " So it cannot start here. Choose a method that has a phase 1.",
                        "cannot start")));
  }

  private Walkthrough ending(Conclusion last) {
    return new Walkthrough(
        Caption.of(method, rulesUsed.isEmpty() ? List.of(rule) : List.copyOf(rulesUsed)),
        introduction,
        Stream.concat(frames.stream(), Stream.of(last.frame())).toList(),
        last.verdict());
  }

  /** Makes the method's own pivots to the end. */
  Walkthrough finish(boolean phase1Only) {
    while (repeatedStep().isEmpty()) {
      Optional<Proof> feasible =
          phase1Only && objective().signs().isEmpty()
              ? Proof.feasible(d, objective())
              : Optional.empty();
      if (feasible.isPresent()) {
        return ending(Conclusion.of(feasible.get(), model));
      }
      if (!step()) {
        return concluded();
      }
    }
    return ending(Conclusion.ofCycle(d, objective(), repeatedStep().orElseThrow()));
  }
}
