package org.pivotlab.pricing.internal;

import static org.mockito.Mockito.CALLS_REAL_METHODS;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.withSettings;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.pivotlab.core.simplex.Changes;
import org.pivotlab.core.simplex.DualPricingView;
import org.pivotlab.core.simplex.Pivot;
import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.core.simplex.SimplexView;
import org.pivotlab.core.simplex.SparseVector;
import org.pivotlab.core.simplex.WorkVector;

/**
 * A view of a random dictionary with every variable at least zero, which computes all that it is
 * asked from the inverse of the basis.
 */
abstract class DenseDictionary implements PricingView, DualPricingView {
  static final int ROWS = 5;
  static final int VARIABLES = 13;

  private DMatrixRMaj matrix;
  private DMatrixRMaj inverse;
  private double[] costs;
  private double[] rightHandSides;
  private int[] basic;
  private long round;

  static DenseDictionary of(Random random) {
    DenseDictionary view =
        mock(DenseDictionary.class, withSettings().defaultAnswer(CALLS_REAL_METHODS).stubOnly());
    view.matrix =
        CommonOps_DDRM.concatColumnsMulti(
            RandomMatrices_DDRM.rectangle(ROWS, VARIABLES - ROWS, -3, 3, random),
            CommonOps_DDRM.identity(ROWS));
    view.costs =
        IntStream.range(0, VARIABLES)
            .mapToDouble(j -> j < VARIABLES - ROWS ? random.nextGaussian() : 0)
            .toArray();
    view.rightHandSides = random.doubles(ROWS, -4, 6).toArray();
    view.basic = IntStream.range(VARIABLES - ROWS, VARIABLES).toArray();
    view.inverse = CommonOps_DDRM.identity(ROWS);
    return view;
  }

  /** Tells a rule of a pivot, and then makes it. */
  void pivot(int entering, int row, Consumer<Pivot> rule) {
    double[] pivotRow =
        IntStream.range(0, VARIABLES)
            .mapToDouble(j -> rowOf(j) == NONE ? column(j)[row] : 0)
            .toArray();
    rule.accept(
        new Exchange(
            this,
            entering,
            basic[row],
            row,
            pivotRow[entering],
            new Vector(column(entering)),
            new Vector(pivotRow),
            inverseRow(row)));
    basic[row] = entering;
    CommonOps_DDRM.extract(matrix, IntStream.range(0, ROWS).toArray(), ROWS, basic, ROWS, inverse);
    CommonOps_DDRM.invert(inverse);
    round++;
  }

  private record Exchange(
      SimplexView view,
      int entering,
      int leaving,
      int row,
      double element,
      SparseVector column,
      SparseVector pivotRow,
      SparseVector inverseRow)
      implements Pivot {}

  double[] original(int variable) {
    return CommonOps_DDRM.extractColumn(matrix, variable, null).data;
  }

  double[] column(int variable) {
    return times(inverse, original(variable));
  }

  private static double[] times(DMatrixRMaj left, double[] right) {
    return CommonOps_DDRM.mult(left, new DMatrixRMaj(right), null).data;
  }

  static double dotOf(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }

  @Override
  public int rowCount() {
    return ROWS;
  }

  @Override
  public int columnCount() {
    return VARIABLES - ROWS;
  }

  @Override
  public int variableCount() {
    return VARIABLES;
  }

  @Override
  public int basicVariable(int row) {
    return basic[row];
  }

  @Override
  public int rowOf(int variable) {
    return Ints.indexOf(basic, variable);
  }

  @Override
  public double value(int variable) {
    return rowOf(variable) == NONE ? 0 : times(inverse, rightHandSides)[rowOf(variable)];
  }

  @Override
  public double upper(int variable) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double rightHandSide(int row) {
    return rightHandSides[row];
  }

  @Override
  public double reducedCost(int variable) {
    return costs[variable]
        - dotOf(column(variable), Arrays.stream(basic).mapToDouble(j -> costs[j]).toArray());
  }

  @Override
  public double rate(int variable) {
    return rowOf(variable) == NONE ? Math.max(0, -reducedCost(variable)) : 0;
  }

  @Override
  public double infeasibility(int row) {
    return Math.max(0, -value(basic[row]));
  }

  /** Any positive number will do for a rule that only multiplies by it. */
  @Override
  public double stepLength(int variable) {
    return Math.abs(column(variable)[0]);
  }

  @Override
  public SparseVector inverseRow(int row) {
    return new Vector(CommonOps_DDRM.extractRow(inverse, row, null).data);
  }

  @Override
  public WorkVector newVector() {
    return new Vector(new double[ROWS]);
  }

  @Override
  public void loadColumn(int variable, WorkVector into) {
    into.copyFrom(new Vector(original(variable)));
  }

  @Override
  public double dot(int variable, SparseVector vector) {
    return dotOf(original(variable), ((Vector) vector).entries);
  }

  @Override
  public void solve(WorkVector vector) {
    vector.copyFrom(new Vector(times(inverse, ((Vector) vector).entries)));
  }

  @Override
  public void solveTransposed(WorkVector vector) {
    vector.copyFrom(
        new Vector(times(CommonOps_DDRM.transpose(inverse, null), ((Vector) vector).entries)));
  }

  @Override
  public Changes changedRows() {
    return new Listed(round % 4 == 0, ROWS, round);
  }

  @Override
  public Changes changedVariables() {
    return new Listed(round % 4 == 0, VARIABLES, round);
  }

  private record Listed(boolean isEverything, int count, long round) implements Changes {
    @Override
    public int index(int k) {
      return k;
    }
  }

  private static final class Vector implements WorkVector {
    private final double[] entries;

    Vector(double[] entries) {
      this.entries = entries;
    }

    @Override
    public int count() {
      return entries.length;
    }

    @Override
    public int index(int k) {
      return k;
    }

    @Override
    public double get(int index) {
      return entries[index];
    }

    @Override
    public double squaredNorm() {
      return dotOf(entries, entries);
    }

    @Override
    public void clear() {
      Arrays.fill(entries, 0);
    }

    @Override
    public void add(int index, double amount) {
      entries[index] += amount;
    }

    @Override
    public void copyFrom(SparseVector other) {
      Arrays.setAll(entries, other::get);
    }
  }
}
