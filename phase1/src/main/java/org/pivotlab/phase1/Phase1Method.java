package org.pivotlab.phase1;

import org.pivotlab.core.strategy.Side;
import org.pivotlab.phase2.Outcome;
import org.pivotlab.phase2.Simplex;

/** Leads from any basis to one that is feasible on its factory's {@link Side}. */
@FunctionalInterface
public interface Phase1Method {
  /** Called once before the first step. */
  default void start(Simplex simplex) {}

  /**
   * Makes at most one iteration. It is called until it returns {@link Outcome#DONE} for a feasible
   * basis, {@link Outcome#INFEASIBLE} or, from a dual method that finds none, {@link
   * Outcome#UNBOUNDED}.
   */
  Outcome step(Simplex simplex);
}
