package org.pivotlab.benchmarks.loops;

import static java.lang.Double.POSITIVE_INFINITY;

import com.google.ortools.Loader;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One live HiGHS, through the C interface of the copy that OR-Tools brings. OR-Tools' own binding
 * would build the model anew for each solve.
 */
final class HighsLp implements EditedLp {
  private static final int OPTIMAL = 7;
  private static final int INFEASIBLE = 8;

  static {
    Loader.loadNativeLibraries();
    FunctionMapper prefixed = (library, method) -> "Highs_" + method.getName();
    Native.register(
        HighsLp.class,
        NativeLibrary.getInstance(
            "libhighs.so.1", Map.of(Library.OPTION_FUNCTION_MAPPER, prefixed)));
  }

  private final Pointer highs = create();
  private long pivots;

  HighsLp() {
    setBoolOptionValue(highs, "output_flag", 0);
    setStringOptionValue(highs, "presolve", "off");
  }

  private static native Pointer create();

  private static native void destroy(Pointer highs);

  private static native int setBoolOptionValue(Pointer highs, String option, int value);

  private static native int setStringOptionValue(Pointer highs, String option, String value);

  private static native int addCol(
      Pointer highs,
      double cost,
      double lower,
      double upper,
      int count,
      int[] rows,
      double[] entries);

  private static native int addRow(
      Pointer highs, double lower, double upper, int count, int[] columns, double[] entries);

  @Override
  public void addRow(double lower, double upper, int[] columns, double[] entries) {
    addRow(highs, lower, upper, columns.length, columns, entries);
  }

  private static native int deleteRowsBySet(Pointer highs, int count, int[] rows);

  private static native int changeColCost(Pointer highs, int column, double cost);

  private static native int changeColBounds(Pointer highs, int column, double lower, double upper);

  private static native int changeRowBounds(Pointer highs, int row, double lower, double upper);

  private static native int changeCoeff(Pointer highs, int row, int column, double entry);

  private static native int clearSolver(Pointer highs);

  private static native int run(Pointer highs);

  private static native int getModelStatus(Pointer highs);

  private static native double getObjectiveValue(Pointer highs);

  private static native int getSimplexIterationCount(Pointer highs);

  private static native int getNumCol(Pointer highs);

  private static native int getNumRow(Pointer highs);

  private static native int getSolution(
      Pointer highs,
      double @Nullable [] values,
      double @Nullable [] reducedCosts,
      double @Nullable [] activities,
      double @Nullable [] duals);

  @Override
  public void addColumn(double cost, double lower, double upper, int[] rows, double[] entries) {
    addCol(highs, cost, lower, upper, rows.length, rows, entries);
  }

  @Override
  public void dropRows(int[] ascending) {
    deleteRowsBySet(highs, ascending.length, ascending);
  }

  @Override
  public void cost(int column, double cost) {
    changeColCost(highs, column, cost);
  }

  @Override
  public void columnBounds(int column, double lower, double upper) {
    changeColBounds(highs, column, lower, upper);
  }

  @Override
  public void rowBounds(int row, double lower, double upper) {
    changeRowBounds(highs, row, lower, upper);
  }

  @Override
  public void entry(int row, int column, double value) {
    changeCoeff(highs, row, column, value);
  }

  @Override
  public void forget() {
    clearSolver(highs);
  }

  @Override
  public double solve() {
    run(highs);
    pivots += getSimplexIterationCount(highs);
    int status = getModelStatus(highs);
    return status == OPTIMAL
        ? getObjectiveValue(highs)
        : status == INFEASIBLE ? POSITIVE_INFINITY : Double.NaN;
  }

  @Override
  public double[] values() {
    double[] values = new double[getNumCol(highs)];
    getSolution(highs, values, null, null, null);
    return values;
  }

  @Override
  public double[] duals() {
    double[] duals = new double[getNumRow(highs)];
    getSolution(highs, null, null, null, duals);
    return duals;
  }

  @Override
  public long pivots() {
    return pivots;
  }

  @Override
  public void close() {
    destroy(highs);
  }
}
