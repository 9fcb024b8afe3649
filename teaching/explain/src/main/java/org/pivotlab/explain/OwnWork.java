package org.pivotlab.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.text.Labels;
import org.pivotlab.explain.internal.document.Inline;
import org.pivotlab.explain.internal.steps.BookMethod;
import org.pivotlab.explain.internal.steps.EnteringRule;
import org.pivotlab.explain.internal.steps.HandSolve;
import org.pivotlab.explain.internal.steps.Walkthrough;

/**
 * A student's own pivots and verdict, made again from their record.
 *
 * <p>The record's entries are parted by full stops. A pivot is the numbers of its entering and
 * leaving variables and the initial of its rule, as in {@code 0-2d}, and {@code f} ends phase 1
 * early. Release 1.2.0 stored no initials. It had one rule for all pivots, and ended phase 1 as
 * soon as it could.
 */
final class OwnWork {
  private static final Pattern PIVOT = Pattern.compile("(\\d{1,3})-(\\d{1,3})([dba]?)");
  private static final String END_PHASE1 = "f";

  final HandSolve solve;
  private final List<String> entries = new ArrayList<>();

  /** Empty unless the dictionary proves it. */
  final String verdict;

  /** Whether all of the record could be made again. */
  final boolean isWhole;

  private boolean wasAllowed = true;

  OwnWork(LinearProgram model, BookMethod method, EnteringRule rule, String record, String claim) {
    solve = new HandSolve(model, method, rule);
    boolean isMade = true;
    for (String entry : record.isEmpty() ? new String[0] : record.split("\\.", -1)) {
      isMade = isMade && (entry.equals(END_PHASE1) ? endPhase1() : pivot(entry, rule));
    }
    solve.follow(rule);
    // Release 1.2.0 called a system without an objective optimal.
    verdict =
        solve
            .verdict()
            .filter(
                status ->
                    status.label().equals(claim)
                        || (status == Status.FEASIBLE && claim.equals(Status.OPTIMAL.label())))
            .map(Status::label)
            .orElse("");
    isWhole = isMade && verdict.isEmpty() == claim.isEmpty();
  }

  private boolean pivot(String entry, EnteringRule otherwise) {
    Matcher parts = PIVOT.matcher(entry);
    if (!parts.matches()) {
      return false;
    }
    int entering = Integer.parseInt(parts.group(1));
    int leaving = Integer.parseInt(parts.group(2));
    EnteringRule rule =
        Arrays.stream(EnteringRule.values())
            .filter(each -> initial(each).equals(parts.group(3)))
            .findFirst()
            .orElse(otherwise);
    solve.follow(rule);
    if (solve.judge().impossibility(entering, leaving).isPresent()) {
      return false;
    }
    wasAllowed = solve.judge().objection(entering, leaving).isEmpty();
    solve.pivot(entering, leaving);
    entries.add(entry(entering, leaving, rule));
    if (parts.group(3).isEmpty()) {
      endPhase1();
    }
    return true;
  }

  private boolean endPhase1() {
    boolean can = solve.canEndPhase1();
    if (can) {
      solve.endPhase1();
      entries.add(END_PHASE1);
    }
    return can;
  }

  static String entry(int entering, int leaving, EnteringRule rule) {
    return entering + "-" + leaving + initial(rule);
  }

  private static String initial(EnteringRule rule) {
    return Labels.of(rule).substring(0, 1);
  }

  String record() {
    return String.join(".", entries);
  }

  Walkthrough walkthrough() {
    return verdict.isEmpty() ? solve.soFar() : solve.concluded();
  }

  /** On the last thing that the student did. */
  String remark() {
    if (!verdict.isEmpty()) {
      return solve.forbiddenSteps().isEmpty()
          ? "That is right."
          : "The verdict is right, but not every pivot on the way was allowed.";
    }
    return entries.isEmpty()
        ? "Choose the pivot: the entry in the column that enters and the row that leaves."
        : solve.remark()
            + (solve.canEndPhase1()
                ? " The point is feasible, so you may end phase 1, or go on until no column improves its objective."
                : "");
  }

  /** Of the remark: "right", "wrong" or neither. */
  String tone() {
    if (!verdict.isEmpty()) {
      return solve.forbiddenSteps().isEmpty() ? "right" : "";
    }
    return entries.isEmpty() ? "" : wasAllowed ? "right" : "wrong";
  }

  /** For a teacher. The counts that the page keeps are empty in work of release 1.2.0. */
  String summary(Walkthrough walkthrough, String hints, String refused, String wrong) {
    List<Integer> forbidden = solve.forbiddenSteps();
    return walkthrough.caption().heading()
        + ": "
        + walkthrough.count()
        + ". "
        + (forbidden.isEmpty()
            ? "All were allowed."
            : forbidden.size()
                + (forbidden.size() == 1
                    ? " was not allowed, in step "
                    : " were not allowed, in steps ")
                + Inline.series(forbidden.stream().map(String::valueOf))
                + ".")
        + (hints.isEmpty()
            ? " Hints and wrong verdicts were not recorded."
            : " It took "
                + Inline.series(
                    Stream.of(
                        Inline.count(Tutor.number(hints), "hint"),
                        Inline.count(Tutor.number(refused), "refused pivot"),
                        Inline.count(Tutor.number(wrong), "wrong verdict")))
                + ".")
        + (verdict.isEmpty()
            ? " There is no verdict yet."
            : " The verdict is " + walkthrough.verdict() + ".");
  }
}
