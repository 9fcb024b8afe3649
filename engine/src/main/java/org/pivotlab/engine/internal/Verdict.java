package org.pivotlab.engine.internal;

import java.util.Optional;
import org.pivotlab.core.internal.solve.Answer;

/**
 * What a solve may say.
 *
 * @param caveat why the answer holds within the tolerances only, if so
 * @param exact its numbers in fractions, if those were asked for and found
 * @param littleMiss if the model is infeasible by little, the least that some row is missed by;
 *     else zero
 */
public record Verdict(
    Answer answer, Optional<String> caveat, Optional<ExactAnswer> exact, double littleMiss) {
  public static Verdict plain(Answer answer) {
    return new Verdict(answer, Optional.empty(), Optional.empty(), 0);
  }

  static Verdict withCaveat(Answer answer, String caveat) {
    return new Verdict(answer, Optional.of(caveat), Optional.empty(), 0);
  }
}
