package org.pivotlab.cli.internal.solve;

import com.google.common.base.Stopwatch;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.pivotlab.cli.internal.options.Terminal;
import org.pivotlab.core.Progress;
import org.pivotlab.core.ProgressListener;

/** Draws a solve's progress, once it has taken a while. */
final class ProgressLine implements ProgressListener {
  private static final long QUIET_MILLIS = 1000;
  private static final long REDRAW_MILLIS = 250;

  private final Terminal terminal;
  private final Stopwatch clock = Stopwatch.createStarted();
  private long nextDrawing = QUIET_MILLIS;

  ProgressLine(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void onProgress(Progress progress) {
    long millis = clock.elapsed(TimeUnit.MILLISECONDS);
    if (millis >= nextDrawing) {
      nextDrawing = millis + REDRAW_MILLIS;
      terminal.progress(
          String.format(
                  Locale.ROOT,
                  "%.1f s  %s  iter %d",
                  millis / 1e3,
                  progress.algorithm().label(),
                  progress.iterations())
              + String.format(
                  Locale.ROOT,
                  "  obj %.7g  infeas %.0e %.0e",
                  progress.objective(),
                  progress.primalInfeasibility(),
                  progress.dualInfeasibility()));
    }
  }

  void finish() {
    if (nextDrawing > QUIET_MILLIS) {
      terminal.progress("");
    }
  }
}
