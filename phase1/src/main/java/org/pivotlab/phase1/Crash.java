package org.pivotlab.phase1;

import org.pivotlab.core.simplex.CrashBasis;

/**
 * Chooses the basis that a solve from scratch starts from, after presolve and scaling. A lambda is
 * a valid crash.
 */
@FunctionalInterface
public interface Crash {
  /** Puts columns in the place of logicals. */
  void build(CrashBasis basis);
}
