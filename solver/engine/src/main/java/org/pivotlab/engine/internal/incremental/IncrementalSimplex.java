package org.pivotlab.engine.internal.incremental;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import com.google.common.math.LongMath;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.algebra.internal.Scaling;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.engine.internal.Infeasibilities;
import org.pivotlab.engine.internal.SimplexRun;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.engine.internal.context.WorkingModel;
import org.pivotlab.engine.internal.iteration.Engine;
import org.pivotlab.engine.internal.iteration.LastStep;
import org.pivotlab.engine.internal.state.PivotVectors;
import org.pivotlab.engine.internal.state.SimplexState;
import org.pivotlab.engine.internal.state.StartingBasis;
import org.pivotlab.engine.internal.state.StateEdits;
import org.pivotlab.engine.internal.state.StateReader;

/**
 * A simplex whose factor, values, reduced costs and edge weights outlive each solve. Its size is
 * fixed. A column that is not in use is empty and fixed at zero, and such a row is empty and free,
 * so adding one is an edit of its entries and bounds.
 *
 * <p>All numbers here are those of the unscaled minimisation. Variables are the columns, then the
 * rows' activities.
 */
public final class IncrementalSimplex {
  /** How a solve ended. */
  public enum End {
    /** On an optimum that passed the check. */
    OPTIMAL,
    /** With a Farkas vector that passed the check. */
    INFEASIBLE,
    /** At a feasible point, with a ray that passed the check. */
    UNBOUNDED,
    /** With a claim that only the proof can settle. */
    IN_DOUBT,
    /** At a limit or the cutoff. */
    STOPPED,
    /** After all the work that it was given. */
    UNFINISHED
  }

  /**
   * A change of sides has a rule read every row and column, which costs what the pivots after one
   * flip do in so many rows.
   */
  private static final int ROWS_PER_FLIP = 1000;

  private final Engine engine;
  private final WorkingModel model;
  private final SolveContext context;
  private final Function<Side, StrategySet> strategySets;
  private final StrategySet.Rules rules;
  private final int n;
  private final Queue<Integer> removed = new ArrayDeque<>();
  private ResidualCheck check;
  private StrategySet strategies;
  private Status status = Status.CANCELLED;

  /**
   * Scaled, of the last solve if one row of its dictionary has proved infeasibility, and else
   * empty.
   */
  private final IndexedVector farkas;

  /** The answer of a run that ended neither so nor on an optimum. */
  private @Nullable Answer otherAnswer;

  private boolean accepted;

  /** The two sides' strategies must have the same rules. */
  public IncrementalSimplex(
      Problem problem,
      boolean scaled,
      BasisStatus[] start,
      Function<Side, StrategySet> strategySets,
      SolveContext context) {
    this.strategySets = strategySets;
    this.context = context;
    model = WorkingModel.of(problem, scaled);
    n = problem.columnCount();
    strategies = strategySets.apply(Side.DUAL);
    rules = strategies.rules();
    engine = new Engine(model, start, rules, context);
    check = new ResidualCheck(engine.state());
    farkas = new IndexedVector(problem.rowCount());
  }

  public void setCost(int column, double cost) {
    StateEdits.setCost(engine.state(), column, cost * model.unit(column) * model.costScale);
  }

  public void setBounds(int variable, double lower, double upper) {
    double unit = model.unit(variable);
    StateEdits.setBounds(
        engine.state(),
        variable,
        variable < n ? lower / unit : 0 - upper / unit,
        variable < n ? upper / unit : 0 - lower / unit);
  }

  public void setEntry(int row, int column, double entry) {
    double scaled = entry * model.unit(column) * model.matrix.scaling().row[row];
    double change = scaled - model.matrix.set(row, column, scaled);
    if (change != 0) {
      StateEdits.followEntry(engine.state(), row, column, change);
    }
  }

  /**
   * Gives an unused column or row its nonzero entries, in the given rows' or columns' variables,
   * and a scale that brings the largest near one.
   */
  public void fill(int variable, int[] others, double[] entries) {
    Scaling scaling = model.matrix.scaling();
    boolean isColumn = variable < n;
    double largest = 0;
    for (int k = 0; k < others.length; k++) {
      largest =
          Math.max(
              largest,
              Math.abs(entries[k])
                  * (isColumn ? scaling.row[others[k] - n] : scaling.column[others[k]]));
    }
    if (scaling.enabled && largest > 0) {
      (isColumn ? scaling.column : scaling.row)[isColumn ? variable : variable - n] =
          Scaling.powerOfTwo(1 / largest);
    }
    for (int k = 0; k < others.length; k++) {
      int row = (isColumn ? others[k] : variable) - n;
      int column = isColumn ? variable : others[k];
      double scaled = entries[k] * scaling.column[column] * scaling.row[row];
      model.matrix.insert(row, column, scaled);
      StateEdits.followEntry(engine.state(), row, column, scaled);
    }
  }

  /**
   * Fixes a column at zero, or frees a row. Its entries stay, so its place cannot be used again.
   */
  public void remove(int variable) {
    double bound = variable < n ? 0 : POSITIVE_INFINITY;
    double value = engine.state().value[variable];
    setBounds(variable, 0 - bound, bound);
    if (variable < n) {
      setCost(variable, 0);
    } else if (!isBasic(variable)) {
      engine.state().moveTo(variable, value);
    }
    removed.add(variable);
  }

  public BasisStatus[] statuses() {
    return StateReader.statuses(engine.state());
  }

  public void setStatuses(BasisStatus[] statuses) {
    StartingBasis.replace(engine.state(), statuses);
  }

  /**
   * Factorises the basis if that is due, and takes what was removed out of it. A limit may throw
   * {@code SolveStopped}.
   */
  public void prepare() {
    engine.state().refactorizeIfDue();
    while (!removed.isEmpty()) {
      RemovalPivots.pivotOut(engine, removed.remove());
    }
  }

  /**
   * Solves for about so much work beyond the first factorisation. Whatever comes out of this method
   * as an exception leaves only {@link #statuses} usable.
   *
   * @param cutoff infinite if there is none
   */
  public End solve(long work, double cutoff) {
    prepare();
    otherAnswer = null;
    accepted = false;
    farkas.clear();
    Infeasibilities start = check.infeasibilities();
    strategies = strategySets.apply(sideFor(start));
    if (start.isNone() && isAccurate()) {
      status = Status.OPTIMAL;
      return End.OPTIMAL;
    }
    engine.state().trustsUpdates = true;
    SimplexRun run = new SimplexRun(engine, strategies).acceptingIf(this::isAccurate);
    if (start.isFeasibleFor(strategies.side())) {
      run.skippingPhase1();
    }
    if (Double.isFinite(cutoff)) {
      run.withCutoff(cutoff, () -> lowerBound() > cutoff);
    }
    boolean unfinished = run.advanceTo(LongMath.saturatedAdd(context.workLimit.work(), work));
    status = unfinished ? Status.CANCELLED : run.status();
    otherAnswer =
        status == Status.OPTIMAL || unfinished || isClearFromOneRow() ? null : run.finish();
    context.liftLimits();
    engine.returnToModel(rules);
    engine.state().refactorizeIfDue();
    context.counters.pause();
    check = check.state == engine.state() ? check : new ResidualCheck(engine.state());
    return unfinished
        ? End.UNFINISHED
        : switch (status) {
          case OPTIMAL -> accepted || isAccurate() ? End.OPTIMAL : End.IN_DOUBT;
          case INFEASIBLE ->
              otherAnswer == null
                      || new RayCheck(engine.state()).isClearlyInfeasible(otherAnswer.multipliers)
                  ? End.INFEASIBLE
                  : End.IN_DOUBT;
          case UNBOUNDED ->
              new RayCheck(engine.state()).isClearRay(answer().ray) && check.isFeasible()
                  ? End.UNBOUNDED
                  : End.IN_DOUBT;
          case FEASIBLE, NUMERICAL_FAILURE -> End.IN_DOUBT;
          default -> End.STOPPED;
        };
  }

  private Side sideFor(Infeasibilities start) {
    boolean fewFlips =
        start.isFeasibleFor(Side.DUAL)
            && (long) ROWS_PER_FLIP * start.variables() < engine.rowCount();
    return engine.isDual() && fewFlips ? Side.DUAL : start.betterSide();
  }

  /** This takes no longer than that row is, where a whole answer takes as long as the model. */
  private boolean isClearFromOneRow() {
    boolean isClear =
        status == Status.INFEASIBLE
            && engine.lastStep.loadFarkas(engine.state(), farkas)
            && new RayCheck(engine.state()).isClearlyInfeasible(farkas);
    if (!isClear) {
      farkas.clear();
    }
    return isClear;
  }

  /**
   * What fails the check may be the rounding of the updates, so it is tried again with fresh and
   * refined solves, and then with a fresh factor.
   */
  private boolean isAccurate() {
    SimplexState state = engine.state();
    check = check.state == state ? check : new ResidualCheck(state);
    state.trustsUpdates = false;
    StateEdits.undoShifts(state);
    accepted = check.isOptimal();
    if (!accepted && check.infeasibilities().isNone()) {
      state.values.refresh();
      state.reducedCosts.refresh();
      state.values.areRefined = true;
      accepted = check.isOptimal() || (state.refactorize() && check.isOptimal());
      state.values.areRefined = false;
    }
    return accepted;
  }

  public Status status() {
    return status;
  }

  /** Those of the last solve. */
  public StrategySet strategies() {
    return strategies;
  }

  /** The last solve's claim, for the proof. */
  public Answer answer() {
    if (farkas.count > 0) {
      return LastStep.infeasible(
          engine.state(), model.unscaleMultipliers(farkas.values.clone(), 1));
    }
    return otherAnswer != null
        ? otherAnswer
        : engine.lastStep.answer(engine.state(), status, false);
  }

  /** Whether the current point passes the check. */
  public boolean isFeasible() {
    return check.isFeasible();
  }

  /** At a point that has passed the check. */
  public double objective() {
    return check.objective();
  }

  /** What the current basis proves about the minimum; perhaps minus infinity. */
  public double lowerBound() {
    StateEdits.undoShifts(engine.state());
    return check.state == engine.state() ? check.lowerBound() : NEGATIVE_INFINITY;
  }

  /** At a point that has passed the check. */
  public double value(int variable) {
    return check.value(variable) * signedUnit(variable) + 0.0;
  }

  /** That of a row's activity is the row's dual. */
  public double reducedCost(int variable) {
    return check.reducedCost(variable) / (signedUnit(variable) * model.costScale) + 0.0;
  }

  public boolean isBasic(int variable) {
    return engine.rowOf(variable) != NONE;
  }

  /** Told of a variable and its entry. */
  @FunctionalInterface
  public interface Entries {
    void accept(int variable, double rate);
  }

  /**
   * For a basic variable its row of the dictionary, and for a nonbasic one its column, in the
   * model's units.
   */
  public void dictionaryLine(int variable, Entries into) {
    SimplexState state = engine.state();
    PivotVectors vectors = new PivotVectors(state, engine);
    boolean isRow = isBasic(variable);
    if (isRow) {
      vectors.loadRow(state.rowOf[variable]);
    } else {
      vectors.loadColumn(variable);
    }
    IndexedVector line = isRow ? vectors.pivotRow : vectors.column;
    for (int k = 0; k < line.count; k++) {
      int other = isRow ? line.indices[k] : state.basic[line.indices[k]];
      double units = model.unit(isRow ? variable : other) / model.unit(isRow ? other : variable);
      into.accept(other, line.values[line.indices[k]] * units);
    }
  }

  /** A logical is minus its row's activity. */
  private double signedUnit(int variable) {
    return variable < n ? model.unit(variable) : -model.unit(variable);
  }
}
