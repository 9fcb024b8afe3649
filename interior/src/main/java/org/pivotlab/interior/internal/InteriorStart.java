package org.pivotlab.interior.internal;

import java.util.Optional;
import org.pivotlab.algebra.internal.cholesky.NewtonGraph;
import org.pivotlab.algebra.internal.cholesky.NewtonPattern;
import org.pivotlab.algebra.internal.cholesky.NewtonSystem;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.core.Phase;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.WorkingModel;

/**
 * A basis that is all but optimal, by an interior-point method and a crossover. Unlike that of the
 * simplex method, its work can be told beforehand.
 */
public final class InteriorStart {
  /** Few models need less than half as many iterations, or more than twice. */
  private static final int USUAL_ITERATIONS = 28;

  /** Added to each estimate, as a gain of a few milliseconds is lost again in code that is cold. */
  private static final long OVERHEAD = 4_000_000;

  /** Near enough for nearly every variable to show whether it ends on a bound. */
  private static final double ACCURACY = 1e-8;

  /** What the method keeps for each variable. */
  private static final int BYTES_PER_VARIABLE = 300;

  private final WorkingModel model;
  private final NewtonPattern pattern;

  private InteriorStart(WorkingModel model, NewtonPattern pattern) {
    this.model = model;
    this.pattern = pattern;
  }

  /** The work of a start whose factor has no fill, found in one pass over the matrix. */
  public static long leastWork(Problem problem) {
    return OVERHEAD
        + USUAL_ITERATIONS
            * (vectorWork(problem) + NewtonGraph.products(problem.matrix().columns()) / 2);
  }

  private static long vectorWork(Problem problem) {
    return 7L * problem.matrix().columns().nz_length
        + 60L * problem.columnCount()
        + 147L * problem.rowCount();
  }

  /**
   * Orders the factor. Empty if the start would take more work than given, or a quarter of the
   * heap: the model and a waiting simplex run need twice as much as it.
   */
  public static Optional<InteriorStart> plan(
      WorkingModel model, long mostWork, SolveContext context) {
    if (context.backend() != MatrixBackend.SPARSE) {
      return Optional.empty();
    }
    long room =
        Runtime.getRuntime().maxMemory() / 4
            - (long) BYTES_PER_VARIABLE * model.matrix.variableCount();
    return NewtonPattern.of(
            new NewtonGraph(model.matrix), mostWork / USUAL_ITERATIONS, room, context.workLimit)
        .map(pattern -> new InteriorStart(model, pattern));
  }

  public WorkingModel model() {
    return model;
  }

  /** With a fifth more for the crossover. */
  public long expectedWork() {
    return OVERHEAD + USUAL_ITERATIONS * (vectorWork(model.problem) + pattern.work()) * 6 / 5;
  }

  /** Empty if no optimum was approached. Only the crossover's pivots count as iterations. */
  public Optional<BasisStatus[]> find(SolveContext context) {
    context.counters.enter(Phase.PHASE2);
    NewtonSystem system = new NewtonSystem(pattern, context.workLimit, context.second);
    long before = context.workLimit.work();
    WorkingModel relaxed = ImpliedBounds.without(model);
    InteriorPoint first = new InteriorPoint(relaxed, system, context.workLimit);
    first.start();
    Optional<InteriorSolution> found = InteriorSolution.from(first, ACCURACY);
    found
        .filter(point -> OptimalFace.isLarge(point, context.workLimit.work() - before))
        .ifPresent(point -> OptimalFace.moveToVertex(point, relaxed, system, context));
    return found.map(point -> new Crossover(model, context).from(point));
  }
}
