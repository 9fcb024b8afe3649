package org.pivotlab.solver.internal.incremental;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.internal.model.LargeBounds;
import org.pivotlab.core.internal.model.Statuses;

/** A row or a column of an {@link EditableModel}. */
public abstract sealed class RowOrColumn {
  final String name;

  /** Its place in the model that the edits began from, or -1. */
  final int original;

  /** Its place now, or -1 once it is removed. */
  int index;

  /** Its variable in the {@link LoadedSimplex}, while there is one. */
  int variable;

  /** Where it stands in the basis, while there is no {@link LoadedSimplex}. */
  BasisStatus status;

  double lower;
  double upper;

  private RowOrColumn(String name, int original, int index, BasisStatus status) {
    this.name = name;
    this.original = original;
    this.index = index;
    this.status = status;
  }

  /** A bound as the solve must take it. */
  double effective(double bound) {
    return bound;
  }

  /** Its status under the bounds that it has now. */
  BasisStatus fittedStatus() {
    return status == BasisStatus.BASIC ? status : restingStatus(status == BasisStatus.AT_UPPER);
  }

  BasisStatus restingStatus(boolean preferUpper) {
    return Statuses.nonbasic(preferUpper, effective(lower), effective(upper));
  }

  /** A constraint. */
  public static final class Row extends RowOrColumn {
    /** The largest size that any of its entries has had. */
    double largest;

    Row(String name, int original, int index) {
      super(name, original, index, BasisStatus.BASIC);
    }

    @Override
    double effective(double bound) {
      return LargeBounds.isMeant(bound, largest) ? bound : bound * POSITIVE_INFINITY;
    }
  }

  /** A variable, with its entries. Those in removed rows are skipped when they are read. */
  public static final class Column extends RowOrColumn {
    /** In the user's sense. */
    double cost;

    Row[] rows = {};
    double[] entries = {};
    int length;

    Column(String name, int original, int index) {
      super(name, original, index, BasisStatus.AT_LOWER);
    }

    void append(Row row, double entry) {
      if (length == rows.length) {
        makeRoom();
      }
      rows[length] = row;
      entries[length++] = entry;
      row.largest = Math.max(row.largest, Math.abs(entry));
    }

    private void makeRoom() {
      int kept = 0;
      for (int k = 0; k < length; k++) {
        rows[kept] = rows[k];
        entries[kept] = entries[k];
        kept += rows[k].index >= 0 && entries[k] != 0 ? 1 : 0;
      }
      length = kept;
      rows = Arrays.copyOf(rows, 2 * kept + 4);
      entries = Arrays.copyOf(entries, rows.length);
    }

    void set(Row row, double entry) {
      for (int k = 0; k < length; k++) {
        if (rows[k] == row) {
          entries[k] = entry;
          row.largest = Math.max(row.largest, Math.abs(entry));
          return;
        }
      }
      append(row, entry);
    }
  }
}
