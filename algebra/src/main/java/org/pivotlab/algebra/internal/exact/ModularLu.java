package org.pivotlab.algebra.internal.exact;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.pivotlab.core.internal.solve.Deadline;

/**
 * Sparse elimination modulo a prime. Any nonzero is a safe pivot, so each is chosen for sparsity
 * alone.
 */
final class ModularLu {
  private final long prime;
  private final List<Elimination> steps = new ArrayList<>();
  private final List<Map<Integer, Long>> rows = new ArrayList<>();
  private final List<Set<Integer>> columns = new ArrayList<>();

  /**
   * One pivot, with the rest of its row and the multiples of it that were taken from other rows.
   */
  private static final class Elimination {
    final int row;
    final int column;
    final long inverse;
    final int[] laterColumns;
    final long[] entries;
    final int[] laterRows;
    final long[] multipliers;

    Elimination(int row, int column, long inverse, Map<Integer, Long> rest, Set<Integer> below) {
      this.row = row;
      this.column = column;
      this.inverse = inverse;
      laterColumns = Ints.toArray(rest.keySet());
      entries = Longs.toArray(rest.values());
      laterRows = Ints.toArray(below);
      multipliers = new long[laterRows.length];
    }
  }

  ModularLu(long prime) {
    this.prime = prime;
  }

  /** Returns false if the matrix is singular modulo the prime. */
  boolean factorize(List<Lifting.Equation> system, Deadline deadline) {
    load(system);
    // Columns by length, as length above index. An entry whose length is out of date is skipped.
    PriorityQueue<Long> shortest = new PriorityQueue<>();
    IntStream.range(0, columns.size()).forEach(j -> shortest.add(key(j)));
    BitSet done = new BitSet();
    while (!shortest.isEmpty()) {
      long key = shortest.remove();
      int column = (int) key;
      if (done.get(column) || key != key(column)) {
        continue;
      }
      if (columns.get(column).isEmpty()) {
        return false;
      }
      done.set(column);
      Elimination step =
          eliminate(
              Collections.min(
                  columns.get(column), Comparator.comparingInt(i -> rows.get(i).size())),
              column,
              deadline);
      for (int j : step.laterColumns) {
        shortest.add(key(j));
      }
      steps.add(step);
    }
    return true;
  }

  private long key(int column) {
    return (long) columns.get(column).size() << 32 | column;
  }

  private void load(List<Lifting.Equation> system) {
    for (int k = 0; k < system.size(); k++) {
      rows.add(new HashMap<>());
      columns.add(new HashSet<>());
    }
    for (int i = 0; i < system.size(); i++) {
      Lifting.Equation equation = system.get(i);
      for (int k = 0; k < equation.unknowns.length; k++) {
        set(
            i,
            equation.unknowns[k],
            equation.coefficients[k].mod(BigInteger.valueOf(prime)).longValue());
      }
    }
  }

  private void set(int row, int column, long value) {
    if (value == 0) {
      rows.get(row).remove(column);
      columns.get(column).remove(row);
    } else if (rows.get(row).put(column, value) == null) {
      columns.get(column).add(row);
    }
  }

  private Elimination eliminate(int row, int column, Deadline deadline) {
    long inverse =
        BigInteger.valueOf(requireNonNull(rows.get(row).get(column)))
            .modInverse(BigInteger.valueOf(prime))
            .longValue();
    set(row, column, 0);
    Elimination step = new Elimination(row, column, inverse, rows.get(row), columns.get(column));
    for (int j : step.laterColumns) {
      set(row, j, 0);
    }
    for (int k = 0; k < step.laterRows.length; k++) {
      deadline.check();
      Map<Integer, Long> target = rows.get(step.laterRows[k]);
      step.multipliers[k] = requireNonNull(target.remove(column)) * inverse % prime;
      for (int p = 0; p < step.entries.length; p++) {
        set(
            step.laterRows[k],
            step.laterColumns[p],
            Math.floorMod(
                target.getOrDefault(step.laterColumns[p], 0L)
                    - step.multipliers[k] * step.entries[p],
                prime));
      }
    }
    return step;
  }

  /** Solves modulo the prime, overwriting the right-hand side. */
  long[] solve(long[] b) {
    for (Elimination step : steps) {
      for (int k = 0; k < step.laterRows.length; k++) {
        b[step.laterRows[k]] =
            Math.floorMod(b[step.laterRows[k]] - step.multipliers[k] * b[step.row], prime);
      }
    }
    long[] x = new long[b.length];
    for (Elimination step : Lists.reverse(steps)) {
      long sum = b[step.row];
      for (int p = 0; p < step.entries.length; p++) {
        sum = Math.floorMod(sum - step.entries[p] * x[step.laterColumns[p]], prime);
      }
      x[step.column] = sum * step.inverse % prime;
    }
    return x;
  }
}
