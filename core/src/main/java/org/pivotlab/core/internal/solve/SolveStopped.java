package org.pivotlab.core.internal.solve;

import org.pivotlab.core.Status;

/** Unwinds a solve that ends without a verdict. The basis is consistent wherever this is thrown. */
public final class SolveStopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Status status;

  public SolveStopped(Status status) {
    super(status.label(), null, false, false);
    this.status = status;
  }

  public Status status() {
    return status;
  }
}
