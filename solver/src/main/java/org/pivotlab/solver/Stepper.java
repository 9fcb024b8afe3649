package org.pivotlab.solver;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkElementIndex;
import static com.google.common.base.Preconditions.checkState;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Phase;
import org.pivotlab.core.internal.algebra.IndexedVector;
import org.pivotlab.core.internal.engine.Answer;
import org.pivotlab.core.internal.engine.Halt;
import org.pivotlab.core.internal.engine.Readout;
import org.pivotlab.core.internal.model.ArrayModel;
import org.pivotlab.core.internal.model.Names;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.phase1.internal.ListenerFailure;
import org.pivotlab.phase1.internal.SimplexRun;
import org.pivotlab.phase1.internal.Verifier;
import org.pivotlab.phase2.internal.Engine;
import org.pivotlab.solver.internal.Solve;

/**
 * A solve that the caller advances, on the model as given: no presolve, scaling or crash. Not
 * thread-safe. A solver with no strategy named steps with the primal simplex.
 *
 * <p>The model is read as {@code Ax + s = b}, where {@code b} is a row's upper bound, else its
 * lower. Variables are the columns, then the logicals {@code s}, then during SP1 its artificials. A
 * position is a row of the dictionary {@code x_B + inverse(B) N x_N = inverse(B) b}.
 */
public final class Stepper {
  private final LinearProgram model;
  private final Solve solve;
  private final Engine engine;
  private SimplexRun run;
  private @Nullable Solution solution;

  Stepper(LinearProgram model, Solve solve, BasisStatus[] start) {
    this.model = model;
    this.solve = solve;
    engine = solve.unscaledEngine(start);
    run = new SimplexRun(engine, solve.recipe());
    Problem problem = ArrayModel.of(model).problem();
    try {
      engine.state().refactorizeIfDue();
    } catch (Halt halt) {
      end(Answer.stopped(halt.status(), problem, start));
    }
    if (problem.hasCrossedBounds()) {
      end(Verifier.crossedBounds(problem));
    }
  }

  /**
   * Makes one iteration with the solver's strategies. Returns false, having made none, once the
   * solve has ended.
   */
  public boolean step() {
    if (solution != null) {
      return false;
    }
    try {
      if (run.advance()) {
        return true;
      }
      end(solve.settle(run.finish()));
    } catch (Halt halt) {
      end(Readout.stopped(engine.state(), halt.status()));
    } catch (ListenerFailure failure) {
      throw failure.unwrapped();
    }
    return false;
  }

  /**
   * Makes a pivot of your own, whatever it does to feasibility. The leaving variable goes to its
   * nearest bound, and the next {@link #step} begins with phase 1 again.
   *
   * @throws IllegalArgumentException unless a nonbasic column or logical replaces a basic variable
   *     on a nonzero entry
   * @throws IllegalStateException if the solve has ended
   */
  public void pivot(int entering, int leaving) {
    checkState(solution == null, "the solve has ended");
    int own = model.columnCount() + model.rowCount();
    int position = engine.rowOf(checkElementIndex(leaving, engine.variableCount(), "leaving"));
    checkArgument(position != NONE, "'%s' cannot leave: it is not basic", name(leaving));
    checkArgument(
        basis(checkElementIndex(entering, own, "entering")) != BasisStatus.BASIC,
        "'%s' cannot enter: it is basic",
        name(entering));
    checkArgument(
        Math.abs(column(entering)[position]) > engine.state().entryTolerance,
        "the entry of '%s' in the row of '%s' is zero",
        name(entering),
        name(leaving));
    try {
      engine.restart(solve.recipe().rules());
      run = new SimplexRun(engine, solve.recipe());
      engine.forcePivot(entering, position);
    } catch (Halt halt) {
      end(Readout.stopped(engine.state(), halt.status()));
    } catch (ListenerFailure failure) {
      throw failure.unwrapped();
    }
  }

  private BasisStatus basis(int variable) {
    return Readout.statuses(engine.state())[variable];
  }

  /** The current basis. */
  public Basis basis() {
    return Statuses.toBasis(model, Readout.statuses(engine.state()));
  }

  /** Runs to the end, if that is still to do, and returns the checked result. */
  public Solution finish() {
    while (solution == null) {
      step();
    }
    return solution;
  }

  /** The phase under way: 1 or 2. */
  public Phase phase() {
    return engine.phase();
  }

  /** The number of variables. */
  public int variableCount() {
    return engine.variableCount();
  }

  /** A column's name, a logical's row name, or {@code artificial NAME}. */
  public String name(int variable) {
    int twin = engine.state().model.twin(variable);
    return Names.ofVariable(
        model, twin == variable ? variable : twin + model.columnCount() + model.rowCount());
  }

  /** The variable that is basic at a position. */
  public int basicVariable(int position) {
    return engine.basicVariable(position);
  }

  /** A variable's value. During a dual phase 1 it is the value under that method's own bounds. */
  public double value(int variable) {
    int row = variable - model.columnCount();
    return engine.value(variable)
        + (row >= 0 && row < model.rowCount() ? engine.rightHandSide(row) : 0);
  }

  /** A variable's reduced cost under the current phase's objective, as a minimisation. */
  public double reducedCost(int variable) {
    return engine.reducedCost(variable);
  }

  /** A variable's column of the dictionary, by position. */
  public double[] column(int variable) {
    IndexedVector column = new IndexedVector(model.rowCount());
    engine.loadColumn(variable, column);
    return solve(column.values);
  }

  /** The dictionary's row at a position, by variable. */
  public double[] row(int position) {
    double[] unit = new double[model.rowCount()];
    unit[position] = 1;
    double[] inverseRow = solveTransposed(unit);
    return IntStream.range(0, variableCount())
        .mapToDouble(j -> engine.state().model.matrix.dot(j, inverseRow))
        .toArray();
  }

  /** The {@code x}, by position, with {@code Bx = v}. */
  public double[] solve(double[] v) {
    IndexedVector vector = vector(v);
    engine.state().algebra.solve(vector);
    return vector.values;
  }

  /** The {@code y}, by row of the model, with {@code B'y = v}. */
  public double[] solveTransposed(double[] v) {
    IndexedVector vector = vector(v);
    engine.state().algebra.solveTransposed(vector);
    return vector.values;
  }

  private IndexedVector vector(double[] v) {
    checkArgument(
        v.length == model.rowCount(),
        "the vector needs one entry for each of the %s rows",
        model.rowCount());
    IndexedVector vector = new IndexedVector(v.length);
    System.arraycopy(v, 0, vector.values, 0, v.length);
    vector.relist(0);
    return vector;
  }

  private void end(Answer answer) {
    solve.context.tally().pause();
    solution = new Solution(model, answer, solve);
  }
}
