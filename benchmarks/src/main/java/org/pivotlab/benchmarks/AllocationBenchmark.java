package org.pivotlab.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.List;
import org.pivotlab.core.Iteration;
import org.pivotlab.solver.Solver;

/** Reads the thread's allocation counter after every iteration. */
final class AllocationBenchmark {
  private static final com.sun.management.ThreadMXBean THREADS =
      (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();

  private long last;
  private long iterations;
  private long allocating;
  private long bytes;

  private AllocationBenchmark() {}

  static void run(List<Instance> instances) {
    for (String method : List.of("dual", "primal")) {
      AllocationBenchmark counter = new AllocationBenchmark();
      Solver solver =
          Solver.builder().phase2(method).timeLimit(Timing.LIMIT).listener(counter::count).build();
      Timing.warmUp(instances, solver::solve);
      counter.iterations = 0;
      counter.allocating = 0;
      counter.bytes = 0;
      instances.forEach(instance -> solver.solve(instance.model()));
      Timing.print(
          "%s: %d of %d iterations allocated (%.2f%%), %d KB in all%n",
          method,
          counter.allocating,
          counter.iterations,
          100.0 * counter.allocating / counter.iterations,
          counter.bytes >> 10);
    }
  }

  /**
   * What a solve allocates before its first iteration is set-up. Later it only grows an array or
   * begins a phase.
   */
  private boolean count(Iteration iteration) {
    long now = THREADS.getCurrentThreadAllocatedBytes();
    if (iteration.number() > 1) {
      iterations++;
      allocating += now > last ? 1 : 0;
      bytes += now - last;
    }
    last = now;
    return true;
  }
}
