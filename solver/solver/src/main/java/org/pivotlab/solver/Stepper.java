package org.pivotlab.solver;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkElementIndex;
import static com.google.common.base.Preconditions.checkState;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.core.simplex.SimplexView;
import org.pivotlab.engine.internal.Inspector;
import org.pivotlab.engine.internal.SimplexRun;
import org.pivotlab.engine.internal.Steering;
import org.pivotlab.pricing.CandidateFeatures;
import org.pivotlab.solver.internal.SteppedSolve;

/**
 * A solve that the caller advances, on the model as given, or from {@link Solver#preparedStepper}
 * on the presolved and scaled one, whose variables and units it then has. Not thread-safe. A solver
 * with no strategy named steps with the primal simplex.
 *
 * <p>The model is read as {@code Ax + s = b}, where {@code b} is a row's upper bound, else its
 * lower. Variables are the columns, then the logicals {@code s}, then during SP1 its artificials. A
 * position is a row of the dictionary {@code x_B + inverse(B) N x_N = inverse(B) b}.
 */
public final class Stepper {
  private final LinearProgram model;
  private final SteppedSolve solve;
  private final SimplexRun run;
  private final Inspector inspector;
  private final SimplexView view;
  private @Nullable Solution solution;
  private boolean atChoice;

  Stepper(SteppedSolve solve, BasisStatus @Nullable [] start, @Nullable SimplexRun original) {
    model = solve.model();
    this.solve = solve;

    run = original == null ? solve.begin(start) : Steering.orderedAs(solve.begin(start), original);
    inspector = run.inspector();
    view = inspector.view();
    if (!run.prepare()) {
      end();
    } else if (solve.hasCrossedBounds()) {
      solution = new Solution(solve.settle(inspector.snapshot()));
    }
  }

  /**
   * Makes one iteration with the solver's strategies. Returns false, having made none, once the
   * solve has ended.
   */
  public boolean step() {
    atChoice = false;
    if (solution == null && !run.advance()) {
      end();
    }
    return solution == null;
  }

  /**
   * Makes one primal iteration in which you choose what enters, and the solver's ratio test what
   * leaves. Returns false if none was made: the pivot was unsafe, or the solve has ended, perhaps
   * because nothing blocks the variable.
   *
   * @throws IllegalArgumentException unless the variable's {@link #rate} is positive
   */
  public boolean enter(int variable) {
    checkArgument(
        rate(variable) > 0, "'%s' cannot enter: it does not improve the objective", name(variable));
    atChoice = false;
    return solution == null && Steering.enter(run, variable);
  }

  /**
   * A stepper of its own at the same basis, with the same positions, on which to try a move. Its
   * counts and limits begin at zero, its method and rules begin afresh from this basis, and it has
   * no listener.
   */
  public Stepper copy() {
    return new Stepper(solve.another(), inspector.statuses(), run);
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
    int own = view.columnCount() + view.rowCount();
    int position = view.rowOf(checkElementIndex(leaving, view.variableCount(), "leaving"));
    checkArgument(position != NONE, "'%s' cannot leave: it is not basic", name(leaving));
    checkArgument(
        inspector.statuses()[checkElementIndex(entering, own, "entering")] != BasisStatus.BASIC,
        "'%s' cannot enter: it is basic",
        name(entering));
    checkArgument(
        inspector.isPivot(column(entering)[position]),
        "the entry of '%s' in the row of '%s' is zero",
        name(entering),
        name(leaving));
    atChoice = false;
    if (!Steering.pivot(run, entering, position)) {
      end();
    }
  }

  /** The current basis, of the user's model. */
  public Basis basis() {
    return Statuses.toBasis(model, solve.restore(inspector.snapshot()).statuses);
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
    return inspector.phase();
  }

  /** The number of variables. */
  public int variableCount() {
    return view.variableCount();
  }

  /** A column's name, a logical's row name, or {@code artificial NAME}. */
  public String name(int variable) {
    return view.name(variable);
  }

  /**
   * A variable's number in the user's model, as {@link org.pivotlab.core.Iteration} counts them.
   */
  public int originalIndex(int variable) {
    return view.originalIndex(variable);
  }

  /** Whether a {@link #step} has found the solve at its end. */
  public boolean hasEnded() {
    return solution != null;
  }

  /** What the solve has done so far. */
  public Statistics statistics() {
    return solution != null ? solution.statistics() : solve.statisticsSoFar();
  }

  /** By position, the basic variables. */
  public int[] basicVariables() {
    return IntStream.range(0, view.rowCount()).map(view::basicVariable).toArray();
  }

  /** Each variable's {@link #value}. */
  public double[] values() {
    return all(this::value);
  }

  /** Each variable's {@link #reducedCost}. */
  public double[] reducedCosts() {
    approachChoice();
    return all(this::reducedCost);
  }

  /** Each variable's {@link #rate}. */
  public double[] rates() {
    approachChoice();
    return all(this::rate);
  }

  /** The variables that may enter, in ascending order. */
  public int[] candidates() {
    approachChoice();
    return IntStream.range(0, solution == null ? variableCount() : 0)
        .filter(j -> rate(j) > 0)
        .toArray();
  }

  /** The {@link CandidateFeatures} of each of the {@link #candidates}. */
  public double[][] features() {
    int[] candidates = candidates();
    PricingView pricing = inspector.pricingView();
    CandidateFeatures features = new CandidateFeatures(pricing);
    return inspector.uncharged(
        () ->
            Arrays.stream(candidates)
                .mapToObj(j -> features.of(pricing, j))
                .toArray(double[][]::new));
  }

  private double[] all(IntToDoubleFunction number) {
    return IntStream.range(0, variableCount()).mapToDouble(number).toArray();
  }

  /** The variable that is basic at a position. */
  public int basicVariable(int position) {
    return view.basicVariable(position);
  }

  /** A variable's value. During a dual phase 1 it is the value under that method's own bounds. */
  public double value(int variable) {
    return view.value(variable) + offset(variable);
  }

  /** A variable's working lower bound. */
  public double lower(int variable) {
    return view.lower(variable) + offset(variable);
  }

  /** A variable's working upper bound. */
  public double upper(int variable) {
    return view.upper(variable) + offset(variable);
  }

  /** The engine's logicals are those of {@code Ax + s = 0}. */
  private double offset(int variable) {
    int row = variable - view.columnCount();
    return row >= 0 && row < view.rowCount() ? view.rightHandSide(row) : 0;
  }

  /** The user's objective at the current point, feasible or not. */
  public double objective() {
    return solve.restore(inspector.snapshot()).objective(model);
  }

  /**
   * A variable's reduced cost as the pricing rule will see it in the next step, for a minimisation.
   * If that step would begin a phase, asking begins it, which {@link #phase} and SP1's {@link
   * #variableCount} then show.
   */
  public double reducedCost(int variable) {
    approachChoice();
    return view.reducedCost(variable);
  }

  /** Likewise the size of the reduced cost if the variable may enter, and else zero. */
  public double rate(int variable) {
    approachChoice();
    return inspector.rate(checkElementIndex(variable, view.variableCount()));
  }

  private void approachChoice() {
    if (!atChoice && solution == null) {
      Steering.approachChoice(run);
    }
    atChoice = true;
  }

  /** A variable's column of the dictionary, by position. */
  public double[] column(int variable) {
    return inspector.column(variable);
  }

  /** The dictionary's row at a position, by variable. */
  public double[] row(int position) {
    return inspector.row(position);
  }

  /**
   * The whole tableau {@code inverse(B) [A I]}, with a row for each position and a column for each
   * variable.
   */
  public DMatrixRMaj tableau() {
    DMatrixRMaj tableau = new DMatrixRMaj(view.rowCount(), variableCount());
    for (int position = 0; position < tableau.numRows; position++) {
      System.arraycopy(row(position), 0, tableau.data, position * tableau.numCols, tableau.numCols);
    }
    return tableau;
  }

  /** The {@code x}, by position, with {@code Bx = v}. */
  public double[] solve(double[] v) {
    return inspector.solve(v, false);
  }

  /** The {@code y}, by row of the model, with {@code B'y = v}. */
  public double[] solveTransposed(double[] v) {
    return inspector.solve(v, true);
  }

  private void end() {
    solution = new Solution(solve.settle(run.finish()));
  }
}
