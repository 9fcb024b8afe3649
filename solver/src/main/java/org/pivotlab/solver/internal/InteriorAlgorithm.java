package org.pivotlab.solver.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.interior.internal.InteriorStart;

/** The algorithm through an {@link InteriorStart}, planned only once it stands a chance. */
final class InteriorAlgorithm {
  /** About a minute. A dearer start is planned only for a solve that has lasted like it. */
  private static final long FIRST_LIMIT = 30_000_000_000L;

  private final Problem problem;
  private final ConcurrentSolve concurrent;
  private long leastWork = -1;
  private long plannedUpTo;
  private Supplier<Optional<InteriorStart>> plan = Optional::empty;
  private Optional<InteriorStart> start = Optional.empty();

  InteriorAlgorithm(Problem problem, ConcurrentSolve concurrent) {
    this.problem = problem;
    this.concurrent = concurrent;
  }

  /** What it would take if its factor had no fill. */
  long leastWork() {
    if (leastWork < 0) {
      leastWork = InteriorStart.leastWork(problem);
    }
    return leastWork;
  }

  /** Begins a plan that is good against the rival work, unless there is one. */
  void prepare(long rivalWork) {
    if (start.isEmpty() && rivalWork > plannedUpTo) {
      long most = Math.max(FIRST_LIMIT, 16 * rivalWork);
      plannedUpTo = most;
      plan =
          concurrent.prepare(
              driver -> InteriorStart.plan(driver.scaled(problem), most, driver.context));
    }
  }

  /** The most there is, if it would take far more than the rival work or has no room. */
  long expectedWork(long rivalWork) {
    prepare(rivalWork);
    start = plan.get();
    return start.map(InteriorStart::expectedWork).orElse(Long.MAX_VALUE);
  }

  /** A numerical failure if no optimum was approached. */
  Answer solve(SimplexDriver driver) {
    try {
      return start.flatMap(driver::through).orElseGet(() -> stopped(Status.NUMERICAL_FAILURE));
    } catch (SolveStopped stopped) {
      return stopped(stopped.status());
    } catch (OutOfMemoryError full) {
      // All that it took is free again, and the simplex method needs far less.
      return stopped(Status.NUMERICAL_FAILURE);
    }
  }

  private Answer stopped(Status status) {
    return Answer.stopped(status, problem, problem.slackBasis());
  }
}
