package org.pivotlab.engine.internal.state;

import org.jspecify.annotations.Nullable;
import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.core.simplex.Changes;

/**
 * A list of changed indices that gives up, and stands for all of them, once a full scan is as
 * cheap.
 */
public final class ChangeLog implements Changes {
  /** Is told of the same changes, and cleared by another reader. */
  private @Nullable ChangeLog follower;

  private final int size;
  private final int[] listed;
  private int count;
  private long round;
  private boolean everything = true;

  /**
   * Kept apart from {@link #everything} so that a method may make changes while it reads the list.
   */
  private boolean overflowed;

  ChangeLog(int size) {
    this(size, size / 5);
  }

  private ChangeLog(int size, int room) {
    this.size = size;
    listed = new int[room];
  }

  public static Changes everything(int size) {
    return new ChangeLog(size, 0);
  }

  /** A log of its own for a second reader. At first it stands for everything. */
  public ChangeLog newFollower() {
    follower = new ChangeLog(size);
    return follower;
  }

  public void add(int index) {
    if (follower != null) {
      follower.add(index);
    }
    if (count < listed.length) {
      listed[count++] = index;
    } else {
      overflowed = true;
    }
  }

  /** The changes up to now. */
  public Changes current() {
    everything |= overflowed;
    return this;
  }

  void addAll(IndexedVector vector) {
    if (follower != null) {
      follower.addAll(vector);
    }
    if (everything || count + vector.count > listed.length) {
      everything = true;
    } else {
      System.arraycopy(vector.indices, 0, listed, count, vector.count);
      count += vector.count;
    }
  }

  /** All the numbers have been computed afresh. */
  void recomputed() {
    everything = true;
    if (follower != null) {
      follower.everything = true;
    }
  }

  /** Has this log's reader look at everything, though the numbers may be the same. */
  public void addEverything() {
    everything = true;
  }

  public void clear() {
    round++;
    count = 0;
    everything = false;
    overflowed = false;
  }

  @Override
  public boolean isEverything() {
    return everything;
  }

  @Override
  public int count() {
    return everything ? size : count;
  }

  @Override
  public int index(int k) {
    return everything ? k : listed[k];
  }

  @Override
  public long round() {
    return round;
  }
}
