package org.pivotlab.algebra.internal;

import java.util.Arrays;

/** Rows or columns in doubly linked lists by their number of entries. */
public final class CountBuckets {
  public final int[] first;
  public final int[] next;

  /** The item before, or {@code -1 - count} at the head of a list. */
  private final int[] previous;

  public CountBuckets(int size) {
    first = new int[size + 1];
    next = new int[size];
    previous = new int[size];
  }

  public void clear(int largestCount) {
    Arrays.fill(first, 0, largestCount + 1, -1);
  }

  public void insert(int item, int count) {
    int head = first[count];
    first[count] = item;
    next[item] = head;
    previous[item] = -1 - count;
    if (head >= 0) {
      previous[head] = item;
    }
  }

  public void remove(int item) {
    int before = previous[item];
    int after = next[item];
    if (before >= 0) {
      next[before] = after;
    } else {
      first[-1 - before] = after;
    }
    if (after >= 0) {
      previous[after] = before;
    }
  }
}
