package org.pivotlab.benchmarks;

import com.google.common.base.Stopwatch;
import org.apache.commons.math3.exception.TooManyIterationsException;
import org.apache.commons.math3.optim.OptimizationData;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.ojalgo.optimisation.Optimisation.Result;
import org.pivotlab.commonsmath.PivotlabOptimizer;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.solver.Solver;
import org.pivotlab.testing.CommonsMathModels;

/** Commons Math's SimplexSolver with its default settings, or the adapter in its place. */
record CommonsMathContender(boolean adapted) implements Contender {
  @Override
  public Result solve(LinearProgram model) {
    OptimizationData[] data = CommonsMathModels.of(model);
    Stopwatch clock = Stopwatch.createStarted();
    double objective = Double.NaN;
    boolean infeasible = false;
    try {
      objective =
          (adapted
                  ? new PivotlabOptimizer(Solver.builder().timeLimit(Timing.LIMIT).build())
                  : limitedBy(clock))
              .optimize(data)
              .getValue();
    } catch (RuntimeException | OutOfMemoryError e) {
      infeasible = e instanceof NoFeasibleSolutionException;
    }
    return new Result(clock.elapsed().toNanos() / 1e9, objective, infeasible);
  }

  /** It has no time limit of its own. */
  private static SimplexSolver limitedBy(Stopwatch clock) {
    return new SimplexSolver() {
      @Override
      protected void incrementIterationCount() {
        if (clock.elapsed().compareTo(Timing.LIMIT) > 0) {
          throw new TooManyIterationsException(getIterations());
        }
      }
    };
  }
}
