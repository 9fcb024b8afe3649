package org.pivotlab.network.internal;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.pivotlab.core.simplex.SimplexView.NONE;
import static org.pivotlab.network.internal.SpanningTree.ARTIFICIAL;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Refutation;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Choice;
import org.pivotlab.core.simplex.ArcView;
import org.pivotlab.core.strategy.Counter;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.pricing.ArcPricingRule;

/**
 * The primal simplex on a {@link SpanningTree} (Ahuja, Magnanti and Orlin, <i>Network Flows</i>,
 * chapter 11). The tree is strongly feasible: each node can send some flow to the root, so no rule
 * can cycle.
 *
 * <p>It starts from artificial arcs of a cost that no path reaches. Once they are empty they are
 * closed and cost nothing, and the last pivots are made without that large number's rounding.
 */
final class NetworkSimplex implements ArcView {
  /** As a share of the largest potential, some tens of its roundings. */
  private static final double ROUNDING = 4e-15;

  /**
   * With more than this share of all supplies on artificial arcs, the general simplex must look for
   * a proof.
   */
  private static final double EMPTY = 1e-9;

  private final Network network;
  private final Choice<ArcPricingRule> choice;
  private final ArcPricingRule rule;
  private final SolveContext context;
  private final Counter ofRule;
  private final SpanningTree tree;
  private final double[] potential;

  /** By arc. The network's own, with the ends of each {@link #full} arc exchanged. */
  private final int[] tail;

  private final int[] head;

  /**
   * The cost from tail to head; infinite in the tree, so that rounding cannot make an arc enter
   * twice.
   */
  private final double[] price;

  private final BitSet full = new BitSet();
  private double artificialCost;
  private double tolerance;
  private long work;
  private long changesSinceRefresh;
  private @Nullable Status status;

  NetworkSimplex(Network network, Choice<ArcPricingRule> choice, SolveContext context) {
    this.network = network;
    this.choice = choice;
    this.context = context;
    rule = context.create(choice, 8);
    ofRule = context.counters.iterationsOf("arcPricing=" + choice.spec());
    tail = network.tail;
    head = network.head;
    price = network.cost.clone();
    tree = new SpanningTree(network.root);
    potential = tree.potential;
    for (double cost : price) {
      artificialCost = Math.abs(cost) > artificialCost ? Math.abs(cost) : artificialCost;
    }
    artificialCost = (artificialCost > 0 ? artificialCost : 1) * nodeCount();
    for (int node = 0; node < tree.root; node++) {
      double supply = network.supply[node];
      tree.roomUp[node] = supply >= 0 ? POSITIVE_INFINITY : -supply;
      tree.roomDown[node] = supply >= 0 ? supply : POSITIVE_INFINITY;
    }
    refreshPotentials();
  }

  @Override
  public int arcCount() {
    return price.length;
  }

  @Override
  public int nodeCount() {
    return tree.root + 1;
  }

  @Override
  public int tail(int arc) {
    work++;
    return tail[arc];
  }

  @Override
  public int head(int arc) {
    work++;
    return head[arc];
  }

  @Override
  public double rate(int arc) {
    work++;
    double rate = potential[tail[arc]] - potential[head[arc]] - price[arc];
    return rate > tolerance ? rate : 0;
  }

  @Override
  public int best(int from, int stop) {
    int best = NONE;
    double toBeat = tolerance;
    for (int arc = from; arc < stop; arc++) {
      double rate = potential[tail[arc]] - potential[head[arc]] - price[arc];
      if (rate > toBeat) {
        best = arc;
        toBeat = rate;
      }
    }
    work += 10 + stop - from;
    return best;
  }

  boolean advanceTo(long mark) {
    context.counters.enter(Phase.PHASE2);
    while (status == null && context.workLimit.work() < mark) {
      context.workLimit.check();
      int entering = price();
      if (entering != NONE) {
        pivot(entering);
      } else if (artificialCost > 0) {
        closeArtificials();
      } else {
        refreshPotentials();
        status = Status.OPTIMAL;
      }
      context.workLimit.spend(work);
      work = 0;
    }
    return status == null;
  }

  private int price() {
    int chosen;
    try {
      chosen = rule.select(this);
    } catch (RuntimeException | Error e) {
      throw choice.blame(e);
    }
    if (chosen != NONE && (chosen < 0 || chosen >= price.length || rate(chosen) == 0)) {
      throw choice.illegal("chose arc " + chosen + ", which may not enter");
    }
    int entering = chosen == NONE ? best(0, price.length) : chosen;
    if (entering != NONE) {
      context.requireIterationLeft();
      ofRule.add(chosen == NONE ? 0 : 1);
    }
    if (entering != chosen) {
      context.counters.note(Intervention.MISSED_CANDIDATE);
      context.claims.refute(
          choice, Refutation.Claim.OPTIMAL, "arc " + entering + " still improves the objective");
    }
    return entering;
  }

  /**
   * The flow goes from the apex down to the tail, along the arc, and up from the head. Of the arcs
   * that block it first, the last on that way leaves.
   */
  private void pivot(int entering) {
    int from = tail[entering];
    int to = head[entering];
    double down = network.capacity[entering];
    double up = POSITIVE_INFINITY;
    int blocksDown = NONE;
    int blocksUp = NONE;
    int left = from;
    int right = to;
    for (; left != right; work += 6) {
      if (tree.size[left] < tree.size[right]) {
        if (tree.roomDown[left] < down) {
          down = tree.roomDown[left];
          blocksDown = left;
        }
        left = tree.parent[left];
      } else {
        if (tree.roomUp[right] <= up) {
          up = tree.roomUp[right];
          blocksUp = right;
        }
        right = tree.parent[right];
      }
    }
    double step = Math.min(up, down);
    if (step == POSITIVE_INFINITY) {
      status = Status.NUMERICAL_FAILURE;
      return;
    }
    if (step > 0) {
      tree.send(from, left, -step);
      tree.send(to, left, step);
    }
    context.counters.iteration(Phase.PHASE2, step == 0);
    double room = network.capacity[entering] - step;
    double rate = potential[from] - potential[to] - price[entering];
    work += 60;
    if (up <= down) {
      leave(blocksUp, tree.parent[blocksUp]);
      tree.exchange(blocksUp, to, from, left, entering, step, room);
      raise(to, rate, entering);
    } else if (blocksDown != NONE) {
      leave(blocksDown, blocksDown);
      tree.exchange(blocksDown, from, to, left, entering, room, step);
      raise(from, -rate, entering);
    } else {
      turn(entering);
      price[entering] = -price[entering];
    }
  }

  private void turn(int arc) {
    int oldTail = tail[arc];
    tail[arc] = head[arc];
    head[arc] = oldTail;
    full.flip(arc);
  }

  /** The arc above a node can then take flow only from the given end. */
  private void leave(int node, int newTail) {
    int arc = tree.arc[node];
    if (arc != ARTIFICIAL) {
      if (tail[arc] != newTail) {
        turn(arc);
      }
      price[arc] = costOf(arc);
    }
  }

  private double costOf(int arc) {
    return full.get(arc) ? -network.cost[arc] : network.cost[arc];
  }

  private void raise(int top, double amount, int entered) {
    price[entered] = POSITIVE_INFINITY;
    int changed = tree.raise(top, amount);
    work += changed;
    // Each change leaves a rounding error. So many of them add up to some ten.
    changesSinceRefresh += changed;
    if (changesSinceRefresh > 100L * nodeCount()) {
      refreshPotentials();
    }
  }

  private void refreshPotentials() {
    potential[tree.root] = 0;
    double largest = 0;
    for (int node = tree.next[tree.root]; node != tree.root; node = tree.next[node]) {
      int arc = tree.arc[node];
      potential[node] =
          potential[tree.parent[node]]
              + (arc == ARTIFICIAL
                  ? (network.supply[node] >= 0 ? artificialCost : -artificialCost)
                  : tail[arc] == node ? costOf(arc) : -costOf(arc));
      largest = Math.max(largest, Math.abs(potential[node]));
    }
    tolerance = ROUNDING * largest;
    changesSinceRefresh = 0;
    work += 10L * nodeCount();
  }

  private void closeArtificials() {
    double supplies = 0;
    double unsent = 0;
    for (int node = 0; node < tree.root; node++) {
      supplies += Math.abs(network.supply[node]);
      if (tree.arc[node] == ARTIFICIAL) {
        unsent += Math.min(tree.roomUp[node], tree.roomDown[node]);
        tree.roomUp[node] = 0;
        tree.roomDown[node] = 0;
      }
    }
    status = unsent > EMPTY * supplies ? Status.NUMERICAL_FAILURE : null;
    artificialCost = 0;
    refreshPotentials();
  }

  /** With the flows computed afresh, from the leaves up. */
  Answer answer() {
    double[] excess = network.supply.clone();
    BitSet fullOutside = new BitSet();
    for (int arc = full.nextSetBit(0); arc >= 0; arc = full.nextSetBit(arc + 1)) {
      if (price[arc] < POSITIVE_INFINITY) {
        fullOutside.set(arc);
        excess[head[arc]] -= network.capacity[arc];
        excess[tail[arc]] += network.capacity[arc];
      }
    }
    double[] flows = new double[tree.root];
    for (int node = tree.previous[tree.root]; node != tree.root; node = tree.previous[node]) {
      int arc = tree.arc[node];
      excess[tree.parent[node]] += excess[node];
      flows[node] =
          arc != ARTIFICIAL && (tail[arc] == node) == full.get(arc) ? -excess[node] : excess[node];
    }
    return network.answer(
        status == null ? Status.NUMERICAL_FAILURE : status,
        fullOutside,
        tree.arc,
        flows,
        potential);
  }
}
