package org.pivotlab.core.strategy;

import org.jspecify.annotations.Nullable;

/** A plug-in threw, made an illegal choice, or could not be loaded. The message names it. */
public final class StrategyException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** An exception with a message that names the plug-in. */
  public StrategyException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
