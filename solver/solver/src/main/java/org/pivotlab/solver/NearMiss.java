package org.pivotlab.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pivotlab.core.Certificate;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.check.Violations;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.text.Decimals;
import org.pivotlab.solver.internal.Setup;

/**
 * How an infeasible model can almost be met, as when its data were rounded to six or seven digits.
 *
 * @param row the row that is missed by most, at a point that meets the columns' bounds
 * @param amount by how much
 * @param tolerance a {@linkplain SolverBuilder#feasibilityTolerance feasibility tolerance} that
 *     accepts the model
 */
public record NearMiss(String row, double amount, double tolerance) {
  /** The proof of infeasibility understates the miss if there are several conflicts. */
  private static final double MOST_UNDERSTATED = 1000;

  /**
   * Looks for such a point, by re-solves that each have the solver's time limit. Empty unless the
   * solution is infeasible, and by little.
   */
  public static Optional<NearMiss> find(Solver solver, Solution solution) {
    double least = leastMiss(solution);
    if (least == 0) {
      return Optional.empty();
    }
    SolverBuilder lenient =
        Solver.builder()
            .phase1Only(true)
            .feasibilityTolerance(Math.max(1e-4, MOST_UNDERSTATED * least));
    if (solver.setup.timeLimit() != null) {
      lenient.timeLimit(solver.setup.timeLimit());
    }
    LinearProgram model = solution.model();
    return Optional.of(lenient.build().solve(model, solution.basis()))
        .filter(near -> near.status() == Status.FEASIBLE)
        .map(near -> Violations.of(Problem.of(model), near.answer))
        .filter(miss -> miss.primalAt() >= model.columnCount())
        .map(
            miss ->
                new NearMiss(
                    model.rowNames().get(miss.primalAt() - model.columnCount()),
                    miss.primal(),
                    new BigDecimal(1.01 * miss.primal(), new MathContext(1, RoundingMode.UP))
                        .doubleValue()))
        .flatMap(miss -> confirmed(solver, model, miss));
  }

  /**
   * By the Farkas vector, some row is missed by at least this. It is zero unless data of six or
   * seven digits could explain it.
   */
  private static double leastMiss(Solution solution) {
    Answer proof = solution.answer;
    if (proof.status != Status.INFEASIBLE || proof.margin == 0) {
      return 0;
    }
    double[] y = proof.multipliers;
    double[] terms = Problem.of(solution.model()).matrix().termsOfRows(proof.values);
    double miss = proof.margin / Arrays.stream(y).map(Math::abs).sum();
    double size = IntStream.range(0, y.length).mapToDouble(i -> Math.abs(y[i]) * terms[i]).sum();
    return miss <= 1e-4 || proof.margin <= 1e-5 * size ? miss : 0;
  }

  /** The advice is tried as the user would try it, and loosened until it works. */
  private static Optional<NearMiss> confirmed(Solver solver, LinearProgram model, NearMiss miss) {
    Setup quiet = solver.setup.withoutListeners();
    return IntStream.range(0, 3)
        .mapToDouble(
            power ->
                Double.parseDouble(
                    Decimals.shortest(miss.tolerance).scaleByPowerOfTen(power).toString()))
        .filter(
            tolerance ->
                new SolverBuilder(quiet)
                    .exact(false)
                    .feasibilityTolerance(tolerance)
                    .build()
                    .solve(model)
                    .certificate()
                    .filter(proof -> !(proof instanceof Certificate.Infeasible))
                    .isPresent())
        .mapToObj(tolerance -> new NearMiss(miss.row, miss.amount, tolerance))
        .findFirst();
  }
}
