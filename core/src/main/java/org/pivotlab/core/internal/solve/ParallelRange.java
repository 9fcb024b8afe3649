package org.pivotlab.core.internal.solve;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Longs;
import java.util.function.IntToLongFunction;

/**
 * A range of indices in parts, for a loop that threads share. The parts depend on the size alone,
 * so the rounding of a sum is the same for any number of threads.
 */
public final class ParallelRange {
  /** Some microseconds, which is what it takes to hand over a part and fetch its results. */
  private static final int LEAST_WORK = 8000;

  /** These loops are bound by the speed of memory, which a few cores use up. */
  private static final int MOST_PARTS = 8;

  /** A loop's work on one part. */
  @FunctionalInterface
  public interface Loop {
    void run(int from, int stop);
  }

  /** The same for a loop that comes to a number. */
  @FunctionalInterface
  public interface Measure {
    double of(int from, int stop);
  }

  /** By part, its first index; one more entry ends the last. */
  private final int[] starts;

  private final Workers workers;

  private ParallelRange(int[] starts, Workers workers) {
    this.starts = starts;
    this.workers = workers;
  }

  /**
   * Parts of equal work.
   *
   * @param workBefore the work of a typical loop over the indices below a given one
   */
  public static ParallelRange of(int size, IntToLongFunction workBefore, Workers workers) {
    long whole = workBefore.applyAsLong(size);
    int parts =
        Integer.highestOneBit((int) Longs.constrainToRange(whole / LEAST_WORK, 1, MOST_PARTS));
    int[] starts = new int[parts + 1];
    for (int part = 1, index = 0; part < parts; part++) {
      while (workBefore.applyAsLong(index) < whole * part / parts) {
        index++;
      }
      starts[part] = index;
    }
    starts[parts] = size;
    return new ParallelRange(starts, workers);
  }

  /**
   * The range of a sorted list of these indices, in which each part lists the indices of one part
   * here.
   */
  public ParallelRange ofList(int[] sorted) {
    int[] places = new int[starts.length];
    for (int part = 0, k = 0; part < starts.length; part++) {
      while (k < sorted.length && sorted[k] < starts[part]) {
        k++;
      }
      places[part] = k;
    }
    return new ParallelRange(places, workers);
  }

  public void run(Loop loop) {
    workers.forEach(starts.length - 1, part -> loop.run(starts[part], starts[part + 1]));
  }

  public double sum(Measure measure) {
    double sum = 0;
    for (double part : parts(measure)) {
      sum += part;
    }
    return sum;
  }

  public double max(Measure measure) {
    return Doubles.max(parts(measure));
  }

  private double[] parts(Measure measure) {
    double[] parts = new double[starts.length - 1];
    workers.forEach(parts.length, part -> parts[part] = measure.of(starts[part], starts[part + 1]));
    return parts;
  }
}
