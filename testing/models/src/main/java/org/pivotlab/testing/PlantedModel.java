package org.pivotlab.testing;

import java.util.Set;
import java.util.function.DoubleSupplier;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;

/**
 * A seeded sparse model of some hundred rows whose answer is known by construction, with the
 * troubles of real ones.
 *
 * @param objective that of the planted point, which is the optimum if there is one
 * @param digits those of its rounded rows, or zero if it has none
 */
public record PlantedModel(
    LinearProgram model, Status status, double objective, Set<Trouble> troubles, int digits) {
  /** What is done to a model without changing its answer, other than by rounding. */
  public enum Trouble {
    /** Elastic columns with costs of 1e6 to 1e9, a few of them in use. */
    PENALTIES,
    /** Bounds of 1e9 in place of infinite ones. */
    BOXES,
    /** Equations that are sums of others. */
    DEPENDENT_EQUATIONS,
    /** Each row times a real number, written to 9 or 15 digits. */
    ROUNDED_ROWS
  }

  /** With 200 rows or more. Three seeds in five have an optimum. */
  public static PlantedModel of(long seed, int mostRows) {
    return new Planter(seed, mostRows).plant();
  }

  /** Whether a status and an objective are the planted ones. */
  public boolean agreesWith(Status found, DoubleSupplier optimum) {
    return found == status
        && (found != Status.OPTIMAL
            || Math.abs(optimum.getAsDouble() - objective)
                <= 1e-6 * Math.max(1, Math.abs(objective)));
  }
}
