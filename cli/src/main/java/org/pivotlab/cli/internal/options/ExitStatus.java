package org.pivotlab.cli.internal.options;

/** The exit statuses besides 0. They are part of the public interface. */
public final class ExitStatus {
  /** After a limit or a numerical failure. */
  public static final int NO_VERDICT = 1;

  public static final int BAD_INPUT = 2;

  private ExitStatus() {}
}
