package org.pivotlab.cli.internal.solve;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.pivotlab.solver.Ranging;
import org.pivotlab.solver.Solution;

/**
 * The ranges of an optimum, in the model's order, as far as a limit let them be computed.
 *
 * @param complete whether there is one for every column and row
 */
record Ranges(
    List<Ranging.Interval> costs, List<Ranging.Interval> rightHandSides, boolean complete) {
  static Ranges of(Solution solution, TimeBudget budget) throws IOException {
    int n = solution.model().columnCount();
    int all = n + solution.model().rowCount();
    Queue<Ranging.Interval> found = new ConcurrentLinkedQueue<>();
    budget.await(() -> compute(solution, found), Duration.ZERO);
    List<Ranging.Interval> ranges = List.copyOf(found);
    int costs = Math.min(n, ranges.size());
    return new Ranges(
        ranges.subList(0, costs), ranges.subList(costs, ranges.size()), ranges.size() == all);
  }

  private static boolean compute(Solution solution, Queue<Ranging.Interval> found) {
    int n = solution.model().columnCount();
    try {
      Ranging ranging = Ranging.of(solution);
      for (int k = 0;
          k < n + solution.model().rowCount() && !Thread.currentThread().isInterrupted();
          k++) {
        found.add(k < n ? ranging.cost(k) : ranging.rightHandSide(k - n));
      }
      return true;
    } catch (CancellationException interrupted) {
      return false;
    }
  }
}
