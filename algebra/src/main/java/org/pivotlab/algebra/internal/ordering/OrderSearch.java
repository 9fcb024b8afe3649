package org.pivotlab.algebra.internal.ordering;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * Orders a graph by minimum fill. If the factor is then costly enough to pay for it, it also tries
 * nested dissection, and keeps the order that needs fewer multiplications. It is done a step at a
 * time.
 */
public final class OrderSearch {
  /** Dissection takes about so much work for each edge. */
  private static final int DISSECTION_WORK = 150;

  /**
   * It is tried if one factor takes this many multiplications for each unit of that, so that it
   * adds a tenth at most.
   */
  private static final int WORTH_DISSECTING = 8;

  private final int[][] neighbours;
  private final WorkLimit workLimit;
  private MinimumFill best;
  private @Nullable NestedDissection dissection;
  private @Nullable MinimumFill second;
  private boolean ordered;

  public OrderSearch(int[][] neighbours, WorkLimit workLimit) {
    this.neighbours = neighbours;
    this.workLimit = workLimit;
    best = new MinimumFill(neighbours, new int[neighbours.length], workLimit);
  }

  /** Does a small part of the search. Returns false once it has ended. */
  public boolean step() {
    if (!ordered) {
      ordered = !best.step();
      if (ordered
          && best.multiplications()
              > (double) WORTH_DISSECTING
                  * DISSECTION_WORK
                  * Arrays.stream(neighbours).mapToLong(list -> 10 + list.length).sum()) {
        dissection = new NestedDissection(neighbours, workLimit);
      }
    } else if (dissection != null && !dissection.step()) {
      second = new MinimumFill(neighbours, dissection.stages(), workLimit);
      dissection = null;
    } else if (second != null
        && !(second.step() && second.multiplications() < best.multiplications())) {
      best = second.multiplications() < best.multiplications() ? second : best;
      second = null;
    }
    return !ordered || dissection != null || second != null;
  }

  /** The nodes in their order, once the search has ended. */
  public int[] order() {
    return best.order;
  }

  /**
   * Those of one factorisation. Until the search has ended, this is more likely too low than too
   * high.
   */
  public double multiplications() {
    return best.multiplications();
  }

  /** Likewise the entries of the factor. */
  public double entries() {
    return best.entries();
  }
}
