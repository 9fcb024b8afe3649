package org.pivotlab.proof.internal.ranging;

import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.base.Suppliers;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.check.RoundingErrors;
import org.pivotlab.core.internal.model.ArrayModel;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.WrittenNumbers;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.proof.internal.Precision;
import org.pivotlab.proof.internal.vertex.DoubleDoubleVertex;
import org.pivotlab.proof.internal.vertex.ExactExpansion;
import org.pivotlab.proof.internal.vertex.ExactVertex;
import org.pivotlab.proof.internal.vertex.Vertex;

/**
 * Sensitivity ranges (Chvatal, chapter 10): the changes {@code t} of one cost under which {@code d
 * + t alpha} keeps its signs, or of one right-hand side under which {@code x_B + t inverse(B) e_i}
 * keeps its bounds. A rate counts however small it is, unless rounding alone has made it. So it is
 * computed in double-double arithmetic or, where that fails, exactly.
 */
public final class BasisRanges {
  private final WorkLimit workLimit = new WorkLimit(null);
  private final Optional<DoubleDoubleVertex> precise;
  private final Supplier<ExactVertex> exact;

  private final Optional<TreeRanges> trees;
  private final Map<Vertex, Margins> margins = new HashMap<>();
  private final IntUnaryOperator tightRow;
  private final Optional<RoundedRates> roundedRates;

  /** The change that the ratio test under way still allows. */
  private Change allowed = Change.ANY;

  public BasisRanges(LinearProgram model, Answer optimum) {
    boolean isExact = optimum.exact.isPresent();
    WrittenNumbers written = ArrayModel.of(model).written();
    ExactExpansion expansion = written.any() ? new ExactExpansion(model, written) : null;
    BasisStatus[] statuses =
        expansion == null ? optimum.statuses : expansion.expand(optimum.statuses);
    Problem problem =
        expansion == null
            ? withoutIdleFarBounds(Problem.of(model), optimum)
            : Problem.of(expansion.model);
    roundedRates =
        Optional.of(isExact ? RoundingErrors.none(problem) : RoundingErrors.of(problem))
            .filter(RoundingErrors::anyEntry)
            .map(RoundedRates::new);
    tightRow =
        row ->
            expansion == null
                ? row
                : expansion.tightRow(row, optimum.statuses[model.columnCount() + row]);
    precise =
        Precision.hidesProducts(problem)
            ? Optional.empty()
            : interruptibly(
                () ->
                    DoubleDoubleVertex.of(problem, statuses, workLimit)
                        .map(DoubleDoubleVertex::careful)
                        .filter(vertex -> vertex.solveValues() && vertex.solveDuals()));
    exact = Suppliers.memoize(() -> ExactVertex.of(problem, statuses, workLimit).repaired());
    trees = precise.map(TreeRanges::new);
  }

  /** A nonbasic column may stand at zero, and not on the far bound that its status names. */
  private static Problem withoutIdleFarBounds(Problem problem, Answer optimum) {
    return problem.withBounds(
        (j, side) ->
            j < problem.columnCount()
                    && optimum.statuses[j] != BasisStatus.BASIC
                    && optimum.values[j] == 0
                    && problem.bound(j, -1) < 0
                    && problem.bound(j, 1) > 0
                ? side * POSITIVE_INFINITY
                : problem.bound(j, side));
  }

  public Change ofCost(int column) {
    return trees
        .flatMap(known -> known.ofCost(column))
        .orElseGet(
            () ->
                range(
                    vertex -> {
                      Margins own = margins.computeIfAbsent(vertex, Margins::new);
                      Vertex.Rates keepSign =
                          (j, rate) -> allowed = allowed.keepingSign(own, j, rate);
                      if (vertex.isBasic(column)) {
                        return line(vertex, column, keepSign);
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
                        line(
                            vertex,
                            vertex.problem.columnCount() + row,
                            (j, rate) -> allowed = allowed.keepingBounds(vertex, j, rate))));
  }

  /** The row of a basic variable, or the column of a nonbasic one. */
  private boolean line(Vertex vertex, int owner, Vertex.Rates rates) {
    boolean isRow = vertex.isBasic(owner);
    Predicate<Vertex.Rates> line =
        into -> isRow ? vertex.row(owner, into) : vertex.column(owner, into);
    return roundedRates.isPresent()
        ? roundedRates.get().filter(owner, isRow, line, rates)
        : line.test(rates);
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
