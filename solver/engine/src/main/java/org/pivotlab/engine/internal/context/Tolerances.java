package org.pivotlab.engine.internal.context;

import com.google.common.primitives.Doubles;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.SolverOptions;

/**
 * What the engine takes for zero, in the scaled model.
 *
 * @param primal how far a value may pass a bound
 * @param dual how far a reduced cost may have the wrong sign
 * @param entry the size up to which a dictionary entry is taken for rounding error
 */
public record Tolerances(double primal, double dual, double entry) {
  /** Loose enough to give a ratio test a choice of pivots. */
  private static final double USUAL = 1e-7;

  /**
   * Below this, rounding would decide the pivots. What a tighter tolerance asks for, refinement
   * gives.
   */
  private static final double TIGHTEST = 1e-9;

  /** The least entry that the iterations pivot on. */
  public static final double ENTRY = 1e-9;

  /** For a correction, whose errors are magnified. */
  public static Tolerances forCorrection(double entry) {
    return new Tolerances(TIGHTEST, TIGHTEST, entry);
  }

  /**
   * A looser feasibility tolerance is used only where it is needed, once the model has proved
   * infeasible.
   */
  public static Tolerances forIterations(SolverOptions options) {
    return new Tolerances(
        Doubles.constrainToRange(
            chosen(options, SolverOption.FEASIBILITY_TOLERANCE), TIGHTEST, USUAL),
        Math.max(TIGHTEST, chosen(options, SolverOption.OPTIMALITY_TOLERANCE)),
        ENTRY);
  }

  /** For the last pivots, so that few answers need a correction. */
  public static Tolerances forCleanup(SolverOptions options) {
    return new Tolerances(
        Math.min(1e-8, forIterations(options).primal),
        Math.max(TIGHTEST, looseOptimality(options)),
        ENTRY);
  }

  /** The user's optimality tolerance if it asks to stop early, and else zero. */
  public static double looseOptimality(SolverOptions options) {
    double tolerance = options.get(SolverOption.OPTIMALITY_TOLERANCE);
    return tolerance > USUAL && !options.get(SolverOption.EXACT) ? tolerance : 0;
  }

  private static double chosen(SolverOptions options, SolverOption<Double> tolerance) {
    return options.isChosen(tolerance) ? options.get(tolerance) : USUAL;
  }
}
