package org.pivotlab.core;

/**
 * Is told how a solve is getting on, after each turn of an algorithm and on the solving thread.
 * Unlike an {@link IterationListener}, it changes nothing about the solve.
 */
@FunctionalInterface
public interface ProgressListener {
  /** Called every few hundredths of a second, or after each iteration if those take longer. */
  void onProgress(Progress progress);
}
