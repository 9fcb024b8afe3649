package org.pivotlab.core.internal;

import java.util.Optional;

/** The version of this build. */
public final class Version {
  private Version() {}

  public static String current() {
    return Optional.ofNullable(Version.class.getModule().getDescriptor())
        .flatMap(module -> module.rawVersion())
        .or(() -> Optional.ofNullable(Version.class.getPackage().getImplementationVersion()))
        .orElse("development");
  }
}
