package org.pivotlab.presolve.internal;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * Classes of rows and of columns that nothing in a problem tells apart. The members of a class have
 * the same cost and bounds, and the same entries in each class of the other kind.
 *
 * <p>It is found by colour refinement. Each line's colour is at first a hash of its cost and
 * bounds. A round adds the colours of the lines that it meets, until no class splits any more.
 */
final class EquitablePartition {
  /**
   * A round carries a difference two entries further, so a chain would need as many rounds as it
   * has links. Giving up keeps the time linear.
   */
  private static final int MOST_ROUNDS = 40;

  final Classes rows;
  final Classes columns;

  /** The classes of the rows or of the columns, numbered by their first members. */
  static final class Classes {
    final int[] classOf;

    /** By class, its first member. */
    final int[] first;

    int count;

    private final long[] colour;

    /** An open hash table of the colours. A slot holds a class plus one. */
    private final int[] table;

    private Classes(int lines) {
      classOf = new int[lines];
      first = new int[lines];
      colour = new long[lines];
      table = new int[4 * Integer.highestOneBit(Math.max(1, lines))];
    }

    private void number() {
      Arrays.fill(table, 0);
      count = 0;
      for (int line = 0; line < colour.length; line++) {
        int slot = (int) colour[line] & (table.length - 1);
        while (table[slot] != 0 && colour[first[table[slot] - 1]] != colour[line]) {
          slot = (slot + 1) & (table.length - 1);
        }
        if (table[slot] == 0) {
          first[count] = line;
          table[slot] = ++count;
        }
        classOf[line] = table[slot] - 1;
      }
    }

    /** By class, how many members it has. */
    int[] sizes() {
      int[] sizes = new int[count];
      for (int own : classOf) {
        sizes[own]++;
      }
      return sizes;
    }
  }

  private EquitablePartition(Problem problem) {
    rows = new Classes(problem.rowCount());
    columns = new Classes(problem.columnCount());
    for (int i = 0; i < problem.rowCount(); i++) {
      rows.colour[i] = hash(0, problem.rowLower[i], problem.rowUpper[i]);
    }
    for (int j = 0; j < problem.columnCount(); j++) {
      columns.colour[j] = hash(problem.cost[j], problem.columnLower[j], problem.columnUpper[j]);
    }
  }

  /** The coarsest one, unless it has more than so many classes. */
  static Optional<EquitablePartition> of(Problem problem, int mostClasses, WorkLimit workLimit) {
    EquitablePartition partition = new EquitablePartition(problem);
    DMatrixSparseCSC matrix = problem.matrix().columns();
    for (int round = 0, before = -1; round < MOST_ROUNDS; round++) {
      workLimit.check();
      workLimit.spend(5L * problem.variableCount());
      partition.rows.number();
      partition.columns.number();
      int count = partition.rows.count + partition.columns.count;
      if (count > mostClasses || count == before) {
        return count > mostClasses ? Optional.empty() : Optional.of(partition);
      }
      before = count;
      partition.refine(matrix);
      workLimit.spend(2L * matrix.nz_length);
    }
    return Optional.empty();
  }

  /** The hashes are summed, so the order of a line's entries does not matter. */
  private void refine(DMatrixSparseCSC matrix) {
    long[] ofRow = rows.colour;
    long[] ofColumn = columns.colour;
    for (int j = 0; j < ofColumn.length; j++) {
      for (int p = matrix.col_idx[j], stop = matrix.col_idx[j + 1]; p < stop; p++) {
        ofRow[matrix.nz_rows[p]] += mix(ofColumn[j], matrix.nz_values[p]);
      }
    }
    for (int j = 0; j < ofColumn.length; j++) {
      long sum = ofColumn[j];
      for (int p = matrix.col_idx[j], stop = matrix.col_idx[j + 1]; p < stop; p++) {
        sum += mix(ofRow[matrix.nz_rows[p]], matrix.nz_values[p]);
      }
      ofColumn[j] = sum;
    }
  }

  private static long hash(double cost, double lower, double upper) {
    return mix(mix(mix(1, cost), lower), upper);
  }

  /** The two multipliers are those of the SplitMix generator. */
  private static long mix(long colour, double number) {
    long bits = colour + Double.doubleToRawLongBits(number + 0.0);
    bits = (bits ^ bits >>> 32) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ bits >>> 29) * 0x94D049BB133111EBL;
    return bits ^ bits >>> 32;
  }
}
