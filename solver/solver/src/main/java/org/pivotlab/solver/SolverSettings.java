package org.pivotlab.solver;

import java.time.Duration;

/**
 * The switches and limits that a solver and a study have in common, so that one method can
 * configure either. {@link SolverBuilder} describes each. Not for users to implement.
 *
 * @param <B> the builder itself
 */
public interface SolverSettings<B extends SolverSettings<B>> {
  B textbook();

  B presolve(boolean on);

  B scaling(boolean on);

  B crash(boolean on);

  B perturbation(boolean on);

  B phase1Only(boolean on);

  B timeLimit(Duration limit);

  B iterationLimit(long limit);

  B workLimit(long limit);

  B threads(int count);

  B feasibilityTolerance(double tolerance);

  B optimalityTolerance(double tolerance);

  B stopOnCycle(boolean on);
}
