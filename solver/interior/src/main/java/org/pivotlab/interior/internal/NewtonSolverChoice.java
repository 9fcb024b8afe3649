package org.pivotlab.interior.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.pivotlab.algebra.internal.WorkingMatrix;
import org.pivotlab.algebra.internal.cholesky.NewtonGraph;
import org.pivotlab.algebra.internal.cholesky.NewtonPattern;
import org.pivotlab.algebra.internal.cholesky.NewtonSystem;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.engine.internal.context.SolveContext;

/**
 * Solves the Newton systems by conjugate gradients for as long as that is cheaper than the Cholesky
 * factor. The search for the factor's order is taken only as far as it needs to go to show that.
 */
final class NewtonSolverChoice {
  /** The steps of conjugate gradients in the solves of one early iteration. */
  private static final int FIRST_STEPS = 400;

  /** The steps of one iteration are seldom more than this many times those of the last. */
  private static final int GROWTH = 2;

  /** Without room for the factor, it gives up at so many steps in an iteration. */
  private static final int MOST_STEPS = 100_000;

  private static final int NODES_PER_STEP = 64;

  /** What the method keeps for each variable. */
  private static final int BYTES_PER_VARIABLE = 300;

  private final WorkingMatrix matrix;
  private final SolveContext context;
  private final long mostBytes;
  private final NewtonPattern pattern;
  private boolean ordered;

  /** What the next iteration is expected to take by conjugate gradients. */
  private long iterativeWork;

  NewtonSolverChoice(WorkingMatrix matrix, long mostBytes, SolveContext context) {
    this.matrix = matrix;
    this.context = context;
    this.mostBytes = mostBytes;
    pattern = new NewtonPattern(new NewtonGraph(matrix), context.workLimit);
    iterativeWork = GROWTH * FIRST_STEPS * NewtonSystem.productWork(matrix);
  }

  /**
   * Of the linear algebra in the next iteration. It is a lower bound until the choice {@link
   * #isMade}.
   */
  long work() {
    return factorIsCheaper() ? pattern.work() : iterativeWork;
  }

  private boolean factorIsCheaper() {
    return pattern.work() <= iterativeWork && bytes(true) <= mostBytes;
  }

  private long bytes(boolean withFactor) {
    return (withFactor ? pattern.bytes() : 0) + (long) BYTES_PER_VARIABLE * matrix.variableCount();
  }

  boolean isMade() {
    return ordered || !factorIsCheaper();
  }

  /** Orders a few more nodes. */
  void search() {
    context.workLimit.hold(WorkLimit.Use.NEWTON_SYSTEM, bytes(true));
    for (int nodes = 0; nodes < NODES_PER_STEP && !ordered; nodes++) {
      ordered = !pattern.step();
    }
  }

  NewtonSystem newSystem() {
    context.workLimit.hold(WorkLimit.Use.NEWTON_SYSTEM, bytes(factorIsCheaper()));
    return new NewtonSystem(matrix, context.workLimit, context.workers);
  }

  /**
   * Runs one iteration's solves. Empty if conjugate gradients took too long, so that it must be
   * tried again.
   */
  <T> Optional<T> iterate(NewtonSystem system, Supplier<T> iteration) {
    if (factorIsCheaper()) {
      if (!system.isFactorized()) {
        context.workLimit.hold(WorkLimit.Use.NEWTON_SYSTEM, bytes(true));
        system.useFactor(pattern);
      }
      return Optional.of(iteration.get());
    }
    if (iterativeWork > MOST_STEPS * NewtonSystem.productWork(matrix) && bytes(true) > mostBytes) {
      throw new SolveStopped(Status.MEMORY_LIMIT);
    }
    long before = context.workLimit.work();
    try {
      return Optional.of(
          context.workLimit.within(Math.max(pattern.work(), GROWTH * iterativeWork), iteration));
    } catch (SolveStopped stopped) {
      if (stopped.status() != Status.NUMERICAL_FAILURE) {
        throw stopped;
      }
      return Optional.empty();
    } finally {
      iterativeWork = GROWTH * (context.workLimit.work() - before);
    }
  }
}
