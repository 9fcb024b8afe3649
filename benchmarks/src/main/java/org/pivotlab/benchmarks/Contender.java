package org.pivotlab.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import java.util.List;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;
import org.pivotlab.solver.SolverBuilder;

/** A solver in the comparison. */
interface Contender {
  /** One solve from scratch. Building the solver's own model is not timed. */
  Result solve(LinearProgram model);

  /** The objective is NaN unless the solver claims an optimum. */
  record Result(double seconds, double objective, boolean infeasible, long work) {
    /** That of a solver that does not count its work. */
    Result(double seconds, double objective, boolean infeasible) {
      this(seconds, objective, infeasible, 0);
    }
  }

  static Contender named(String name) {
    List<String> parts = Splitter.on('/').splitToList(name);
    return switch (parts.get(0)) {
      case "pivotlab" -> {
        checkArgument(
            parts.size() <= 3, "write pivotlab, pivotlab/THREADS or pivotlab/PHASE1/PRICING");
        SolverBuilder builder = Solver.builder().timeLimit(Timing.LIMIT);
        if (parts.size() == 2) {
          builder.threads(Integer.parseInt(parts.get(1)));
        } else if (parts.size() == 3) {
          builder.phase1(parts.get(1)).pricing(parts.get(2));
        }
        Solver solver = builder.build();
        yield model -> pivotlab(solver, model);
      }
      case "clp" -> new OrToolsContender("CLP");
      case "glop" -> new OrToolsContender("GLOP");
      case "highs" -> new OrToolsContender("HIGHS_LP");
      case "ojalgo", "via-ojalgo" -> new OjAlgoContender(name.startsWith("via"));
      case "math", "via-math" -> new CommonsMathContender(name.startsWith("via"));
      default -> {
        Contender program = ProgramContender.BY_NAME.get(name);
        checkArgument(
            program != null, "unknown solver '%s'; run with no arguments for the list", name);
        yield program;
      }
    };
  }

  private static Result pivotlab(Solver solver, LinearProgram model) {
    long start = System.nanoTime();
    Solution solution = solver.solve(model);
    return new Result(
        (System.nanoTime() - start) / 1e9,
        solution.status() == Status.OPTIMAL ? solution.objective() : Double.NaN,
        solution.status() == Status.INFEASIBLE,
        solution.statistics().work());
  }
}
