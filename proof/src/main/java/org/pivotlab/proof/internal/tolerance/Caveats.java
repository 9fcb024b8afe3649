package org.pivotlab.proof.internal.tolerance;

import org.pivotlab.core.internal.text.Decimals;

/**
 * The wording of caveats. Each says where the answer rests on a tolerance, by how much, and what to
 * do.
 */
final class Caveats {
  /** Of an answer that passes the certificate check. */
  static final String ILL_CONDITIONED = holdsWithin("1e-7");

  private Caveats() {}

  static String holdsWithin(String error) {
    return "the verdict holds within "
        + error
        + " in each row and reduced cost, but the model is too ill-conditioned to prove it in reasonable time; an exact solve will settle it";
  }

  static String stillImproves(String variable, double rate) {
    return "'"
        + variable
        + "' still improves the objective by "
        + Decimals.brief(rate)
        + " per unit, which the optimality tolerance allows; tighten that for the true optimum";
  }

  static String slightlyInfeasible(String row, double violation) {
    return "the model is infeasible by a tiny amount: row '"
        + row
        + "' is missed by "
        + Decimals.brief(violation)
        + "; check its numbers, or set the feasibility tolerance to 0 for the strict verdict";
  }

  static String slightlyUnbounded(String column, double gain) {
    return "the model is unbounded by a tiny amount: a ray improves the objective by "
        + Decimals.brief(gain)
        + " per unit of column '"
        + column
        + "'; check its numbers, or set the optimality tolerance to 0 for the strict verdict";
  }

  static String infeasibleWithin(double radius) {
    return "no point whose values are all below about "
        + Decimals.brief(radius)
        + " in size is feasible, but rows that are nearly dependent might be met by larger values; check their numbers, or solve the model exactly";
  }

  static String illConditioned(double violation) {
    return "the verdict holds where each row may be missed by "
        + Decimals.brief(Math.max(1e-7, violation))
        + ", but the model as written is too ill-conditioned to prove it in reasonable time; look for equations that are nearly dependent, or solve it exactly";
  }
}
