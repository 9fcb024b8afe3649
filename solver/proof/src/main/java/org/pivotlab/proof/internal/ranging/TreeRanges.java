package org.pivotlab.proof.internal.ranging;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;
import org.pivotlab.proof.internal.vertex.Vertex;

/**
 * The ranges that follow from one another without a solve, as all of them do in a chain or a tree.
 *
 * <p>Each row is an equation in its columns and its activity. Where all but one of these are
 * nonbasic or already defined, it defines that one as {@code x_j = sum of f_k x_k}. If no two
 * {@code x_k} depend on the same nonbasic variable, the range of {@code c_j} is the intersection of
 * the ranges of the {@code c_k}, each divided by {@code f_k}. Likewise, in the other direction, for
 * how far a variable can move. Variables that the equations so far do not connect cannot share
 * anything.
 */
final class TreeRanges {
  private final Vertex vertex;
  private final DMatrixSparseCSC columns;
  private final DMatrixSparseCSC rows;
  private final int n;

  /** By row, the variable that it defines, or {@code NONE}. */
  private final int[] defined;

  private final List<Integer> order = new ArrayList<>();
  private final @Nullable Change[] ofCost;
  private final @Nullable Change[] ofValue;

  /** A forest whose trees are the connected variables. */
  private int[] parent = {};

  TreeRanges(Vertex vertex) {
    this.vertex = vertex;
    columns = vertex.problem.matrix().columns();
    rows = vertex.problem.matrix().transposed();
    n = columns.numCols;
    defined = new int[columns.numRows];
    ofCost = new Change[vertex.statuses.length];
    ofValue = new Change[ofCost.length];
    findDefinitions();
    rangeCosts();
    rangeValues();
  }

  Optional<Change> ofCost(int column) {
    return Optional.ofNullable(ofCost[column]);
  }

  Optional<Change> ofRightHandSide(int row) {
    return Optional.ofNullable(ofValue[n + row]);
  }

  private void findDefinitions() {
    Arrays.fill(defined, NONE);
    BitSet open = new BitSet();
    IntStream.range(0, ofCost.length).filter(vertex::isBasic).forEach(open::set);
    int[] openInRow = new int[defined.length];
    Deque<Integer> ready = new ArrayDeque<>();
    open.stream().forEach(j -> inRowsOf(j, (i, entry) -> openInRow[i]++));
    IntStream.range(0, defined.length).filter(i -> openInRow[i] == 1).forEach(ready::add);
    while (!ready.isEmpty()) {
      int row = ready.remove();
      inRow(row, (j, entry) -> defined[row] = open.get(j) ? j : defined[row]);
      open.clear(defined[row]);
      order.add(row);
      inRowsOf(
          defined[row],
          (i, entry) -> {
            if (--openInRow[i] == 1) {
              ready.add(i);
            }
          });
    }
  }

  private void rangeCosts() {
    Margins margins = new Margins(vertex);
    parent = IntStream.range(0, ofCost.length).toArray();
    for (int j = 0; j < ofCost.length; j++) {
      ofCost[j] = vertex.isBasic(j) ? null : Change.ANY.keepingSign(margins, j, 1);
    }
    for (int row : order) {
      int j = defined[row];
      double pivot = pivotOf(row);
      ofCost[j] = Change.ANY;
      inRow(
          row,
          (k, entry) -> {
            if (k != j && !Change.ANY.equals(ofCost[k])) {
              narrow(ofCost, j, k, -entry / pivot);
            }
          });
    }
  }

  private void rangeValues() {
    parent = IntStream.range(0, ofValue.length).toArray();
    double[] pivots = new double[defined.length];
    order.forEach(row -> pivots[row] = pivotOf(row));
    for (int row : Lists.reverse(order)) {
      int j = defined[row];
      ofValue[j] = Change.ANY.keepingBounds(vertex, j, 1);
      inRowsOf(
          j,
          (i, entry) -> {
            if (defined[i] == NONE) {
              ofValue[j] = null;
            } else if (i != row) {
              narrow(ofValue, j, defined[i], -entry / pivots[i]);
            }
          });
      Change own = ofValue[j];
      if (j < n && own != null) {
        ofValue[n + row] = own.dividedBy(1 / pivots[row]);
      }
    }
  }

  /** Narrows one range by another's, or gives it up if the two may share a variable. */
  private void narrow(@Nullable Change[] ranges, int j, int k, double factor) {
    Change own = ranges[j];
    Change other = ranges[k];
    ranges[j] =
        own == null || other == null || root(j) == root(k)
            ? null
            : own.within(other.dividedBy(factor));
    parent[root(j)] = root(k);
  }

  private int root(int variable) {
    int at = variable;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  private double pivotOf(int row) {
    return defined[row] < n ? rows.get(defined[row], row) : -1;
  }

  private void inRow(int row, Vertex.Rates visitor) {
    for (int p = rows.col_idx[row]; p < rows.col_idx[row + 1]; p++) {
      visitor.accept(rows.nz_rows[p], rows.nz_values[p]);
    }
    visitor.accept(n + row, -1);
  }

  private void inRowsOf(int variable, Vertex.Rates visitor) {
    if (variable >= n) {
      visitor.accept(variable - n, -1);
      return;
    }
    for (int p = columns.col_idx[variable]; p < columns.col_idx[variable + 1]; p++) {
      visitor.accept(columns.nz_rows[p], columns.nz_values[p]);
    }
  }
}
