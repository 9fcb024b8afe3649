package org.pivotlab.core.internal.model;

import static com.google.common.base.Preconditions.checkElementIndex;

import com.google.common.primitives.Ints;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;

/**
 * A list of strings in one stretch of text. As objects of their own, the names of a large model
 * would take more memory than its matrix, and most of the garbage collector's time.
 */
public final class PackedStrings extends AbstractList<String> implements RandomAccess {
  private final StringBuilder text = new StringBuilder();

  /** By string, where it starts; one more entry ends the last. */
  private int[] starts = {0};

  private int size;

  @Override
  public int size() {
    return size;
  }

  @Override
  public String get(int index) {
    return text.substring(starts[checkElementIndex(index, size)], starts[index + 1]);
  }

  public void append(char[] characters, int from, int stop) {
    text.append(characters, from, stop - from);
    starts = Ints.ensureCapacity(starts, size + 2, size);
    starts[++size] = text.length();
  }

  public boolean matches(int index, char[] characters, int from, int stop) {
    int at = starts[index];
    if (starts[index + 1] - at != stop - from) {
      return false;
    }
    for (int p = from; p < stop; p++) {
      if (text.charAt(at++) != characters[p]) {
        return false;
      }
    }
    return true;
  }

  /** Frees the room for further strings, and returns this list. */
  public PackedStrings trimmed() {
    text.trimToSize();
    starts = Arrays.copyOf(starts, size + 1);
    return this;
  }
}
