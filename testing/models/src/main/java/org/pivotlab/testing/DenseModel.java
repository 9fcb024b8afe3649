package org.pivotlab.testing;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Sense;

/** A minimisation that is put together a row at a time. Its columns begin as non-negative. */
final class DenseModel {
  final double[] cost;
  final double[] lower;
  final double[] upper;
  private final List<Row> rows = new ArrayList<>();

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Row(double lower, double[] entries, double upper) {}

  DenseModel(double[] cost) {
    this.cost = cost;
    lower = new double[cost.length];
    upper = new double[cost.length];
    Arrays.fill(upper, POSITIVE_INFINITY);
  }

  /** Frees the first so many columns. */
  DenseModel free(int columns) {
    Arrays.fill(lower, 0, columns, NEGATIVE_INFINITY);
    return this;
  }

  DenseModel equation(IntToDoubleFunction entry, double value) {
    return row(value, entry, value);
  }

  DenseModel atMost(IntToDoubleFunction entry, double value) {
    return row(NEGATIVE_INFINITY, entry, value);
  }

  private DenseModel row(double least, IntToDoubleFunction entry, double most) {
    rows.add(new Row(least, IntStream.range(0, cost.length).mapToDouble(entry).toArray(), most));
    return this;
  }

  DenseModel copy() {
    DenseModel copy = new DenseModel(cost.clone());
    System.arraycopy(lower, 0, copy.lower, 0, lower.length);
    System.arraycopy(upper, 0, copy.upper, 0, upper.length);
    copy.rows.addAll(rows);
    return copy;
  }

  DenseModel withoutLastRow() {
    DenseModel copy = copy();
    copy.rows.remove(rows.size() - 1);
    return copy;
  }

  LinearProgram rounded(int digits) {
    MathContext context = new MathContext(digits, RoundingMode.HALF_EVEN);
    DoubleUnaryOperator round =
        number ->
            digits >= 17 || number == 0 || Double.isInfinite(number)
                ? number
                : Double.parseDouble(new BigDecimal(number, context).toString());
    UnaryOperator<double[]> all = numbers -> Arrays.stream(numbers).map(round).toArray();
    return LinearProgram.of(
        Sense.MINIMIZE,
        all.apply(cost),
        new DMatrixRMaj(rows.stream().map(Row::entries).map(all).toArray(double[][]::new)),
        rows.stream().mapToDouble(Row::lower).map(round).toArray(),
        rows.stream().mapToDouble(Row::upper).map(round).toArray(),
        all.apply(lower),
        all.apply(upper));
  }
}
