package org.pivotlab.cli.internal.solve;

import java.text.MessageFormat;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;
import org.pivotlab.cli.internal.options.Terminal;

/**
 * The log of {@code --verbose}, on standard error. It also spares a quiet solve the search for the
 * JDK's logger.
 */
record TerminalLog(Terminal terminal, boolean isOn) implements System.Logger {
  @Override
  public String getName() {
    return "org.pivotlab";
  }

  @Override
  public boolean isLoggable(Level level) {
    return isOn;
  }

  @Override
  public void log(
      Level level, @Nullable ResourceBundle bundle, String message, @Nullable Throwable thrown) {
    terminal.progress("");
    terminal.err().println(message);
  }

  @Override
  public void log(
      Level level, @Nullable ResourceBundle bundle, String format, Object @Nullable ... values) {
    log(
        level,
        bundle,
        values == null ? format : MessageFormat.format(format, values),
        (Throwable) null);
  }
}
