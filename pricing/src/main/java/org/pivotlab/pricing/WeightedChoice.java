package org.pivotlab.pricing;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.Arrays;
import org.pivotlab.core.simplex.Changes;
import org.pivotlab.core.simplex.DualPricingView;
import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.pricing.internal.ChangeTracker;
import org.pivotlab.pricing.internal.MaximumTree;

/**
 * Finds the candidate with the largest {@code merit^2 / weight}, ties to the lowest index, where
 * the merit is a variable's rate or a row's infeasibility. After an iteration that changed little
 * it reads only {@link PricingView#changedVariables} or {@link DualPricingView#changedRows}, so a
 * choice costs about what the pivot did. The built-in rules use it.
 */
public final class WeightedChoice {
  /**
   * By variable or by row. A rule may change those in a pivot's row or column, which the engine
   * lists as changed. After any other change, call {@link #forget}.
   */
  public final double[] weights;

  private final MaximumTree tree;
  private final ChangeTracker seen = new ChangeTracker();
  private boolean treeCurrent;

  /** A choice under these weights, which it does not copy. */
  public WeightedChoice(double[] weights) {
    this.weights = weights;
    tree = new MaximumTree(weights.length);
  }

  /** A choice among so many variables or rows, each of weight one. */
  public WeightedChoice(int size) {
    this(new double[size]);
    Arrays.fill(weights, 1);
  }

  /** Has the next choice read every weight again. */
  public void forget() {
    treeCurrent = false;
  }

  /** The best variable to enter, or {@code NONE}. */
  public int bestVariable(PricingView view) {
    Changes changes = view.changedVariables();
    if (!seen.isEnough(changes)) {
      return scanVariables(view);
    }
    if (treeCurrent) {
      for (int k = 0, count = changes.count(); k < count; k++) {
        int j = changes.index(k);
        tree.set(j, score(view.rate(j), j));
      }
    } else {
      for (int j = 0; j < weights.length; j++) {
        tree.load(j, score(view.rate(j), j));
      }
      tree.build();
      treeCurrent = true;
    }
    return tree.best();
  }

  /** The best row to leave, or {@code NONE}. */
  public int bestRow(DualPricingView view) {
    Changes changes = view.changedRows();
    if (!seen.isEnough(changes)) {
      return scanRows(view);
    }
    if (treeCurrent) {
      for (int k = 0, count = changes.count(); k < count; k++) {
        int i = changes.index(k);
        tree.set(i, score(view.infeasibility(i), i));
      }
    } else {
      for (int i = 0; i < weights.length; i++) {
        tree.load(i, score(view.infeasibility(i), i));
      }
      tree.build();
      treeCurrent = true;
    }
    return tree.best();
  }

  /** Corrects one weight between two choices. */
  public void reweigh(int index, double merit, double weight) {
    weights[index] = weight;
    if (treeCurrent) {
      tree.set(index, score(merit, index));
    }
  }

  private double score(double merit, int index) {
    return merit * merit / weights[index];
  }

  private int scanVariables(PricingView view) {
    treeCurrent = false;
    int best = NONE;
    double toBeat = 0;
    for (int j = 0; j < weights.length; j++) {
      double rate = view.rate(j);
      if (rate * rate > toBeat * weights[j]) {
        best = j;
        toBeat = score(rate, j) * PricingRule.TIE_FACTOR;
      }
    }
    return best;
  }

  private int scanRows(DualPricingView view) {
    treeCurrent = false;
    int best = NONE;
    double toBeat = 0;
    for (int i = 0; i < weights.length; i++) {
      double infeasibility = view.infeasibility(i);
      if (infeasibility * infeasibility > toBeat * weights[i]) {
        best = i;
        toBeat = score(infeasibility, i) * PricingRule.TIE_FACTOR;
      }
    }
    return best;
  }

  /** The merit per unit of edge length. */
  public double perLength(double merit, int index) {
    return merit / Math.sqrt(weights[index]);
  }
}
