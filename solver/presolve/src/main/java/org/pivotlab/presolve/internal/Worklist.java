package org.pivotlab.presolve.internal;

/**
 * Indices waiting to be looked at, first in first out, each at most once at a time. All wait at
 * first.
 */
final class Worklist {
  private final int[] ring;
  private final boolean[] waiting;
  private int head;
  private int size;

  Worklist(int count) {
    ring = new int[count];
    waiting = new boolean[count];
    for (int i = 0; i < count; i++) {
      add(i);
    }
  }

  int size() {
    return size;
  }

  public void add(int index) {
    if (waiting[index]) {
      return;
    }
    waiting[index] = true;
    int tail = head + size++;
    ring[tail < ring.length ? tail : tail - ring.length] = index;
  }

  int take() {
    int index = ring[head];
    head = head + 1 < ring.length ? head + 1 : 0;
    size--;
    waiting[index] = false;
    return index;
  }
}
