package org.pivotlab.solver.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Halt;
import org.pivotlab.engine.internal.InteriorStart;

/** The route through an {@link InteriorStart}, planned only once it stands a chance. */
final class InteriorRoute {
  /** About a minute. A dearer start is planned only for a solve that has lasted like it. */
  private static final long FIRST_LIMIT = 30_000_000_000L;

  private final Problem problem;
  private final Race race;
  private long leastWork = -1;
  private long plannedUpTo;
  private Supplier<Optional<InteriorStart>> plan = Optional::empty;
  private Optional<InteriorStart> start = Optional.empty();

  InteriorRoute(Problem problem, Race race) {
    this.problem = problem;
    this.race = race;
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
      plan = race.prepare(legs -> InteriorStart.plan(legs.scaled(problem), most, legs.context));
    }
  }

  /** The most there is, if it would take far more than the rival work or has no room. */
  long expectedWork(long rivalWork) {
    prepare(rivalWork);
    start = plan.get();
    return start.map(InteriorStart::expectedWork).orElse(Long.MAX_VALUE);
  }

  /** A numerical failure if no optimum was approached. */
  Answer travel(Legs legs) {
    try {
      return start.flatMap(legs::through).orElseGet(() -> stopped(Status.NUMERICAL_FAILURE));
    } catch (Halt halt) {
      return stopped(halt.status());
    } catch (OutOfMemoryError full) {
      // All that it took is free again, and the simplex method needs far less.
      return stopped(Status.NUMERICAL_FAILURE);
    }
  }

  private Answer stopped(Status status) {
    return Answer.stopped(status, problem, problem.slackBasis());
  }
}
