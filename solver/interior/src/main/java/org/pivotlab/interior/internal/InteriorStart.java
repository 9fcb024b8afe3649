package org.pivotlab.interior.internal;

import com.google.auto.service.AutoService;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Phase;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Residuals;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.engine.internal.context.InteriorMethod;
import org.pivotlab.engine.internal.context.InteriorMethod.Result;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.WorkingModel;

/**
 * A basis that is all but optimal, by an interior-point method and a crossover, found a step at a
 * time. Unlike that of the simplex method, its work can mostly be told beforehand.
 */
public final class InteriorStart implements InteriorMethod.InteriorRun {
  /** Few models need less than half as many iterations, or more than twice. */
  private static final int USUAL_ITERATIONS = 28;

  /** Near enough for nearly every variable to show whether it ends on a bound. */
  private static final double ACCURACY = 1e-8;

  private final WorkingModel model;
  private final SolveContext context;
  private final NewtonSolverChoice choice;

  /** By whether it is that of the values. */
  private final Set<Boolean> facesTried = new HashSet<>();

  /** Each stage does a little work, and sets the next when it is through. */
  private @Nullable Runnable stage;

  /** The way to a vertex of a face is about as long as the way to the face was. */
  private int faceIterations;

  private boolean followsPath = true;
  private LongSupplier workLeft;
  private Residuals residuals = Residuals.UNKNOWN;
  private Optional<Result> result = Optional.empty();

  /** The service. */
  @AutoService(InteriorMethod.class)
  public static final class Provider implements InteriorMethod {
    /** For the service loader. */
    public Provider() {}

    @Override
    public InteriorRun start(WorkingModel model, long mostBytes, SolveContext context) {
      return new InteriorStart(model, mostBytes, context);
    }

    /** Its solves then cost what its vectors do. */
    @Override
    public long leastWork(int rows, int columns, int entries) {
      return 2 * USUAL_ITERATIONS * vectorWork(rows, columns, entries);
    }
  }

  /** A start that makes no factor of more than so many bytes. */
  public InteriorStart(WorkingModel model, long mostBytes, SolveContext context) {
    this.model = model;
    this.context = context;
    choice = new NewtonSolverChoice(model.matrix, mostBytes, context);
    workLeft = () -> workOf(USUAL_ITERATIONS * 6 / 5);
    stage = this::begin;
    context.counters.enter(Phase.PHASE2);
    context.workLimit.spend(2L * model.matrix.entryCount());
  }

  @Override
  public void skipPathTo(Answer optimum) {
    faceIterations = USUAL_ITERATIONS / 2;
    crossOver(InteriorSolution.of(optimum, model));
  }

  /** Of one iteration, apart from the linear algebra. */
  private static long vectorWork(int rows, int columns, int entries) {
    return 7L * entries + 60L * columns + 147L * rows;
  }

  private long workOf(int iterations) {
    Problem problem = model.problem;
    int entries = problem.matrix().columns().nz_length;
    return iterations
        * (vectorWork(problem.rowCount(), problem.columnCount(), entries) + choice.work());
  }

  /**
   * Orders some nodes, makes one iteration or makes one push. Returns false once there is no more
   * to do.
   */
  @Override
  public boolean step() {
    context.workLimit.check();
    if (isOrdering()) {
      choice.search();
    } else if (stage != null) {
      stage.run();
    }
    return stage != null;
  }

  /**
   * With a fifth more for the crossover. From the optimum on it is zero: the way to a basis is
   * short beside the way there, and a rival that might be shorter still gets turns as this one's
   * work grows.
   */
  @Override
  public long estimatedWorkLeft() {
    return workLeft.getAsLong();
  }

  @Override
  public boolean isOrdering() {
    return followsPath && !choice.isMade();
  }

  @Override
  public boolean isParallel() {
    return followsPath && choice.isMade();
  }

  @Override
  public Residuals residuals() {
    return residuals;
  }

  @Override
  public Optional<Result> result() {
    return result;
  }

  private void begin() {
    InteriorPoint point =
        new InteriorPoint(ImpliedBounds.without(model), choice.newSystem(), context.workLimit);
    choice.iterate(point.system, point::start).ifPresent(this::follow);
  }

  private void follow(InteriorPoint point) {
    PathFollowing path = new PathFollowing(point, ACCURACY, choice, context);
    workLeft = () -> workOf(path.iterationsLeft(USUAL_ITERATIONS) + USUAL_ITERATIONS / 5);
    stage =
        () -> {
          if (path.step()) {
            residuals = point.residuals();
          } else if (path.isNearOptimum()) {
            faceIterations = Math.max(USUAL_ITERATIONS / 2, path.iterations());
            crossOver(path.best);
          } else {
            stage = null;
          }
        };
  }

  /** The crossover is made in a step of its own, by when the Newton system's memory is free. */
  private void crossOver(InteriorSolution solution) {
    followsPath = false;
    workLeft = () -> 0;
    context.workLimit.release(WorkLimit.Use.NEWTON_SYSTEM);
    stage = () -> push(new Crossover(model, context, solution), solution);
  }

  /**
   * Gives up the pushes of one kind, once, if they come to cost twice as much as the way to a
   * vertex of that face would. The pushes so far are then lost, and others will follow. The factor
   * is ordered only as far as is needed to tell.
   */
  private void push(Crossover crossover, InteriorSolution solution) {
    stage =
        () -> {
          Optional<Boolean> face =
              Stream.of(true, false)
                  .filter(ofValues -> !facesTried.contains(ofValues))
                  .filter(
                      ofValues ->
                          crossover.estimatedWorkLeft(ofValues) > 2 * workOf(faceIterations))
                  .findFirst();
          if (face.isPresent() && !choice.isMade()) {
            choice.search();
          } else if (face.isPresent()) {
            facesTried.add(face.get());
            moveToVertex(solution, face.get());
          } else if (!crossover.steps()) {
            result =
                Optional.of(new Result(crossover.basis.answer(solution), crossover.basis.factor()));
            stage = null;
          }
        };
  }

  private void moveToVertex(InteriorSolution solution, boolean ofValues) {
    followsPath = true;
    OptimalFace face =
        new OptimalFace(solution, ofValues, ImpliedBounds.without(model), choice, context);
    stage =
        () -> {
          if (!face.step()) {
            crossOver(solution);
          }
        };
  }
}
