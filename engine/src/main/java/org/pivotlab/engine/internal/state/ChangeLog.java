package org.pivotlab.engine.internal.state;

import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.core.simplex.Changes;

/**
 * A list of changed indices that gives up, and stands for all of them, once a full scan is as
 * cheap.
 */
public final class ChangeLog implements Changes {
  private final int size;
  private final int[] listed;
  private int count;
  private boolean everything = true;

  /**
   * Kept apart from {@link #everything} so that a method may make changes while it reads the list.
   */
  private boolean overflowed;

  ChangeLog(int size) {
    this.size = size;
    listed = new int[size / 5];
  }

  public void add(int index) {
    if (count < listed.length) {
      listed[count++] = index;
    } else {
      overflowed = true;
    }
  }

  /** The changes up to now. */
  Changes current() {
    everything |= overflowed;
    return this;
  }

  void addAll(IndexedVector vector) {
    if (everything || count + vector.count > listed.length) {
      everything = true;
    } else {
      System.arraycopy(vector.indices, 0, listed, count, vector.count);
      count += vector.count;
    }
  }

  public void addEverything() {
    everything = true;
  }

  public void clear() {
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
}
