package org.pivotlab.solver;

import static com.google.common.base.Preconditions.checkArgument;

import org.pivotlab.core.Expression;
import org.pivotlab.core.Sense;

/**
 * One of the objectives of a {@link RankedSolution}.
 *
 * @param slack by how much the later goals may worsen its optimum, in its own units
 */
public record Goal(Sense sense, Expression objective, double slack) {
  /** Refuses a negative slack. */
  public Goal {
    checkArgument(
        slack >= 0 && Double.isFinite(slack), "a slack must be a number from 0, not %s", slack);
  }

  /** The least of an expression, with no slack. */
  public static Goal minimize(Expression objective) {
    return new Goal(Sense.MINIMIZE, objective, 0);
  }

  /** The greatest, likewise. */
  public static Goal maximize(Expression objective) {
    return new Goal(Sense.MAXIMIZE, objective, 0);
  }

  /** This goal with a slack. */
  public Goal withSlack(double amount) {
    return new Goal(sense, objective, amount);
  }
}
