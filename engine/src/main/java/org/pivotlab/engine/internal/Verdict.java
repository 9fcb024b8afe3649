package org.pivotlab.engine.internal;

import java.lang.ref.SoftReference;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Basis;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.WarmStartCache;

/**
 * What a solve may say.
 *
 * @param caveat why the answer holds within the tolerances only, if so
 * @param exact its numbers in fractions, if those were asked for and found
 * @param littleMiss if the model is infeasible by little, the least that some row is missed by;
 *     else zero
 * @param warmStart what the run left for re-solves
 */
public record Verdict(
    Answer answer,
    Optional<String> caveat,
    Optional<ExactAnswer> exact,
    double littleMiss,
    @Nullable SoftReference<WarmStartState> warmStart) {
  Verdict(Answer answer, Optional<String> caveat, Optional<ExactAnswer> exact, double littleMiss) {
    this(answer, caveat, exact, littleMiss, null);
  }

  Verdict leaving(@Nullable WarmStartState run) {
    return new Verdict(
        answer, caveat, exact, littleMiss, run == null ? null : new SoftReference<>(run));
  }

  /** The basis, with whatever helps a re-solve from it. */
  public Basis basis(LinearProgram model) {
    Basis basis = Statuses.toBasis(model, answer.statuses);
    WarmStartState kept = warmStart == null ? null : warmStart.get();
    if (kept != null) {
      WarmStartCache.keep(basis, kept);
    }
    return basis;
  }

  public static Verdict plain(Answer answer) {
    return new Verdict(answer, Optional.empty(), Optional.empty(), 0);
  }

  static Verdict withCaveat(Answer answer, String caveat) {
    return new Verdict(answer, Optional.of(caveat), Optional.empty(), 0);
  }
}
