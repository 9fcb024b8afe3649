package org.pivotlab.cli.internal;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.internal.model.ArrayModel;
import org.pivotlab.explain.ExactCheck;
import org.pivotlab.solver.Conflict;
import org.pivotlab.solver.Ranging;
import org.pivotlab.solver.Solution;

/** A solution, with whatever else was asked for. */
final class SolveResult {
  final String file;
  final Duration reading;
  final Solution solution;
  @Nullable List<Move> pivots;
  @Nullable Ranging ranging;
  @Nullable Conflict conflict;
  @Nullable ExactCheck exact;

  /** One iteration; a bound flip has the same name twice. */
  record Move(int phase, String enter, String leave, boolean cleanup) {}

  SolveResult(String file, Duration reading, Solution solution) {
    this.file = file;
    this.reading = reading;
    this.solution = solution;
  }

  long integerColumns() {
    return ArrayModel.of(solution.model()).integers().cardinality();
  }

  /** Whether everything that was asked for was finished. */
  boolean isComplete() {
    return solution.status().isVerdict()
        && (conflict == null || conflict.minimal())
        && (exact == null || exact.result() != ExactCheck.Result.UNFINISHED);
  }
}
