package org.pivotlab.network.internal;

/**
 * A basis of a network: a tree on its nodes, with the flow on each arc and the potential of each
 * node. The nodes are also threaded in preorder, so that a subtree is a stretch of the thread
 * (Barr, Glover and Klingman, 1979). Each array is by node, and an arc is kept with its lower end.
 */
final class SpanningTree {
  static final int ARTIFICIAL = -1;

  final int root;
  final int[] parent;
  final int[] arc;

  /** How much more can be sent to the parent, and from it. */
  final double[] roomUp;

  final double[] roomDown;

  /** An arc of the tree costs its tail's potential less its head's. */
  final double[] potential;

  /** The nodes in a subtree, and the last of them in the thread. */
  final int[] size;

  private final int[] last;
  final int[] next;
  final int[] previous;

  /**
   * Every node hangs on the root by an artificial arc, whose rooms and potential are still to be
   * set.
   */
  SpanningTree(int root) {
    this.root = root;
    parent = new int[root + 1];
    arc = new int[root + 1];
    roomUp = new double[root + 1];
    roomDown = new double[root + 1];
    potential = new double[root + 1];
    size = new int[root + 1];
    last = new int[root + 1];
    next = new int[root + 1];
    previous = new int[root + 1];
    for (int node = 0; node <= root; node++) {
      parent[node] = node == root ? -1 : root;
      arc[node] = ARTIFICIAL;
      size[node] = node == root ? root + 1 : 1;
      last[node] = node == root ? Math.max(0, root - 1) : node;
      link(node, node == root ? 0 : node + 1);
    }
  }

  private void link(int node, int following) {
    next[node] = following;
    previous[following] = node;
  }

  /** Sends flow from a node up to an ancestor, or down to it if the amount is negative. */
  void send(int node, int ancestor, double amount) {
    for (int at = node; at != ancestor; at = parent[at]) {
      roomUp[at] -= amount;
      roomDown[at] += amount;
    }
  }

  /**
   * Cuts off the subtree of {@code top}, turns it so that {@code inner} is its root, and hangs that
   * on {@code outer} by a new arc.
   *
   * @param apex the lowest common ancestor of the new arc's ends
   */
  void exchange(int top, int inner, int outer, int apex, int newArc, double up, double down) {
    int moved = size[top];
    int end = last[top];
    int before = previous[top];
    link(before, next[end]);
    for (int at = parent[top]; at != apex; at = parent[at]) {
      size[at] -= moved;
    }
    for (int at = parent[top]; at >= 0 && last[at] == end; at = parent[at]) {
      last[at] = before;
    }
    end = rethread(top, inner);
    reverse(top, inner, outer, newArc, up, down, end);
    link(end, next[outer]);
    link(outer, inner);
    for (int at = outer; at != apex; at = parent[at]) {
      size[at] += moved;
    }
    for (int at = outer; at >= 0 && last[at] == outer; at = parent[at]) {
      last[at] = end;
    }
  }

  /**
   * After the subtree of each node on the way up comes its parent's, without it. Returns the last
   * node.
   */
  private int rethread(int top, int inner) {
    int end = last[inner];
    int before = previous[inner];
    int after = next[end];
    for (int child = inner; child != top; child = parent[child]) {
      int above = parent[child];
      int beforeAbove = previous[above];
      link(end, above);
      end = before;
      if (last[above] != last[child]) {
        link(before, after);
        end = last[above];
        after = next[end];
      }
      before = beforeAbove;
    }
    return end;
  }

  /** Makes each node on the way up the parent of the one that was above it. */
  private void reverse(
      int top, int inner, int outer, int newArc, double newUp, double newDown, int end) {
    int moved = size[top];
    int above = outer;
    int carried = newArc;
    double up = newUp;
    double down = newDown;
    for (int at = inner, outside = 0; above != top; ) {
      int oldParent = parent[at];
      int oldArc = arc[at];
      int oldSize = size[at];
      double oldUp = roomUp[at];
      double oldDown = roomDown[at];
      parent[at] = above;
      arc[at] = carried;
      size[at] = moved - outside;
      last[at] = end;
      roomUp[at] = up;
      roomDown[at] = down;
      above = at;
      at = oldParent;
      carried = oldArc;
      outside = oldSize;
      up = oldDown;
      down = oldUp;
    }
  }

  /**
   * Raises the potentials of a subtree against the rest, by way of whichever is smaller. Returns
   * how many changed.
   */
  int raise(int top, double amount) {
    boolean isSmaller = 2 * size[top] <= size[root];
    int count = isSmaller ? size[top] : size[root] - size[top];
    double change = isSmaller ? amount : -amount;
    // From both ends, as each step must wait for the one before it.
    int forward = isSmaller ? top : next[last[top]];
    int backward = isSmaller ? last[top] : previous[top];
    for (int left = count; left > 1; left -= 2) {
      potential[forward] += change;
      potential[backward] += change;
      forward = next[forward];
      backward = previous[backward];
    }
    if (count % 2 == 1) {
      potential[forward] += change;
    }
    return count;
  }
}
