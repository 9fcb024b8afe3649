package org.pivotlab.presolve.internal;

import java.util.Arrays;
import org.pivotlab.core.BasisStatus;

/**
 * A basic solution on its way back, in the original numbering. Each reduction leaves an {@link
 * Undo} that extends an optimal basic solution of the problem after it to one of the problem before
 * it.
 */
final class PostsolveState {
  /** One reduction's way back. */
  @FunctionalInterface
  interface Undo {
    void apply(PostsolveState point);
  }

  final double[] value;

  /** The direction of an unbounded problem, and otherwise zero. */
  final double[] ray;

  /** 1, or 0 for a Farkas vector, which is a dual solution of the problem without its costs. */
  final double costWeight;

  final double[] reducedCost;
  final double[] dual;
  final BasisStatus[] columnStatus;

  /** A row is basic, with no dual, until an undo says otherwise. */
  final BasisStatus[] rowStatus;

  PostsolveState(int rows, int columns, double costWeight) {
    this.costWeight = costWeight;
    ray = new double[columns];
    value = new double[columns];
    reducedCost = new double[columns];
    columnStatus = new BasisStatus[columns];
    dual = new double[rows];
    rowStatus = new BasisStatus[rows];
    Arrays.fill(rowStatus, BasisStatus.BASIC);
  }

  static BasisStatus side(boolean upper) {
    return upper ? BasisStatus.AT_UPPER : BasisStatus.AT_LOWER;
  }
}
