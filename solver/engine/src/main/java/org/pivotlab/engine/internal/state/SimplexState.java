package org.pivotlab.engine.internal.state;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Arrays;
import java.util.BitSet;
import org.pivotlab.algebra.internal.BasisAlgebra;
import org.pivotlab.algebra.internal.Branchless;
import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.algebra.internal.WorkingMatrix;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.Tolerances;
import org.pivotlab.engine.internal.context.WarmStartState;
import org.pivotlab.engine.internal.context.WorkingModel;

/**
 * A basis {@code B} with its factor, and a point under working costs and bounds that start as the
 * model's. A pivot updates the {@link BasicValues} from its column and the {@link ReducedCosts}
 * from its row (Maros, <i>Computational Techniques of the Simplex Method</i>). Those two say when
 * their arrays here may be read.
 */
public final class SimplexState {
  /** Bits of {@link #freedom}. A nonbasic fixed variable has none. */
  public static final int CAN_RISE = 1;

  public static final int CAN_FALL = 2;
  static final int BASIC = 4;

  public final WorkingModel model;
  public final SolveContext context;
  public final BasisAlgebra algebra;
  public final int rows;
  public final int variables;

  // By variable. A basic variable's entry in value is not kept up.
  public final double[] cost;
  public final double[] lower;
  public final double[] upper;
  public final double[] value;
  public final double[] reducedCost;
  public final byte[] freedom;
  public final int[] rowOf;

  // By row, so that the loops over a column need no second look-up.
  public final int[] basic;
  public final double[] basicValue;
  public final double[] basicLower;
  public final double[] basicUpper;

  /** How far the value is outside its bounds; zero within the tolerance. */
  public final double[] infeasibility;

  /** In a phase 1, -1 or 1 for a variable that is penalised for being below or above its bounds. */
  public final byte[] penalty;

  /** The cost that a penalised variable has again when its penalty ends. */
  public final double[] costWithoutPenalty;

  public final BasicValues values;
  public final ReducedCosts reducedCosts;
  public final ChangeLog changedRows;
  public final ChangeLog changedVariables;
  public double primalTolerance;
  public double dualTolerance;
  public double entryTolerance;

  /** Rises with every change of the basis. */
  public long basisVersion;

  /** A Zobrist hash of {@link #freedom}: equal hashes mean the same vertex and basis. */
  public long hash;

  /** An upper estimate of how far the dual steps have raised the objective. */
  public double dualGain;

  /** The penalty that the last variable to leave had until then. */
  public int lastPenalty;

  /** Whether the caller checks the last basis itself, so that updated values may end a phase. */
  public boolean trustsUpdates;

  /** Rises with every edit of the matrix. */
  public long matrixVersion;

  /** The rows of the basis whose logical has had its constraint edited since a rule last asked. */
  public final BitSet rewrittenRows = new BitSet();

  private final int[] repaired;
  private boolean factorFresh;
  private boolean factorDue = true;
  boolean costsChanged;
  boolean boundsChanged;

  /** A state with every variable nonbasic; {@link StartingBasis} completes it. */
  SimplexState(WorkingModel model, SolveContext context) {
    this.model = model;
    this.context = context;
    context.workLimit.hold(WorkLimit.Use.SIMPLEX_STATE, bytesFor(model.matrix));
    algebra = context.newAlgebra(model.matrix);
    rows = model.matrix.rowCount();
    variables = model.matrix.variableCount();
    context.workLimit.spend(40L * variables + 15L * model.matrix.entryCount());
    cost = model.cost.clone();
    lower = model.lower.clone();
    upper = model.upper.clone();
    value = new double[variables];
    reducedCost = new double[variables];
    freedom = new byte[variables];
    rowOf = new int[variables];
    Arrays.fill(rowOf, NONE);
    basic = new int[rows];
    repaired = new int[rows];
    basicValue = new double[rows];
    basicLower = new double[rows];
    basicUpper = new double[rows];
    infeasibility = new double[rows];
    penalty = new byte[rows];
    costWithoutPenalty = new double[rows];
    changedRows = new ChangeLog(rows);
    changedVariables = new ChangeLog(variables);
    values = new BasicValues(this);
    reducedCosts = new ReducedCosts(this);
    setTolerances(Tolerances.forIterations(context.options));
  }

  /** The arrays of a state, its iterations and its rules, and the nonbasic entries by rows. */
  private static long bytesFor(WorkingMatrix matrix) {
    return 120L * matrix.variableCount() + 300L * matrix.rowCount() + 20L * matrix.entryCount();
  }

  public void setTolerances(Tolerances tolerances) {
    primalTolerance = tolerances.primal() * model.valueUnit;
    dualTolerance = tolerances.dual();
    entryTolerance = tolerances.entry();
    values.measureAll();
    changedVariables.addEverything();
  }

  /**
   * Raises the dual tolerance to the noise that the largest basic cost leaves in the reduced costs.
   */
  public void allowForLargeCosts(double least, double noise) {
    dualTolerance = least;
    for (int variable : basic) {
      dualTolerance = Math.max(dualTolerance, noise * Math.abs(cost[variable]));
    }
    changedVariables.addEverything();
  }

  public double valueOf(int variable) {
    return rowOf[variable] == NONE ? value[variable] : basicValue[rowOf[variable]];
  }

  /** The size of a variable's reduced cost if moving it improves the objective, and else zero. */
  public double rate(int variable) {
    double d = reducedCost[variable];
    return Branchless.keepIf(
        Math.abs(d),
        (freedom[variable] >> (1 - Branchless.signBit(d))) & Branchless.exceeds(d, dualTolerance));
  }

  public boolean isInfeasible() {
    for (double excess : infeasibility) {
      if (excess > 0) {
        return true;
      }
    }
    return false;
  }

  public boolean canImprove() {
    for (int j = 0; j < variables; j++) {
      if (rate(j) > 0) {
        return true;
      }
    }
    return false;
  }

  /** The user's costs times the values, as a minimisation. */
  public double objective() {
    values.sync();
    double sum = 0;
    for (int j = 0; j < model.matrix.columnCount(); j++) {
      sum += model.cost[j] * valueOf(j);
    }
    context.workLimit.spend(2L * variables);
    return sum / model.costScale;
  }

  public void setCost(int variable, double newCost) {
    double change = newCost - cost[variable];
    if (change == 0) {
      return;
    }
    cost[variable] = newCost;
    costsChanged = true;
    reducedCosts.noteCostChange(variable, change);
  }

  /** Makes every cost the model's, or zero. */
  public void resetCosts(boolean zero) {
    if (!zero && !costsChanged) {
      return;
    }
    if (zero) {
      Arrays.fill(cost, 0);
    } else {
      System.arraycopy(model.cost, 0, cost, 0, variables);
    }
    Arrays.fill(penalty, (byte) 0);
    costsChanged = zero;
    reducedCosts.invalidate();
  }

  /** Sets working bounds. A nonbasic variable stays on its side, if that still has a bound. */
  public void setBounds(int variable, double newLower, double newUpper) {
    lower[variable] = newLower;
    upper[variable] = newUpper;
    boundsChanged = true;
    int row = rowOf[variable];
    if (row == NONE) {
      rest(variable, freedom[variable] == CAN_FALL);
    } else {
      basicLower[row] = newLower;
      basicUpper[row] = newUpper;
      values.measure(row);
      changedRows.add(row);
    }
  }

  public boolean hasChangedBounds() {
    return boundsChanged;
  }

  public void restoreBounds() {
    if (!boundsChanged) {
      return;
    }
    values.invalidate();
    for (int j = 0; j < variables; j++) {
      if (lower[j] != model.lower[j] || upper[j] != model.upper[j]) {
        setBounds(j, model.lower[j], model.upper[j]);
      }
    }
    boundsChanged = false;
  }

  /**
   * Puts a nonbasic variable on a bound, the preferred one if it has two, or at zero if it has
   * none.
   */
  public void rest(int variable, boolean preferUpper) {
    moveTo(variable, Statuses.restingValue(preferUpper, lower[variable], upper[variable]));
  }

  public void moveTo(int variable, double newValue) {
    values.noteMove(variable, newValue - value[variable]);
    place(variable, newValue);
  }

  /** Moves a nonbasic variable whose dictionary column is at hand. */
  public void moveAlong(int variable, double newValue, IndexedVector column) {
    values.moveAlong(column, newValue - value[variable]);
    place(variable, newValue);
  }

  private void place(int variable, double newValue) {
    value[variable] = newValue;
    setFreedom(
        variable,
        (newValue < upper[variable] ? CAN_RISE : 0) | (newValue > lower[variable] ? CAN_FALL : 0));
    changedVariables.add(variable);
  }

  private void setFreedom(int variable, int bits) {
    long key = (variable + 1) * 0x9E3779B97F4A7C15L;
    key = (key ^ key >>> 29) * 0xBF58476D1CE4E5B9L;
    hash += (bits - freedom[variable]) * (key ^ key >>> 32);
    freedom[variable] = (byte) bits;
  }

  public void makeBasic(int variable, int row) {
    basic[row] = variable;
    rowOf[variable] = row;
    basicLower[row] = lower[variable];
    basicUpper[row] = upper[variable];
    setFreedom(variable, BASIC);
  }

  /**
   * Makes a pivot.
   *
   * @param leavingValue where the leaving variable comes to rest
   * @param step the entering variable's signed move
   */
  public void pivot(
      int row,
      int entering,
      double leavingValue,
      double step,
      IndexedVector column,
      IndexedVector pivotRow) {
    int leaving = basic[row];
    double element = column.values[row];
    double dualStep = reducedCost[entering] / element;
    values.moveAlong(column, step);
    reducedCosts.subtract(pivotRow, dualStep);
    reducedCost[entering] = 0;
    reducedCost[leaving] = -dualStep;
    basicValue[row] = value[entering] + step;
    rowOf[leaving] = NONE;
    makeBasic(entering, row);
    values.measure(row);
    place(leaving, leavingValue);
    lastPenalty = penalty[row];
    dropPenalty(row, leaving);
    basisVersion++;
    factorFresh = false;
    if (algebra.update(row, entering, leaving, element)) {
      factorDue = true;
    }
  }

  /** Starts from another's factor of the same basis, whose rows may be in another order. */
  public void adoptFactor(BasisAlgebra other, int[] order) {
    if (algebra.adopt(other, order)) {
      for (int i = 0; i < rows; i++) {
        makeBasic(order[i], i);
      }
      factorDue = false;
    }
  }

  /** The factor, with the weights that a dual pricing rule has for this basis. */
  public WarmStartState warmStart(String rule, double[] weights) {
    return new WarmStartState(algebra, basic, model.matrix, rule, weights);
  }

  /** Whether the factor is that of the basis, and may go on being updated. */
  public boolean hasSoundFactor() {
    return !factorDue;
  }

  public boolean isFactorFresh() {
    return factorFresh;
  }

  /**
   * After an edit of the matrix or the basis. Unless the factor has followed it, all is computed
   * afresh.
   */
  void basisEdited(boolean followed) {
    factorFresh = false;
    if (!followed) {
      factorDue = true;
      values.invalidate();
      reducedCosts.invalidate();
    }
  }

  /** Ends an iteration. It is apart from {@link #pivot} because a limit may interrupt it. */
  public void refactorizeIfDue() {
    if (factorDue) {
      refactorize();
    }
  }

  void dropPenalty(int row, int leaving) {
    if (penalty[row] != 0) {
      penalty[row] = 0;
      setCost(leaving, costWithoutPenalty[row]);
    }
  }

  /**
   * Factorises afresh unless that was just done, repairing a singular basis. Returns whether it
   * did.
   */
  public boolean refactorize() {
    if (factorFresh) {
      return false;
    }
    factorDue = true;
    System.arraycopy(basic, 0, repaired, 0, rows);
    int replaced = algebra.factorize(repaired);
    context.counters.refactorization();
    values.invalidate();
    reducedCosts.invalidate();
    factorFresh = true;
    factorDue = false;
    if (replaced > 0) {
      StartingBasis.adoptRepair(this, repaired);
    }
    return true;
  }
}
