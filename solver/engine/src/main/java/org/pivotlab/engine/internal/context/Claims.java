package org.pivotlab.engine.internal.context;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Refutation;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Choice;

/**
 * The strategies' claims in one solve that the engine could not bear out. One about the basis is
 * false at once. One about the model that merely came without a proof is false only if the verdict
 * turns out otherwise.
 */
public final class Claims {
  private final SolveCounters counters;
  private @Nullable Refutation refuted;
  private @Nullable Refutation unproved;
  private Set<Status> refutingVerdicts = Set.of();

  Claims(SolveCounters counters) {
    this.counters = counters;
  }

  /** Keeps the first, since the later ones may follow from it. */
  public void refute(Choice<?> strategy, Refutation.Claim claim, String evidence) {
    if (refuted == null) {
      refuted = new Refutation(strategy.label(), counters.iterations(), claim, evidence);
    }
  }

  public void doubt(Choice<?> strategy, Refutation.Claim claim, Status... refuting) {
    if (refuted == null && unproved == null) {
      unproved = new Refutation(strategy.label(), counters.iterations(), claim, "");
      refutingVerdicts = Set.of(refuting);
    }
  }

  /** Takes over those of one of the solve's algorithms, unless there are earlier ones. */
  public void adopt(Claims other) {
    refuted = refuted == null ? other.refuted : refuted;
    if (unproved == null) {
      unproved = other.unproved;
      refutingVerdicts = other.refutingVerdicts;
    }
  }

  /** As they are now. */
  public Claims copy() {
    Claims copy = new Claims(counters);
    copy.adopt(this);
    return copy;
  }

  /** The first false claim. A verdict with a caveat refutes nothing. */
  Optional<Refutation> firstFalse(Answer verdict) {
    Status status = verdict.status;
    return unproved != null && verdict.caveat.isEmpty() && refutingVerdicts.contains(status)
        ? Optional.of(
            new Refutation(
                unproved.strategy(),
                unproved.iteration(),
                unproved.claim(),
                "the model is "
                    + (status == Status.OPTIMAL ? "feasible and has an optimum" : status.label())))
        : Optional.ofNullable(refuted);
  }

  void clear() {
    refuted = null;
    unproved = null;
  }
}
