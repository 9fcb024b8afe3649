package org.pivotlab.core.internal.engine;

import java.util.Map;

public final class Knobs {
  private static final Map<String, Double> V = new java.util.concurrent.ConcurrentHashMap<>();

  public static double get(String k, double d) {
    Double v = V.get(k);
    if (v == null) {
      v = Double.parseDouble(System.getProperty(k, "" + d));
      V.put(k, v);
    }
    return v;
  }
}
