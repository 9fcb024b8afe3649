package org.pivotlab.explain.internal.steps;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.text.Labels;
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
  private final BookMethod method;
  private final EnteringRule rule;
  private final ExactDictionary d;
  private final String introduction;
  private final List<Frame> frames = new ArrayList<>();

  /**
   * The variables that were infeasible at the start and have not left the basis, with their sides.
   */
  private final Map<Integer, Integer> flagged = new TreeMap<>();

  private String remark = "";

  public HandSolve(LinearProgram model, BookMethod method, EnteringRule rule) {
    Walkthrough.requireSmall(model);
    this.method = method;
    this.rule = rule;
    boolean splits = method == BookMethod.X0 && !new ExactDictionary(model).infeasible().isEmpty();
    d = new ExactDictionary(splits ? model.withEqualitiesSplit() : model);
    d.infeasible().forEach(j -> flagged.put(j, d.violation(j)));
    introduction = flagged.isEmpty() ? "" : start(d.rows > model.rowCount());
  }

  private String start(boolean wasSplit) {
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
      return (wasSplit ? "Each equation is first written as two inequalities. " : "")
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

  private Judge judge() {
    return new Judge(d, objective(), method, rule);
  }

  /** Why a pivot cannot be made at all. */
  public Optional<String> impossibility(int entering, int leaving) {
    return judge().impossibility(entering, leaving);
  }

  /** Why the method does not allow a pivot that is possible. */
  public Optional<String> objection(int entering, int leaving) {
    return judge().objection(entering, leaving);
  }

  /** The method's own pivot, if it has one. */
  public Optional<Cell.Exchange> choice() {
    return judge().choice();
  }

  public Optional<Status> verdict() {
    return judge().verdict();
  }

  /** Makes a pivot that is possible. */
  public void pivot(int entering, int leaving) {
    impossibility(entering, leaving)
        .ifPresent(
            reason -> {
              throw new IllegalArgumentException(Inline.plain(reason));
            });
    Walkthrough.requireShort(frames.size());
    Judge judge = judge();
    ObjectiveRow objective = judge.objective();
    Optional<String> objection = judge.objection(entering, leaving);
    Frame frame =
        objection.isPresent()
            ? Narration.plain(
                d, objective, entering, leaving, "This pivot is not allowed. " + objection.get())
            : judge.isFirstOfAuxiliary()
                ? Narration.plain(
                    d,
                    objective,
                    entering,
                    leaving,
                    d.name(entering)
                        + " enters for the most negative variable, "
                        + d.name(leaving)
                        + ", which makes every row feasible.")
                : method == BookMethod.DUAL
                    ? Narration.dual(d, entering, leaving, false)
                    : Narration.primal(
                        d, objective, entering, leaving, objective.improving(d, entering), false);
    add(frame, stage());
    exchange(
        entering,
        leaving,
        (objection.isPresent() || method == BookMethod.DUAL || judge.isFirstOfAuxiliary())
            ? d.violation(leaving) > 0
            : RatioTable.primal(d, objective, entering, objective.improving(d, entering))
                .of(leaving)
                .orElseThrow()
                .atUpper());
    remark =
        (objection.isPresent() ? consequence(frame) : "Allowed. " + frame.sentence())
            + repeatedStep()
                .map(step -> " The basis repeats: it is that of step " + step + ".")
                .orElse("");
    endPhase1IfDone();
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
        ? "After that pivot "
            + change
            + "."
            + judge().obstacle().map(reason -> " " + reason).orElse("")
        : "After that pivot "
            + broken.stream().map(j -> Narration.outOfBounds(d, j)).collect(joining(" and "))
            + ", so feasibility was lost.";
  }

  /**
   * Once the infeasibility is zero, an artificial that is still basic gives its place to any
   * variable that can take it.
   */
  private void endPhase1IfDone() {
    if (objective().signs().isEmpty()
        || objective().infeasibility(d).signum() != 0
        || !d.infeasible().isEmpty()) {
      return;
    }
    flagged.clear();
    for (int artificial : Arrays.stream(d.basic).filter(d::isArtificial).toArray()) {
      int entering =
          artificial != d.auxiliary()
              ? d.rank(artificial)
              : d.nonbasic.stream()
                  .filter(j -> d.entry(d.rowOf(artificial), j).signum() != 0)
                  .findFirst()
                  .orElseThrow();
      entering =
          d.nonbasic.contains(entering)
              ? entering
              : d.nonbasic.stream()
                  .filter(j -> d.entry(d.rowOf(artificial), j).signum() != 0)
                  .findFirst()
                  .orElseThrow();
      Frame frame = Narration.driveOut(d, entering, artificial);
      add(frame, "clean-up");
      exchange(entering, artificial, false);
      remark += " " + frame.sentence();
    }
  }

  private Optional<Integer> repeatedStep() {
    String key = d.key();
    return IntStream.range(0, frames.size())
        .filter(k -> frames.get(k).dictionary().key().equals(key))
        .mapToObj(k -> k + 1)
        .findFirst();
  }

  /** What the last pivot did. */
  public String remark() {
    return remark;
  }

  /** A hint in general words or, if {@code exact}, the pivot or the verdict itself. */
  public String hint(boolean exact) {
    Judge judge = judge();
    if (judge.obstacle().isPresent()) {
      return judge.obstacle().orElseThrow()
          + (frames.isEmpty() ? " Choose another method." : " Undo the last pivot.");
    }
    if (verdict().isPresent()) {
      return exact
          ? conclusion(verdict().orElseThrow()).frame().sentence()
          : "No further pivot is needed: this dictionary proves a verdict.";
    }
    return !exact
        ? judge.advice()
        : choice()
            .map(
                pivot ->
                    "Let "
                        + d.name(pivot.entering())
                        + " enter and "
                        + d.name(pivot.leaving())
                        + " leave.")
            .orElseThrow();
  }

  /** Why the dictionary does not prove a verdict; empty if it does. */
  public Optional<String> objectionTo(Status claimed) {
    if (verdict().equals(Optional.of(claimed))) {
      return Optional.empty();
    }
    Optional<Integer> improving = objective().candidates(d).stream().findFirst();
    boolean feasible = d.infeasible().isEmpty() && objective().signs().isEmpty();
    return Optional.of(
        "No: "
            + (claimed == Status.INFEASIBLE
                ? feasible
                    ? "the point " + d.point() + " is feasible."
                    : "the infeasibility can still be lowered, so nothing is proved yet."
                : !feasible
                    ? "this point is not feasible."
                    : claimed == Status.OPTIMAL
                        ? improving
                            .map(j -> d.name(j) + " can still improve " + d.symbols.objective + ".")
                            .orElseThrow()
                        : improving.isEmpty()
                            ? "no variable improves " + d.symbols.objective + "."
                            : "some row blocks each variable that improves "
                                + d.symbols.objective
                                + "."));
  }

  private Conclusion conclusion(Status status) {
    return Conclusion.of(
        d.copy(),
        status,
        method == BookMethod.DUAL && status == Status.INFEASIBLE
            ? judge()
                .hopelessRow()
                .map(j -> new ObjectiveRow(Map.of(j, d.violation(j)), false))
                .orElseThrow()
            : objective());
  }

  /** The pivots so far, and then the conclusion, or the present dictionary with nothing chosen. */
  public Walkthrough soFar(boolean concluded) {
    return ending(
        concluded
            ? conclusion(verdict().orElseThrow())
            : new Conclusion(
                Frame.still(
                    "Step " + (frames.size() + 1) + " (" + stage() + ")", d, objective(), ""),
                "unfinished"));
  }

  private Walkthrough ending(Conclusion last) {
    return new Walkthrough(
        method.label + (rule == EnteringRule.ANY ? "" : ", " + Labels.of(rule)),
        introduction,
        Stream.concat(frames.stream(), Stream.of(last.frame())).toList(),
        last.verdict());
  }

  /** Makes the method's own pivots to the end. */
  Walkthrough finish(boolean phase1Only) {
    while (repeatedStep().isEmpty()) {
      if (phase1Only && objective().signs().isEmpty()) {
        return ending(conclusion(Status.FEASIBLE));
      }
      Cell.Exchange pivot = choice().orElse(null);
      if (pivot == null) {
        return soFar(true);
      }
      pivot(pivot.entering(), pivot.leaving());
    }
    return ending(Conclusion.ofCycle(d, objective(), repeatedStep().orElseThrow()));
  }
}
