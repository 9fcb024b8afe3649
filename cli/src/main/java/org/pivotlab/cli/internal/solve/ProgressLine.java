package org.pivotlab.cli.internal.solve;

import com.google.common.base.Stopwatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.pivotlab.cli.internal.options.Terminal;
import org.pivotlab.core.Iteration;
import org.pivotlab.core.IterationListener;
import org.pivotlab.core.Phase;

/** Keeps a solve's pivots if asked to, and draws its progress line once it has taken a while. */
final class ProgressLine implements IterationListener {
  private static final long QUIET_MILLIS = 1000;
  private static final long REDRAW_MILLIS = 250;

  final List<SolveResult.Move> moves = new ArrayList<>();
  private final Terminal terminal;
  private final boolean keepsMoves;
  private final Stopwatch clock = Stopwatch.createStarted();
  private long nextDrawing = QUIET_MILLIS;

  ProgressLine(Terminal terminal, boolean keepsMoves) {
    this.terminal = terminal;
    this.keepsMoves = keepsMoves;
  }

  @Override
  public boolean afterIteration(Iteration iteration) {
    int phase = iteration.phase() == Phase.PHASE1 ? 1 : 2;
    if (keepsMoves) {
      moves.add(
          new SolveResult.Move(
              phase,
              iteration.name(iteration.entering()),
              iteration.name(iteration.leaving()),
              iteration.isCleanup()));
    }
    long millis = clock.elapsed(TimeUnit.MILLISECONDS);
    if (terminal.interactive() && millis >= nextDrawing) {
      nextDrawing = millis + REDRAW_MILLIS;
      terminal.progress(
          String.format(
                  Locale.ROOT,
                  "%.1f s  phase %d  iteration %d",
                  millis / 1e3,
                  phase,
                  iteration.number())
              + (phase == 2 ? "  objective " + SolutionText.number(iteration.objective()) : ""));
    }
    return true;
  }

  void finish() {
    if (nextDrawing > QUIET_MILLIS) {
      terminal.progress("");
    }
  }
}
