package org.pivotlab.cli.internal.solve;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Iteration;
import org.pivotlab.core.Phase;
import org.pivotlab.experiments.internal.run.Trace;
import org.pivotlab.solver.Conflict;
import org.pivotlab.solver.FeasibilityRelaxation;
import org.pivotlab.solver.Solution;

/** A solution, with whatever else was asked for. */
final class SolveResult {
  static final String UNREAD = "the time ran out while the file was read";
  static final String EXACT_UNFINISHED = "a limit or an interrupt came before the proof";

  final String file;
  final Duration reading;
  final Solution solution;
  @Nullable List<Move> pivots;
  List<String> warnings = List.of();

  /** The integer marks that were dropped. */
  int integerColumns;

  @Nullable Trace trace;
  @Nullable Ranges ranging;
  @Nullable Conflict conflict;
  @Nullable FeasibilityRelaxation relaxation;

  /**
   * Whether the time ran out while the file was read, so that the solution is that of an empty
   * model.
   */
  boolean unread;

  private final boolean exactWanted;

  /** One iteration; a bound flip has the same name twice. */
  record Move(int phase, String enter, String leave, boolean cleanup) {
    static Move of(Iteration iteration) {
      return new Move(
          iteration.phase() == Phase.PHASE1 ? 1 : 2,
          iteration.name(iteration.entering()),
          iteration.name(iteration.leaving()),
          iteration.isCleanup());
    }
  }

  SolveResult(String file, Duration reading, Solution solution, boolean exactWanted) {
    this.exactWanted = exactWanted;
    this.file = file;
    this.reading = reading;
    this.solution = solution;
  }

  /** Whether everything that was asked for was finished. */
  boolean isComplete() {
    return solution.status().isVerdict()
        && (conflict == null || conflict.minimal())
        && (ranging == null || ranging.complete())
        && (relaxation == null || relaxation.solution().status().isVerdict())
        && !isExactUnfinished();
  }

  boolean isExactUnfinished() {
    return exactWanted && solution.exact().isEmpty();
  }
}
