package org.pivotlab.solver.internal;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;

/**
 * Where a solve's log goes. The classroom page has no {@link System.Logger}, so the solver knows
 * only this.
 */
public interface Log {
  boolean isOn();

  void write(String line);

  /** At the level {@code DEBUG}, which no logger shows until it is told to. */
  static Log to(Supplier<System.Logger> logger) {
    return new Log() {
      @Override
      public boolean isOn() {
        return logger.get().isLoggable(System.Logger.Level.DEBUG);
      }

      @Override
      public void write(String line) {
        logger.get().log(System.Logger.Level.DEBUG, line);
      }
    };
  }

  /** Finding a logger takes longer than a small solve, so it waits until it is needed. */
  static Log standardLog() {
    return to(Suppliers.memoize(() -> System.getLogger("org.pivotlab")));
  }
}
