package org.pivotlab.core.internal;

import java.util.Objects;

/** The version of this build. */
public final class Version {
  private Version() {}

  public static String current() {
    return Objects.requireNonNullElse(
        Version.class.getPackage().getImplementationVersion(), "development");
  }
}
