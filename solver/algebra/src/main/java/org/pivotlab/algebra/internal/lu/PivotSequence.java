package org.pivotlab.algebra.internal.lu;

import java.util.Arrays;
import org.pivotlab.algebra.internal.PackedLists;

/** Where an elimination writes its result: one slot per pivot, with a column of each factor. */
public final class PivotSequence {
  /** Entries below this cannot be pivots: the column is dependent on the earlier ones. */
  public static final double SINGULAR = 1e-11;

  /** Indexed by row until {@link #finish} renames the rows to slots. */
  final PackedLists lower;

  final PackedLists upper;

  /** -1 until the row or position has its pivot. */
  final int[] slotOfRow;

  final int[] slotOfPosition;
  int count;

  /** Entries up to this are not taken as pivots. */
  double leastPivot = SINGULAR;

  private final double[] inversePivot;

  PivotSequence(
      PackedLists lower,
      PackedLists upper,
      double[] inversePivot,
      int[] slotOfRow,
      int[] slotOfPosition) {
    this.lower = lower;
    this.upper = upper;
    this.inversePivot = inversePivot;
    this.slotOfRow = slotOfRow;
    this.slotOfPosition = slotOfPosition;
  }

  void reset() {
    count = 0;
    lower.reset();
    upper.reset();
    Arrays.fill(slotOfRow, -1);
    Arrays.fill(slotOfPosition, -1);
  }

  /** Starts the next pivot, with room for its two columns. Returns its slot. */
  int begin(int row, int position, double pivot, int lowerRoom, int upperRoom) {
    int slot = count++;
    slotOfRow[row] = slot;
    slotOfPosition[position] = slot;
    inversePivot[slot] = 1 / pivot;
    lower.open(slot, lowerRoom);
    upper.open(slot, upperRoom);
    return slot;
  }

  void putLower(int slot, int row, double entry) {
    lower.put(slot, row, entry * inversePivot[slot]);
  }

  void putUpper(int slot, int earlierSlot, double entry) {
    upper.put(slot, earlierSlot, entry * inversePivot[slot]);
  }

  void end(int slot) {
    lower.close(slot);
    upper.close(slot);
  }

  /** Returns whether every row has a pivot. */
  boolean finish() {
    if (count < slotOfRow.length) {
      return false;
    }
    int entries = count == 0 ? 0 : lower.end[count - 1];
    for (int p = 0; p < entries; p++) {
      lower.index[p] = slotOfRow[lower.index[p]];
    }
    return true;
  }
}
