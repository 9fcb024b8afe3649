package org.pivotlab.solver;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.Status;
import org.pivotlab.solver.internal.ConflictSearch;
import org.pivotlab.solver.internal.Setup;

/**
 * An irreducible infeasible subset: bounds of rows and columns that cannot all hold, though without
 * any one of them the rest can.
 *
 * @param members the rows' bounds first, each kind in the model's order
 * @param model the members alone, as a model with no objective
 * @param minimal false if a limit or a numerical failure left a member untested, so that it may not
 *     be needed
 */
public record Conflict(ImmutableList<Member> members, LinearProgram model, boolean minimal) {
  /** Which bound of what. */
  public enum Kind {
    ROW_LOWER,
    ROW_UPPER,
    COLUMN_LOWER,
    COLUMN_UPPER
  }

  /**
   * One bound that takes part.
   *
   * @param kind which bound it is
   * @param name its row or column
   * @param bound its value
   */
  public record Member(Kind kind, String name, double bound) {}

  /**
   * Reduces an infeasible solution's Farkas vector to a conflict, by warm re-solves with the given
   * solver. Its time limit holds for the whole search; it has no iteration limit or listener there.
   *
   * @throws IllegalArgumentException if the solution is not infeasible
   */
  public static Conflict find(Solver solver, Solution solution) {
    checkArgument(
        solution.status() == Status.INFEASIBLE,
        "only an infeasible model has a conflict, and this one is %s",
        solution.status().label());
    Setup setup =
        solver
            .setup
            .with(solver.setup.options().without(SolverOption.ITERATION_LIMIT))
            .withoutCutoff()
            .withoutListeners();
    return new ConflictSearch(new Solver(setup), setup.timeLimit(), solution.model()).run(solution);
  }
}
