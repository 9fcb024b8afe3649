package org.pivotlab.proof.internal;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.SolverOptions;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.check.Check;
import org.pivotlab.core.internal.check.Evidence;
import org.pivotlab.core.internal.check.Finding;
import org.pivotlab.core.internal.check.RoundingErrors;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.FarBounds;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.Tolerances;
import org.pivotlab.engine.internal.context.WarmStartState;
import org.pivotlab.proof.internal.vertex.DoubleDoubleVertex;

/**
 * The loop that takes any claim to a verdict. It {@linkplain Check checks} the claim's basis, and
 * while that fails:
 *
 * <ul>
 *   <li>if rounding decides the claim, it goes on in the {@link Widening} of the problem;
 *   <li>it pivots from the basis, at a {@link Precision} that rises when pivots stop helping.
 * </ul>
 */
final class Repair {
  /** Enough for each precision under a few widenings. */
  private static final int MOST_ROUNDS = 40;

  /** Optima that differ by less than this share are the same. It is a tenth of what is promised. */
  private static final double SAME = 1e-7;

  /**
   * The most that the allowances may move an optimum that nothing else confirms. They add up the
   * worst case of every error, which is a hundred times the usual sum or more.
   */
  private static final double MOST_SENSITIVE = 1e-4;

  /** Rounding had a part in an optimum if the widening makes it so many times less sensitive. */
  private static final double RELIEF = 10;

  private final RoundingErrors errors;
  private final Pivoting pivoting;
  private final SolveContext context;
  private final BestPoint best;
  private Widening widening;
  private boolean hasStartedOver;
  private Corrections corrections;

  /** The last basis, if double-double arithmetic could factorise it. */
  private @Nullable DoubleDoubleVertex vertex;

  /**
   * The first verdict that held with no widening, which stands unless the rounds after it find a
   * better one.
   */
  private @Nullable Finding standing;

  Repair(RoundingErrors errors, Pivoting pivoting) {
    this.errors = errors;
    this.pivoting = pivoting;
    context = pivoting.context;
    best = new BestPoint(errors.problem);
    widening = Widening.none(errors);
    corrections = new Corrections(errors.problem, errors.anyEntry(), pivoting);
  }

  /** Whether a claim is for the repair to settle, which one at a limit is not. */
  static boolean isOpen(Answer claim) {
    return claim.status.isVerdict() || claim.status == Status.NUMERICAL_FAILURE;
  }

  /**
   * A verdict, the best point as imprecise, or the basis at a limit.
   *
   * @param run what the run that made the claim can lend, if anything
   */
  Answer settle(Answer first, @Nullable WarmStartState run) {
    Answer claim = first;
    try {
      Optional<Finding> atOnce = checkOwnNumbers(first);
      if (atOnce.isPresent()) {
        return atOnce.get().answer();
      }
      for (int round = 0; round < MOST_ROUNDS && isOpen(claim); round++) {
        Finding finding = check(claim, round == 0 ? run : null);
        if (standing == null && finding.holds() && widening.isNone()) {
          standing = finding;
        }
        if (finding.kind() == Finding.Kind.PROVED) {
          if (!needsFractions(finding)) {
            return verdict(finding).orElseThrow();
          }
          corrections.skipToFractions();
        } else {
          context.counters.note(Intervention.ANSWER_REPAIR);
          best.offer(finding);
          if (!hasStartedOver && restsOnFarValues(finding.answer())) {
            hasStartedOver = true;
            claim = corrections.fromScratch();
            continue;
          }
          Optional<Side> side = sideToWiden(finding);
          if (side.equals(Optional.of(Side.DUAL)) && !widening.has(Side.DUAL)) {
            SplitColumns split = new SplitColumns(errors.problem);
            if (split.any()) {
              return split.join(settleSplit(split, split.split(finding.answer())));
            }
          }
          if (!widen(finding, side)
              && (finding.kind() != Finding.Kind.WRONG || corrections.areOver())) {
            return verdict(finding).orElse(unsettled(claim));
          }
        }
        claim = corrections.next(claim, vertex);
        if (claim.exact.isPresent() && context.options.get(SolverOption.EXACT)) {
          return claim;
        }
      }
    } catch (SolveStopped stopped) {
      claim = claim.withStatus(stopped.status());
    }
    return unsettled(claim);
  }

  /**
   * On rounded data an algorithm's own values and duals often pass, which spares a factorisation.
   */
  private Optional<Finding> checkOwnNumbers(Answer claim) {
    if (!errors.any()
        || claim.status != Status.OPTIMAL
        || !widening.isNone()
        || !Arrays.stream(Doubles.concat(claim.values, claim.multipliers))
            .allMatch(Double::isFinite)) {
      return Optional.empty();
    }
    return Optional.of(check(OwnNumbers.evidence(errors, claim, context.workLimit), widening))
        .filter(finding -> finding.kind() == Finding.Kind.PROVED);
  }

  private Finding check(Answer claim, @Nullable WarmStartState run) {
    Optional<Evidence> exact = corrections.exactEvidence();
    if (exact.isPresent() || corrections.areOver()) {
      vertex = null;
      return exact.map(evidence -> check(evidence, widening)).orElseGet(() -> unsolved(claim));
    }
    vertex =
        DoubleDoubleVertex.of(widening.problem, claim.statuses, run, context.workLimit)
            .orElse(null);
    if (vertex == null) {
      return unsolved(claim);
    }
    Finding finding = check(claim, vertex, widening);
    return finding.kind() == Finding.Kind.WRONG
        ? check(claim, vertex.careful(), widening)
        : finding;
  }

  private Finding check(Answer claim, DoubleDoubleVertex at, Widening under) {
    return at.evidenceFor(claim, pivoting.goal())
        .map(evidence -> check(evidence, under))
        .orElseGet(() -> unsolved(claim));
  }

  private static Finding unsolved(Answer claim) {
    return Finding.wrong(claim, NONE, "the basis is too ill-conditioned");
  }

  /** A tolerance excuses a point only once the problem has been found to need it. */
  private Finding check(Evidence evidence, Widening under) {
    Status status = evidence.answer().status;
    Check all = tolerant();
    context.workLimit.spend(errors.workOfCheck());
    Check check =
        new Check(
            errors,
            under.isNone() ? 1 : Check.LENIENT,
            status == Status.INFEASIBLE || widening.isTolerant(Side.PRIMAL)
                ? all.rowTolerance()
                : 0,
            status == Status.UNBOUNDED || widening.isTolerant(Side.DUAL)
                ? all.costTolerance()
                : Tolerances.looseOptimality(context.options));
    Evidence given = under.narrowed(evidence);
    Finding finding = check.of(given);
    boolean hasVector = status == Status.INFEASIBLE || status == Status.UNBOUNDED;
    return finding.kind() == Finding.Kind.WRONG && hasVector && errors.anyEntry() && !under.isNone()
        ? Optional.of(check.of(OwnNumbers.withoutNoise(errors.problem, given)))
            .filter(Finding::holds)
            .orElse(finding)
        : finding;
  }

  private Check tolerant() {
    SolverOptions options = context.options;
    return options.get(SolverOption.EXACT)
        ? new Check(errors, 1)
        : new Check(
            errors,
            1,
            options.get(SolverOption.FEASIBILITY_TOLERANCE),
            options.get(SolverOption.OPTIMALITY_TOLERANCE));
  }

  /**
   * Whether a verdict that passed in double-double arithmetic is to be confirmed. One that needs
   * its allowances has nothing to gain from that.
   */
  private boolean needsFractions(Finding finding) {
    return vertex != null
        && (context.options.get(SolverOption.EXACT)
            || (Precision.hidesProducts(errors.problem)
                && vertex
                    .evidenceFor(finding.answer(), pivoting.goal())
                    .filter(new Check(RoundingErrors.none(widening.problem), 1)::passes)
                    .isPresent()));
  }

  /**
   * Values that large come from pivots on entries that rounding made, and no small correction leads
   * back from them.
   */
  private boolean restsOnFarValues(Answer answer) {
    return errors.anyEntry() && new FarBounds(errors.problem).isAnyFar(answer.values);
  }

  /**
   * Whose rounding may be why a check failed. A verdict without an optimum that does not hold may
   * well be one that rounding has created.
   */
  private Optional<Side> sideToWiden(Finding finding) {
    Answer answer = finding.answer();
    if (finding.kind() != Finding.Kind.WRONG) {
      return Optional.of(finding.side());
    }
    return Optional.of(answer.status == Status.INFEASIBLE ? Side.PRIMAL : Side.DUAL)
        .filter(
            side ->
                errors.any()
                    && !widening.has(side)
                    && (answer.status == Status.INFEASIBLE || answer.status == Status.UNBOUNDED));
  }

  private Answer settleSplit(SplitColumns split, Answer claim) {
    Repair repair =
        new Repair(RoundingErrors.of(split.problem), pivoting.unobserved(split.problem));
    repair.widening =
        widening.isNone() ? repair.widening : widening.movedTo(repair.errors, claim, tolerant());
    repair.corrections =
        new Corrections(repair.widening.problem, errors.anyEntry(), repair.pivoting);
    return repair.settle(claim, null);
  }

  /** Follows the allowances to a finding's point. Returns whether that makes another problem. */
  private boolean widen(Finding finding, Optional<Side> side) {
    // A basis that is wrong shows the allowances to be out of date only if it meets the wider
    // bounds.
    boolean isWithin =
        corrections.exactEvidence().isPresent()
            || (vertex != null && vertex.solveValues() && vertex.firstInfeasible() == NONE);
    if (side.isEmpty() && (widening.isNone() || !isWithin)) {
      return false;
    }
    Widening next = widening.after(finding, side, tolerant());
    boolean isOther = finding.kind() == Finding.Kind.WITHIN_ALLOWANCES || next.isFarFrom(widening);
    if (isOther) {
      widening = next;
      vertex = vertex == null ? null : vertex.in(next.problem, vertex.statuses);
      corrections = new Corrections(next.problem, errors.anyEntry(), pivoting).beginning();
    }
    return isOther;
  }

  /**
   * What the last finding leads to, now that more widening would change nothing. The optimum as
   * written stands if the widening leaves it, or its sensitivity, much as it was: the model is then
   * ill-conditioned, but rounding has created nothing in it.
   */
  private Optional<Answer> verdict(Finding last) {
    if (!last.holds()) {
      return Optional.empty();
    }
    if (widening.isNone() || last.answer().status == Status.INFEASIBLE) {
      return Optional.of(last.answer());
    }
    // The last basis often holds without the widening too, and then misses the rows by less.
    Optional<Finding> narrow =
        Optional.ofNullable(vertex)
            .map(
                at ->
                    check(last.answer(), at.in(errors.problem, at.statuses), Widening.none(errors)))
            .filter(finding -> finding.kind() == Finding.Kind.PROVED);
    return narrow
        .or(() -> Optional.ofNullable(standing).filter(first -> isConfirmed(first, last)))
        .or(() -> Optional.of(last).filter(Repair::isAccurate))
        .map(Finding::answer);
  }

  private boolean isConfirmed(Finding first, Finding last) {
    double minimum = first.answer().minimum(errors.problem);
    double change = Math.abs(minimum - last.answer().minimum(errors.problem));
    return first.answer().status == last.answer().status
        && (change <= SAME * Math.abs(minimum) || RELIEF * last.amount() > first.amount());
  }

  private static boolean isAccurate(Finding finding) {
    return finding.kind() == Finding.Kind.PROVED || finding.amount() <= MOST_SENSITIVE;
  }

  /** A verdict that only waited for its fractions, or for the widening, stands at a limit too. */
  private Answer unsettled(Answer last) {
    if (standing != null && isAccurate(standing)) {
      return standing.answer();
    }
    return isOpen(last) ? best.asImprecise(last) : last;
  }
}
