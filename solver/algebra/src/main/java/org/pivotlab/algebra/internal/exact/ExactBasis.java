package org.pivotlab.algebra.internal.exact;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;
import org.pivotlab.algebra.internal.BasisKernel;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * The solves with a basis of the unscaled model in rational arithmetic, with its numbers read as
 * decimals. Variables are the columns {@code x}, then the activities {@code Ax}.
 */
public final class ExactBasis {
  /** A regular matrix is singular modulo a prime only if that divides its determinant. */
  static final long[] PRIMES = {2147483629, 2147483587, 2147483579};

  private final DMatrixSparseCSC matrix;
  private final int n;
  private final WorkLimit workLimit;

  /** The matrix's entries, each converted when first needed, for all of its bases. */
  private final @Nullable BigDecimal[] decimals;

  private final BasisKernel kernel;

  /** By row of the kernel, the power of ten that makes it whole. */
  private final int[] rowScale;

  private final IntegerMatrix whole;
  private final ModularLu lu;

  /** The statuses must have as many basic variables as there are rows. */
  public ExactBasis(DMatrixSparseCSC matrix, BasisStatus[] statuses, WorkLimit workLimit) {
    this(matrix, new BigDecimal[matrix.nz_length], statuses, workLimit);
  }

  private ExactBasis(
      DMatrixSparseCSC matrix,
      @Nullable BigDecimal[] decimals,
      BasisStatus[] statuses,
      WorkLimit workLimit) {
    this.matrix = matrix;
    this.decimals = decimals;
    this.workLimit = workLimit;
    n = matrix.numCols;
    kernel = new BasisKernel(matrix, statuses);
    checkArgument(kernel.rows.length == kernel.columns.length, "the statuses form no basis");
    rowScale = new int[kernel.rows.length];
    whole = wholeKernel();
    ModularLu tried = new ModularLu(whole, PRIMES[0], workLimit);
    for (int k = 1; k < PRIMES.length && !tried.isRegular(); k++) {
      tried = new ModularLu(whole, PRIMES[k], workLimit);
    }
    lu = tried;
  }

  /** Another basis of the same matrix. */
  public ExactBasis changedTo(BasisStatus[] statuses) {
    return new ExactBasis(matrix, decimals, statuses, workLimit);
  }

  private IntegerMatrix wholeKernel() {
    IntStream.Builder entries = IntStream.builder();
    IntStream.Builder columns = IntStream.builder();
    for (int k = 0; k < kernel.columns.length; k++) {
      for (int p = matrix.col_idx[kernel.columns[k]];
          p < matrix.col_idx[kernel.columns[k] + 1];
          p++) {
        if (kernelRow(p) >= 0) {
          entries.add(p);
          columns.add(k);
          rowScale[kernelRow(p)] = Math.max(rowScale[kernelRow(p)], entry(p).scale());
        }
      }
    }
    int[] inside = entries.build().toArray();
    workLimit.spend(60L * inside.length);
    return new IntegerMatrix(
        rowScale.length,
        Arrays.stream(inside).map(this::kernelRow).toArray(),
        columns.build().toArray(),
        Arrays.stream(inside)
            .mapToObj(p -> ExactVector.whole(entry(p), rowScale[kernelRow(p)]))
            .toArray(BigInteger[]::new));
  }

  private int kernelRow(int entry) {
    return kernel.place[n + matrix.nz_rows[entry]];
  }

  private BigDecimal entry(int p) {
    BigDecimal known = decimals[p];
    if (known == null) {
      known = ExactVector.decimal(matrix.nz_values[p]);
      decimals[p] = known;
    }
    return known;
  }

  public boolean isRegular() {
    return lu.isRegular();
  }

  /**
   * The dependent basic columns, and as many tight rows: changing the status of each gives a
   * regular basis.
   */
  public IntStream dependentVariables() {
    BitSet dependent = new BitSet();
    Arrays.stream(kernel.columns).forEach(dependent::set);
    Arrays.stream(kernel.rows).forEach(i -> dependent.set(n + i));
    Arrays.stream(lu.pivotColumns()).forEach(k -> dependent.clear(kernel.columns[k]));
    Arrays.stream(lu.pivotRows()).forEach(k -> dependent.clear(n + kernel.rows[k]));
    return dependent.stream();
  }

  private boolean isBasic(int variable) {
    return (kernel.place[variable] >= 0) == (variable < n);
  }

  /** The values of all variables, given those of the nonbasic ones. */
  public ExactVector values(IntToDoubleFunction nonbasic) {
    BigDecimal[] given =
        ExactVector.of(kernel.place.length, j -> isBasic(j) ? 0 : nonbasic.applyAsDouble(j))
            .numerators;
    BigDecimal[] missing =
        Arrays.stream(kernel.rows).mapToObj(i -> given[n + i]).toArray(BigDecimal[]::new);
    for (int j = 0; j < n; j++) {
      for (int p = matrix.col_idx[j]; given[j].signum() != 0 && p < matrix.col_idx[j + 1]; p++) {
        if (kernelRow(p) >= 0) {
          missing[kernelRow(p)] = missing[kernelRow(p)].subtract(entry(p).multiply(given[j]));
        }
      }
    }
    Arrays.setAll(missing, k -> missing[k].scaleByPowerOfTen(rowScale[k]));
    ExactVector solved = solve(missing, false);
    BigDecimal[] x = new BigDecimal[given.length];
    Arrays.setAll(
        x,
        j ->
            j < n && isBasic(j)
                ? solved.numerators[kernel.place[j]]
                : given[j].signum() == 0 ? BigDecimal.ZERO : given[j].multiply(solved.denominator));
    for (int j = 0; j < n; j++) {
      for (int p = matrix.col_idx[j]; x[j].signum() != 0 && p < matrix.col_idx[j + 1]; p++) {
        if (kernelRow(p) < 0) {
          x[n + matrix.nz_rows[p]] = x[n + matrix.nz_rows[p]].add(term(p, x[j]));
        }
      }
    }
    return new ExactVector(x, solved.denominator);
  }

  /** The reduced costs of all variables. An activity's is its cost plus its row's multiplier. */
  public ExactVector reducedCosts(IntToDoubleFunction costs) {
    BigDecimal[] cost = ExactVector.of(kernel.place.length, costs).numerators;
    BigDecimal[] y = new BigDecimal[matrix.numRows];
    Arrays.setAll(y, i -> isBasic(n + i) ? cost[n + i].negate() : BigDecimal.ZERO);
    ExactVector solved =
        solve(
            Arrays.stream(kernel.columns)
                .mapToObj(j -> less(cost[j], j, y))
                .toArray(BigDecimal[]::new),
            true);
    Arrays.setAll(
        y,
        i ->
            isBasic(n + i)
                ? y[i].multiply(solved.denominator)
                : solved.numerators[kernel.place[n + i]].scaleByPowerOfTen(
                    rowScale[kernel.place[n + i]]));
    BigDecimal[] reduced = new BigDecimal[cost.length];
    Arrays.setAll(
        reduced,
        j -> {
          BigDecimal own = cost[j].multiply(solved.denominator);
          return isBasic(j) ? BigDecimal.ZERO : j < n ? less(own, j, y) : own.add(y[j - n]);
        });
    return new ExactVector(reduced, solved.denominator);
  }

  private BigDecimal less(BigDecimal start, int column, BigDecimal[] y) {
    BigDecimal left = start;
    for (int p = matrix.col_idx[column]; p < matrix.col_idx[column + 1]; p++) {
      if (y[matrix.nz_rows[p]].signum() != 0) {
        left = left.subtract(term(p, y[matrix.nz_rows[p]]));
      }
    }
    return left;
  }

  private BigDecimal term(int p, BigDecimal factor) {
    workLimit.check();
    workLimit.spend(50 + factor.unscaledValue().bitLength() / 12);
    return entry(p).multiply(factor);
  }

  private ExactVector solve(BigDecimal[] rightHandSide, boolean transposed) {
    checkState(isRegular());
    workLimit.spend(30L * kernel.place.length);
    int scale = Arrays.stream(rightHandSide).mapToInt(BigDecimal::scale).max().orElse(0);
    PadicLifting lifting =
        new PadicLifting(
            whole,
            lu,
            transposed,
            Arrays.stream(rightHandSide)
                .map(value -> ExactVector.whole(value, scale))
                .toArray(BigInteger[]::new),
            workLimit);
    return new ExactVector(
        Arrays.stream(lifting.numerators)
            .map(value -> new BigDecimal(value, scale))
            .toArray(BigDecimal[]::new),
        new BigDecimal(lifting.denominator));
  }
}
