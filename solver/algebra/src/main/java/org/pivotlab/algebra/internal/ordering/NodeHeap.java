package org.pivotlab.algebra.internal.ordering;

/** A binary heap of nodes by a gain, which may be raised. */
final class NodeHeap {
  /** From index 1. */
  private final int[] heap;

  private final int[] gain;

  /** By node, its index in the heap, or zero. */
  private final int[] place;

  private int size;

  NodeHeap(int nodes) {
    heap = new int[nodes + 1];
    gain = new int[nodes];
    place = new int[nodes];
  }

  int size() {
    return size;
  }

  void clear() {
    for (; size > 0; size--) {
      place[heap[size]] = 0;
    }
  }

  /** Adds a node, or raises its gain. */
  void set(int node, int newGain) {
    gain[node] = newGain;
    int at = place[node] > 0 ? place[node] : ++size;
    for (; at > 1 && gain[heap[at / 2]] < newGain; at /= 2) {
      put(heap[at / 2], at);
    }
    put(node, at);
  }

  int removeBest() {
    int best = heap[1];
    int last = heap[size--];
    int at = 1;
    for (int child = 2; child <= size; child = 2 * at) {
      child += child < size && gain[heap[child + 1]] > gain[heap[child]] ? 1 : 0;
      if (gain[heap[child]] <= gain[last]) {
        break;
      }
      put(heap[child], at);
      at = child;
    }
    put(last, at);
    place[best] = 0;
    return best;
  }

  private void put(int node, int at) {
    heap[at] = node;
    place[node] = at;
  }
}
