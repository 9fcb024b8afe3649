package org.pivotlab.core.internal.text;

import java.util.Locale;

/** The spelling of enum constants outside Java. */
public final class Labels {
  private Labels() {}

  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
