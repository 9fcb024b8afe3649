package org.pivotlab.engine.internal;

import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.solve.Answer;

/**
 * An answer, with what is known of its truth.
 *
 * @param margin for a proof of infeasibility, by how much the combined row is missed; for a ray,
 *     its gain
 * @param exact the answer in fractions, if it was found so
 */
record Finding(Answer answer, double margin, @Nullable ExactAnswer exact) {
  static Finding of(Answer answer) {
    return new Finding(answer, 0, null);
  }

  Status status() {
    return answer.status;
  }
}
