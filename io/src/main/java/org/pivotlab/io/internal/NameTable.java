package org.pivotlab.io.internal;

import java.util.concurrent.ThreadLocalRandom;
import org.pivotlab.core.internal.model.PackedStrings;

/** Names in the order they were added, looked up straight from a line's characters. */
public final class NameTable {
  /** A multiplier of this run's own, so that no file can be written to make its names collide. */
  private static final long MULTIPLIER = ThreadLocalRandom.current().nextLong() | 1;

  public final PackedStrings names = new PackedStrings();

  /** Open addressing. An entry is a name's hash above its index plus one; zero is free. */
  private long[] slots = new long[64];

  public int size() {
    return names.size();
  }

  public int find(String name) {
    return find(name.toCharArray(), 0, name.length());
  }

  /** The name's index, or -1. */
  public int find(char[] text, int from, int stop) {
    int hash = hash(text, from, stop);
    int mask = slots.length - 1;
    for (int slot = hash & mask; slots[slot] != 0; slot = (slot + 1) & mask) {
      int index = (int) slots[slot] - 1;
      if ((int) (slots[slot] >>> 32) == hash && matches(index, text, from, stop)) {
        return index;
      }
    }
    return -1;
  }

  public boolean matches(int index, char[] text, int from, int stop) {
    return names.matches(index, text, from, stop);
  }

  /** Adds a name that is not there yet. */
  public int add(char[] text, int from, int stop) {
    names.append(text, from, stop);
    if (2 * names.size() > slots.length) {
      long[] old = slots;
      slots = new long[2 * old.length];
      for (long entry : old) {
        if (entry != 0) {
          insert(entry);
        }
      }
    }
    insert((long) hash(text, from, stop) << 32 | names.size());
    return names.size() - 1;
  }

  private void insert(long entry) {
    int mask = slots.length - 1;
    int slot = (int) (entry >>> 32) & mask;
    while (slots[slot] != 0) {
      slot = (slot + 1) & mask;
    }
    slots[slot] = entry;
  }

  private static int hash(char[] text, int from, int stop) {
    long hash = MULTIPLIER;
    for (int p = from; p < stop; p++) {
      hash = (Long.rotateLeft(hash, 23) ^ text[p]) * MULTIPLIER;
    }
    return (int) (((hash ^ hash >>> 29) * 0x9E3779B97F4A7C15L) >>> 32);
  }
}
