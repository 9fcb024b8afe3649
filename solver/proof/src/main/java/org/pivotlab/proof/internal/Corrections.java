package org.pivotlab.proof.internal;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.check.Evidence;
import org.pivotlab.core.internal.check.Rounding;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.engine.internal.context.Tolerances;
import org.pivotlab.proof.internal.vertex.DoubleDoubleVertex;

/**
 * The pivots towards a verdict on one problem. The {@link Precision} rises when they stop reducing
 * the number of wrong signs, and the next precision begins at the basis that had the fewest.
 */
final class Corrections {
  /** A correction may have to trade one wrong sign for another before it gains. */
  private static final int PATIENCE = 2;

  private final Problem problem;
  private final boolean hasRoundedEntries;
  private final Pivoting pivoting;
  private Precision precision = Precision.DOUBLES;
  private @Nullable Start closest;
  private int roundsWithoutGain;

  /** Whether the next claim was made of another problem, so that it counts even if it repeats. */
  private boolean isBeginning;

  private boolean areOver;
  private Optional<Evidence> exactEvidence = Optional.empty();

  /** A claim with its vertex, and the number of wrong signs there. */
  private record Start(Answer claim, @Nullable DoubleDoubleVertex vertex, long errors) {}

  Corrections(Problem problem, boolean hasRoundedEntries, Pivoting pivoting) {
    this.problem = problem;
    this.hasRoundedEntries = hasRoundedEntries;
    this.pivoting = pivoting;
  }

  Corrections beginning() {
    isBeginning = true;
    return this;
  }

  void skipToFractions() {
    precision = Precision.RATIONAL;
    closest = null;
  }

  /** Whether rational pivots have had their turn. */
  boolean areOver() {
    return areOver;
  }

  /** That of the last claim, if they have found it. */
  Optional<Evidence> exactEvidence() {
    return exactEvidence;
  }

  /** The claim of a run from the slack basis. */
  Answer fromScratch() {
    precision = Precision.DOUBLES;
    closest = null;
    areOver = false;
    exactEvidence = Optional.empty();
    return correct(
        new Start(Answer.stopped(pivoting.goal(), problem, problem.slackBasis()), null, 0));
  }

  /** The next claim, from the first precision that changes anything. */
  Answer next(Answer claim, @Nullable DoubleDoubleVertex vertex) {
    if (isBeginning) {
      isBeginning = false;
      Answer first = correct(new Start(claim.withStatus(pivoting.goal()), vertex, 0));
      return first.status == Status.NUMERICAL_FAILURE ? claim : first;
    }
    Start from = new Start(claim, vertex, errorsOf(claim, vertex));
    roundsWithoutGain = closest == null || from.errors < closest.errors ? 0 : roundsWithoutGain + 1;
    Start fewest = closest == null || from.errors <= closest.errors ? from : closest;
    closest = fewest;
    for (; precision != Precision.RATIONAL; precision = precision.next()) {
      if (roundsWithoutGain < PATIENCE) {
        Answer next = correct(from);
        if (next.status != Status.NUMERICAL_FAILURE
            && (next.status != from.claim.status
                || !Arrays.equals(next.statuses, from.claim.statuses))) {
          return next;
        }
      }
      from = fewest;
      roundsWithoutGain = 0;
    }
    areOver = true;
    return pivoting.pivotExactly(
        problem,
        fewest.claim,
        fewest.errors == Long.MAX_VALUE ? 0 : fewest.errors,
        found -> exactEvidence = Optional.of(found));
  }

  /**
   * The steps of a refined correction can be so long that any entry counts. One that is noise is
   * found out when its row and its column disagree on it.
   */
  private Answer correct(Start from) {
    double usual = hasRoundedEntries ? Rounding.COARSEST : Tolerances.ENTRY;
    return pivoting.correct(
        problem,
        from.claim,
        from.vertex,
        precision == Precision.DOUBLES ? usual : IndexedVector.TINY);
  }

  private long errorsOf(Answer claim, @Nullable DoubleDoubleVertex vertex) {
    return vertex == null || !vertex.solveValues()
        ? Long.MAX_VALUE
        : vertex.errors(
            claim.status != Status.INFEASIBLE
                && pivoting.goal() == Status.OPTIMAL
                && vertex.solveDuals());
  }
}
