package org.pivotlab.benchmarks;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.experiments.internal.report.Means;

/** The method that all benchmarks share. */
final class Timing {
  static final Duration LIMIT = Duration.ofSeconds(Long.getLong("pivotlab.limit", 15));
  private static final double SHIFT_SECONDS = 0.010;
  private static final Duration WARM_UP = Duration.ofSeconds(10);

  private Timing() {}

  /** The best of three for a run under a second, and else the one run. */
  static double best(DoubleSupplier seconds) {
    double first = seconds.getAsDouble();
    return first >= 1
        ? first
        : Math.min(first, Math.min(seconds.getAsDouble(), seconds.getAsDouble()));
  }

  static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  static double shiftedMean(double[] seconds) {
    return Means.shiftedGeometric(seconds, SHIFT_SECONDS);
  }

  /** Runs the smaller half of the models round and round until the JIT has compiled the solver. */
  static void warmUp(List<Instance> instances, Consumer<LinearProgram> solve) {
    List<Instance> small =
        instances.stream()
            .sorted(Comparator.comparingInt(instance -> instance.model().nonzeroCount()))
            .limit((instances.size() + 1) / 2)
            .toList();
    long end = System.nanoTime() + WARM_UP.toNanos();
    for (int k = 0; System.nanoTime() < end; k++) {
      solve.accept(small.get(k % small.size()).model());
    }
  }

  @com.google.errorprone.annotations.FormatMethod
  static void print(String format, Object... values) {
    System.out.print(String.format(Locale.ROOT, format, values));
  }
}
