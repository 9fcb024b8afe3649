package org.pivotlab.network.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * A problem as a minimum-cost flow. Each row is a node, and one more, the root, takes the loose
 * ends. A column or a row's activity is an arc, whose flow is its distance from the bound that it
 * rests on, from zero to the capacity. A free variable is two opposite arcs, and a fixed one is
 * none.
 */
final class Network {
  final int root;
  final int[] tail;
  final int[] head;
  final double[] cost;
  final double[] capacity;

  /** By node, what must flow out less what flows in. */
  final double[] supply;

  private final Problem problem;
  private final double[] scale;

  /** By arc: its variable, and how far a unit of flow moves that. */
  private final int[] variable;

  private final double[] unit;

  /**
   * The place of the next arc, and the step to the one after. Models list alike arcs together, and
   * a block of those is a poor sample.
   */
  private int place;

  private final int stride;

  private Network(Problem problem, double[] scale) {
    this.problem = problem;
    this.scale = scale;
    root = problem.rowCount();
    int arcs = 0;
    for (int j = 0; j < problem.variableCount(); j++) {
      double lower = problem.bound(j, -1);
      double upper = problem.bound(j, 1);
      arcs += lower == upper ? 0 : lower == NEGATIVE_INFINITY && upper == POSITIVE_INFINITY ? 2 : 1;
    }
    tail = new int[arcs];
    head = new int[arcs];
    cost = new double[arcs];
    capacity = new double[arcs];
    variable = new int[arcs];
    unit = new double[arcs];
    supply = new double[root + 1];
    stride = Math.max(3, arcs / (root + 1));
    DMatrixSparseCSC matrix = problem.matrix().columns();
    for (int j = 0; j < matrix.numCols; j++) {
      int from = root;
      int to = root;
      double size = 1;
      double rest = problem.restingValue(j, BasisStatus.AT_LOWER);
      for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
        int row = matrix.nz_rows[p];
        double entry = scale[row] * matrix.nz_values[p];
        supply[row] -= entry * rest;
        from = entry > 0 ? row : from;
        to = entry > 0 ? to : row;
        size = Math.abs(entry);
      }
      addArcs(j, from, to, size, problem.cost[j]);
    }
    for (int i = 0; i < root; i++) {
      supply[i] += scale[i] * problem.restingValue(matrix.numCols + i, BasisStatus.AT_LOWER);
      addArcs(
          matrix.numCols + i,
          scale[i] > 0 ? root : i,
          scale[i] > 0 ? i : root,
          Math.abs(scale[i]),
          0);
    }
  }

  /**
   * Empty unless the rows can be scaled to those of a network. No column that can move may have
   * more than two entries.
   */
  static Optional<Network> of(Problem problem, WorkLimit workLimit) {
    workLimit.spend(3L * problem.variableCount());
    return RowScales.of(problem)
        .map(
            scale -> {
              workLimit.hold(
                  WorkLimit.Use.NETWORK, 56L * problem.variableCount() + 60L * problem.rowCount());
              workLimit.spend(20L * problem.variableCount());
              return new Network(problem, scale);
            });
  }

  private void addArcs(int j, int from, int to, double size, double ownCost) {
    double lower = problem.bound(j, -1);
    double upper = problem.bound(j, 1);
    if (lower < upper && (lower > NEGATIVE_INFINITY || upper == POSITIVE_INFINITY)) {
      addArc(j, from, to, 1 / size, ownCost, size * (upper - lower));
    }
    if (lower == NEGATIVE_INFINITY) {
      addArc(j, to, from, -1 / size, ownCost, POSITIVE_INFINITY);
    }
  }

  private void addArc(int j, int from, int to, double perFlow, double ownCost, double room) {
    tail[place] = from;
    head[place] = to;
    cost[place] = ownCost * perFlow;
    capacity[place] = room;
    variable[place] = j;
    unit[place] = perFlow;
    place = place + stride < tail.length ? place + stride : place % stride + 1;
  }

  /**
   * The problem's own basis and numbers.
   *
   * @param full the arcs outside the tree that are at their capacity
   * @param treeArcs by node, the arc to its parent; negative for an artificial one, which stands
   *     for its row's logical
   * @param flows those of the tree's arcs, by node
   */
  Answer answer(Status status, BitSet full, int[] treeArcs, double[] flows, double[] potentials) {
    int n = problem.columnCount();
    BasisStatus[] statuses = new BasisStatus[problem.variableCount()];
    double[] values = new double[n];
    for (int j = 0; j < statuses.length; j++) {
      statuses[j] = problem.restingStatus(j, -1);
    }
    full.stream().forEach(arc -> statuses[variable[arc]] = BasisStatus.AT_UPPER);
    for (int j = 0; j < n; j++) {
      values[j] = problem.restingValue(j, statuses[j]);
    }
    double[] multipliers = new double[root];
    for (int i = 0; i < root; i++) {
      int j = treeArcs[i] < 0 ? n + i : variable[treeArcs[i]];
      statuses[j] = BasisStatus.BASIC;
      if (j < n) {
        values[j] += unit[treeArcs[i]] * flows[i];
      }
      multipliers[i] = scale[i] * potentials[i] + 0.0;
    }
    return new Answer(status, statuses, values, multipliers, new double[0]);
  }
}
