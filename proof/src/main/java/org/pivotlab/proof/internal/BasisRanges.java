package org.pivotlab.proof.internal;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.model.ArrayModel;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * Sensitivity ranges (Chvatal, chapter 10): the changes {@code t} of one cost under which {@code d
 * + t alpha} keeps its signs, or of one right-hand side under which {@code x_B + t inverse(B) e_i}
 * keeps its bounds. A rate counts however small it is, so it is computed in double-double
 * arithmetic or, where that fails, exactly.
 */
public final class BasisRanges {
  private final WorkLimit workLimit = new WorkLimit(null);
  private final Optional<DoubleDoubleVertex> precise;
  private final Supplier<ExactVertex> exact;

  private final Optional<TreeRanges> trees;
  private final IntUnaryOperator tightRow;

  /** The change that the ratio test under way still allows. */
  private Change allowed = Change.ANY;

  public BasisRanges(LinearProgram model, Basis basis) {
    ExactExpansion expansion =
        ArrayModel.of(model).written().any() ? new ExactExpansion(model) : null;
    Problem problem = Problem.of(expansion == null ? model : expansion.model);
    BasisStatus[] statuses =
        expansion == null ? Statuses.of(basis) : expansion.expand(Statuses.of(basis));
    tightRow = row -> expansion == null ? row : expansion.tightRow(row, basis.rows().get(row));
    precise =
        PrecisionBoosting.isSmallAndBadlyScaled(problem)
            ? Optional.empty()
            : interruptibly(
                () ->
                    DoubleDoubleVertex.of(problem, statuses, workLimit)
                        .map(DoubleDoubleVertex::careful)
                        .filter(vertex -> vertex.solveValues() && vertex.solveDuals()));
    exact = Suppliers.memoize(() -> ExactVertex.of(problem, statuses, workLimit).repaired());
    trees = precise.map(TreeRanges::new);
  }

  public Change ofCost(int column) {
    return trees
        .flatMap(known -> known.ofCost(column))
        .orElseGet(
            () ->
                range(
                    vertex -> {
                      Vertex.Rates keepSign =
                          (j, rate) -> allowed = allowed.keepingSign(vertex, j, rate);
                      if (vertex.isBasic(column)) {
                        return vertex.row(column, keepSign);
                      }
                      keepSign.accept(column, 1);
                      return true;
                    }));
  }

  /** For the tight bound of a row. */
  public Change ofRightHandSide(int rowOfModel) {
    int row = tightRow.applyAsInt(rowOfModel);
    return trees
        .flatMap(known -> known.ofRightHandSide(row))
        .orElseGet(
            () ->
                range(
                    vertex ->
                        vertex.column(
                            vertex.problem.columnCount() + row,
                            (j, rate) -> allowed = allowed.keepingBounds(vertex, j, rate))));
  }

  private Change range(Predicate<Vertex> ratioTest) {
    allowed = Change.ANY;
    interruptibly(() -> precise.filter(ratioTest).isPresent() || ratioTest.test(exact.get()));
    return allowed;
  }

  private static <T> T interruptibly(Supplier<T> work) {
    try {
      return work.get();
    } catch (SolveStopped stopped) {
      throw new CancellationException("the thread was interrupted");
    }
  }
}
