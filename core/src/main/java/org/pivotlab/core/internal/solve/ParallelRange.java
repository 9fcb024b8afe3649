package org.pivotlab.core.internal.solve;

/**
 * A range of indices in two parts, for a loop that two threads share. The parts are the same with
 * one thread, and so is the rounding of a sum.
 */
public final class ParallelRange {
  /** A few microseconds, which is what it takes to hand over a part and fetch its results. */
  private static final int LEAST_WORK = 4000;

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

  public final int middle;
  private final int size;
  private final SecondThread second;
  private final boolean shared;

  /** The work is that of a typical loop over the whole range. */
  public ParallelRange(int size, int middle, long work, SecondThread second) {
    this.size = size;
    this.middle = middle;
    this.second = second;
    shared = work >= LEAST_WORK;
  }

  /** Another range, for the same two threads. */
  public ParallelRange matching(int otherSize, int otherMiddle) {
    return new ParallelRange(otherSize, otherMiddle, otherSize, second);
  }

  public void run(Loop loop) {
    second.bothIf(shared, () -> loop.run(0, middle), () -> loop.run(middle, size));
  }

  public double sum(Measure measure) {
    double[] parts = parts(measure);
    return parts[0] + parts[1];
  }

  public double max(Measure measure) {
    double[] parts = parts(measure);
    return Math.max(parts[0], parts[1]);
  }

  private double[] parts(Measure measure) {
    double[] parts = new double[2];
    run((from, stop) -> parts[from < middle ? 0 : 1] = measure.of(from, stop));
    return parts;
  }
}
