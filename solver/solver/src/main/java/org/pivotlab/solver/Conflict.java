package org.pivotlab.solver;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Predicate;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;
import org.pivotlab.solver.internal.ConflictSearch;
import org.pivotlab.solver.internal.Setup;

/**
 * An irreducible infeasible subset: bounds of rows and columns that cannot all hold, though without
 * any one of them the rest can.
 *
 * @param members the rows' bounds first, each kind in the model's order
 * @param model the members, with any given bounds that they need, as a model with no objective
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
   * @param constraint the handle of its row, which equals the one that made the row; to change the
   *     row, take a builder's {@code own}
   * @param variable likewise of its column
   */
  public record Member(
      Kind kind,
      String name,
      double bound,
      Optional<Constraint> constraint,
      Optional<Variable> variable) {
    /** Whether it is a row's. */
    public boolean isRow() {
      return constraint.isPresent();
    }

    /** Whether it is a lower bound. */
    public boolean isLower() {
      return kind == Kind.ROW_LOWER || kind == Kind.COLUMN_LOWER;
    }

    /** Whether it belongs to one of some constraints and variables. */
    public boolean isOf(Collection<?> handles) {
      return handles.contains(isRow() ? constraint.orElseThrow() : variable.orElseThrow());
    }
  }

  /** Told how far a search has come. */
  @FunctionalInterface
  public interface Progress {
    /**
     * Called before each test, and at the end, with the bounds that are known to be needed and
     * those that are still to be tested.
     */
    void update(int needed, int untested);
  }

  /**
   * Reduces an infeasible solution's Farkas vector to a conflict, by warm re-solves with the given
   * solver. Its time limit holds for the whole search; it has no iteration limit or listener there.
   *
   * @throws IllegalArgumentException if the solution is not infeasible
   */
  public static Conflict find(Solver solver, Solution solution) {
    return find(solver, solution, bound -> true, (needed, untested) -> {});
  }

  /**
   * A conflict among some bounds, such as {@code Member::isRow}, with all the others taken as
   * given. It is empty if those conflict by themselves.
   */
  public static Conflict find(Solver solver, Solution solution, Predicate<Member> among) {
    return find(solver, solution, among, (needed, untested) -> {});
  }

  /** The same, with its progress. */
  public static Conflict find(
      Solver solver, Solution solution, Predicate<Member> among, Progress progress) {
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
    return new ConflictSearch(new Solver(setup), setup.timeLimit(), solution.model(), among)
        .run(solution, progress);
  }
}
