package org.pivotlab.experiments;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * A fixed share of a study's runs.
 *
 * @param index which share, from 1
 * @param count how many shares there are
 */
public record Shard(int index, int count) {
  /** The whole study. */
  public static final Shard WHOLE = new Shard(1, 1);

  /** Checks that the share exists. */
  public Shard {
    checkArgument(
        index >= 1 && index <= count && count <= 100_000,
        "a shard is I/N with I from 1 to N, and N at most 100000, not %s/%s",
        index,
        count);
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
