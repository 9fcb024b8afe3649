package org.pivotlab.core;

import org.pivotlab.core.internal.text.Labels;

/**
 * A strategy's claim that the engine found false, by more than rounding and its own perturbation
 * explain. The answer is right all the same, but the engine and not the strategy produced it.
 *
 * @param strategy its kind and name, such as {@code pricing rule 'mine'}
 * @param iteration how many iterations had been made before the claim
 * @param claim what was claimed
 * @param evidence what speaks against it
 */
public record Refutation(String strategy, long iteration, Claim claim, String evidence) {
  /** What a strategy can claim. */
  public enum Claim {
    /** A phase 1 has reached a basis that is feasible on its side. */
    FEASIBLE("that the basis is feasible"),
    /** No point is feasible. */
    INFEASIBLE("that the model is infeasible"),
    /** The objective, or a step, has no bound. */
    UNBOUNDED("that the objective has no bound"),
    /** A phase 2 has ended, or a pricing rule sees no candidate. */
    OPTIMAL("that the basis is optimal"),
    /** A ratio test's step may be made. */
    LEGAL_STEP("a legal step");

    private final String words;

    Claim(String words) {
      this.words = words;
    }

    /** The name used in JSON, such as {@code legal-step}. */
    public String label() {
      return Labels.of(this);
    }
  }

  /** All of it in one sentence. */
  public String message() {
    return strategy
        + " claimed "
        + claim.words
        + " after iteration "
        + iteration
        + ", but "
        + evidence;
  }
}
