package org.pivotlab.phase1.internal;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pivotlab.core.simplex.CrashBasis;
import org.pivotlab.phase1.Crash;

/**
 * Bixby's crash of 1992. The inequalities keep their logicals. The freest and cheapest columns then
 * take the equations, as long as the basis stays nearly triangular. Entries count as shares of
 * their column's largest.
 */
final class BixbyCrash implements Crash {
  @Override
  public void build(CrashBasis basis) {
    int n = basis.columnCount();
    boolean[] covered = new boolean[basis.rowCount()];
    for (int i = 0; i < covered.length; i++) {
      covered[i] = basis.lower(n + i) < basis.upper(n + i);
    }
    boolean[] touched = covered.clone();
    double[] pivot = new double[covered.length];
    Arrays.fill(pivot, POSITIVE_INFINITY);
    for (int j : byPreference(basis)) {
      double unit =
          IntStream.range(0, basis.length(j))
              .mapToDouble(k -> Math.abs(basis.entry(j, k)))
              .max()
              .orElse(0);
      IntToDoubleFunction size = k -> Math.abs(basis.entry(j, k)) / unit;
      int chosen = largest(basis, j, touched);
      if (chosen == NONE || size.applyAsDouble(chosen) < 0.99) {
        boolean faint =
            IntStream.range(0, basis.length(j))
                .allMatch(k -> size.applyAsDouble(k) <= 0.01 * pivot[basis.row(j, k)]);
        chosen = faint ? largest(basis, j, covered) : NONE;
      }
      if (chosen != NONE) {
        int row = basis.row(j, chosen);
        basis.swap(j, row);
        covered[row] = true;
        pivot[row] = size.applyAsDouble(chosen);
        IntStream.range(0, basis.length(j)).forEach(k -> touched[basis.row(j, k)] = true);
      }
    }
  }

  /**
   * Free columns, then those with one bound, then with two; within each, the widest bounds and then
   * the lowest cost.
   */
  private static List<Integer> byPreference(CrashBasis basis) {
    double dearest =
        IntStream.range(0, basis.columnCount())
            .mapToDouble(j -> Math.abs(basis.modelCost(j)))
            .max()
            .orElse(0);
    double costUnit = dearest > 0 ? 1000 * dearest : 1;
    return IntStream.range(0, basis.columnCount())
        .filter(j -> basis.lower(j) < basis.upper(j))
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(
                    j ->
                        (Double.isFinite(basis.lower(j)) ? 1 : 0)
                            + (Double.isFinite(basis.upper(j)) ? 1 : 0))
                .thenComparingDouble(
                    j ->
                        finite(basis.lower(j))
                            - finite(basis.upper(j))
                            + basis.modelCost(j) / costUnit))
        .toList();
  }

  private static double finite(double bound) {
    return Double.isFinite(bound) ? bound : 0;
  }

  /** The place of a column's largest entry outside the barred rows. */
  private static int largest(CrashBasis basis, int j, boolean[] barred) {
    int best = NONE;
    for (int k = 0; k < basis.length(j); k++) {
      if (!barred[basis.row(j, k)]
          && Math.abs(basis.entry(j, k)) > (best == NONE ? 0 : Math.abs(basis.entry(j, best)))) {
        best = k;
      }
    }
    return best;
  }
}
