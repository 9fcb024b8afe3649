package org.pivotlab.engine.internal.iteration;

import static java.util.Objects.requireNonNull;

/** Carries a listener's exception past the handlers that would blame a strategy for it. */
public final class ListenerFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  ListenerFailure(Throwable cause) {
    super(cause);
  }

  /** The listener's own exception, to be thrown again. */
  public RuntimeException unwrapped() {
    if (getCause() instanceof Error error) {
      throw error;
    }
    return (RuntimeException) requireNonNull(getCause());
  }
}
