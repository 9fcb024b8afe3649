package org.pivotlab.experiments.internal.run;

import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Iteration;
import org.pivotlab.core.IterationListener;
import org.pivotlab.core.Phase;
import org.pivotlab.core.internal.text.Escapes;

/** A listener that writes a solve's iterations as CSV. */
public final class Trace implements IterationListener {
  static final String HEADER =
      "iteration,phase,engine,entering,leaving,step,degenerate,objective,primal_infeasibility,dual_infeasibility,work";

  /** Enough to draw a line. */
  private static final int THINNED_ROWS = 100;

  private final StringBuilder text = new StringBuilder(HEADER + "\n");
  private final long stride;
  private final long last;
  private @Nullable Phase phase;
  private int changesOfPhase;

  private Trace(long stride, long last) {
    this.stride = stride;
    this.last = last;
  }

  public static Trace whole() {
    return new Trace(1, Long.MAX_VALUE);
  }

  /**
   * Evenly spaced iterations of a solve that is known to make so many, with the first of each phase
   * and the last.
   */
  static Trace thinned(long iterations) {
    return new Trace(1 + iterations / THINNED_ROWS, iterations);
  }

  @Override
  public boolean afterIteration(Iteration iteration) {
    boolean newPhase = iteration.phase() != phase && changesOfPhase++ < 10;
    phase = iteration.phase();
    if (newPhase || iteration.number() % stride == 0 || iteration.number() == last) {
      text.append(
              CSVFormat.DEFAULT.format(
                  iteration.number(),
                  phase == Phase.PHASE1 ? 1 : 2,
                  iteration.isCleanup() || iteration.isAntiCycling(),
                  Escapes.cell(iteration.name(iteration.entering())),
                  Escapes.cell(iteration.name(iteration.leaving())),
                  iteration.stepLength(),
                  iteration.isDegenerate(),
                  iteration.objective(),
                  iteration.primalInfeasibility(),
                  iteration.dualInfeasibility(),
                  iteration.work()))
          .append('\n');
    }
    return iteration.number() <= last;
  }

  public String text() {
    return text.toString();
  }
}
