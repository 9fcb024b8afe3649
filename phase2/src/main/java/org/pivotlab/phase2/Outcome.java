package org.pivotlab.phase2;

/** What one step of an iteration or of a method came to. */
public enum Outcome {
  /** There is more to do. The step need not have pivoted. */
  CONTINUE,
  /** An iteration found no candidate; a method reached its goal. */
  DONE,
  /**
   * No point is feasible. The proof is the row that the last dual step could not repair, or else
   * the duals of the working costs.
   */
  INFEASIBLE,
  /** Nothing blocks the last primal step; from a dual phase 1, no basis is dual feasible. */
  UNBOUNDED
}
