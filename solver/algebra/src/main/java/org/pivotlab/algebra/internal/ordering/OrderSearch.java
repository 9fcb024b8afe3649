package org.pivotlab.algebra.internal.ordering;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.internal.solve.WorkLimit;

/**
 * Orders a graph by minimum fill. If the factor is then costly enough to pay for it, it also tries
 * nested dissection, and keeps the order that is predicted to take less work. It is done a step at
 * a time.
 */
public final class OrderSearch {
  /** One level of dissection takes about so much work for each edge. */
  private static final int WORK_PER_LEVEL = 25;

  /** Dissection often gains nothing, so it may add only this share to the factor's work. */
  private static final double MOST_SHARE = 0.125;

  /**
   * The first separators decide the cost of a factor. With fewer levels, much of the gain is lost.
   */
  private static final int FEWEST_LEVELS = 4;

  private static final int MOST_LEVELS = 7;

  /** All the work that is to be done with a factor. */
  @FunctionalInterface
  public interface Use {
    double work(double multiplications, double entries);
  }

  private final Use use;
  private final int[][] neighbours;
  private final WorkLimit workLimit;
  private MinimumFill best;
  private @Nullable NestedDissection dissection;
  private @Nullable MinimumFill second;
  private boolean ordered;

  public OrderSearch(int[][] neighbours, Use use, WorkLimit workLimit) {
    this.use = use;
    this.neighbours = neighbours;
    this.workLimit = workLimit;
    best = new MinimumFill(neighbours, new int[neighbours.length], workLimit);
  }

  /** Does a small part of the search. Returns false once it has ended. */
  public boolean step() {
    if (!ordered) {
      ordered = !best.step();
      if (ordered) {
        long edges = Arrays.stream(neighbours).mapToLong(list -> 10 + list.length).sum();
        int levels =
            (int) Math.min(MOST_LEVELS, MOST_SHARE * work(best) / (WORK_PER_LEVEL * edges));
        dissection =
            levels < FEWEST_LEVELS ? null : new NestedDissection(neighbours, levels, workLimit);
      }
    } else if (dissection != null && !dissection.step()) {
      second = new MinimumFill(neighbours, dissection.stages(), workLimit);
      dissection = null;
    } else if (second != null && !(second.step() && work(second) < work(best))) {
      best = work(second) < work(best) ? second : best;
      second = null;
    }
    return !ordered || dissection != null || second != null;
  }

  private double work(MinimumFill order) {
    return use.work(order.multiplications(), order.entries());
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
    return shareKept() * best.multiplications();
  }

  /** Likewise the entries of the factor. */
  public double entries() {
    return shareKept() * best.entries();
  }

  /** A dissection that is under way may well halve the factor. */
  private double shareKept() {
    return dissection != null || second != null ? 0.5 : 1;
  }
}
