package org.pivotlab.experiments.internal.applications;

import static org.pivotlab.experiments.internal.applications.Draft.each;
import static org.pivotlab.experiments.internal.applications.Draft.rounded;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.Variable;

/** Models on a graph. */
public final class GraphModels {
  private GraphModels() {}

  /** Two clouds of points, whose weights were normalised in doubles. */
  public static void optimalTransport(Draft d) {
    int n = d.side(250);
    List<List<Constraint>> clouds =
        each(
            2,
            cloud -> {
              double[] weights = d.random.doubles(n).toArray();
              double sum = Arrays.stream(weights).sum();
              return each(n, k -> d.row().equalTo(weights[k] / sum));
            });
    List<double[]> points = each(2 * n, k -> d.normals(2));
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        double across = points.get(i)[0] - points.get(n + j)[0] - 1;
        double up = points.get(i)[1] - points.get(n + j)[1] - 1;
        Variable moved = d.nonNegative(across * across + up * up);
        clouds.get(0).get(i).add(1, moved);
        clouds.get(1).get(j).add(1, moved);
      }
    }
  }

  /** A few sources and sinks in a sparse graph, whose ring can carry everything. */
  public static void minCostFlow(Draft d) {
    int nodes = 8000 * d.size;
    int ends = (int) Math.sqrt(nodes);
    List<Constraint> balance = each(nodes, k -> d.row().equalTo(0));
    List<Constraint> drawn = new ArrayList<>(balance);
    Collections.shuffle(drawn, d.random);
    IntStream.range(0, 2 * ends).forEach(k -> drawn.get(k).equalTo(k < ends ? 1000 : -1000));
    List<int[]> arcs = d.graph(nodes, 8);
    for (int k = 0; k < arcs.size(); k++) {
      Variable flow = d.variable(d.whole(1, 10_000), 0, k < nodes ? 1000 * ends : d.whole(1, 1000));
      balance.get(arcs.get(k)[0]).add(1, flow);
      balance.get(arcs.get(k)[1]).add(-1, flow);
    }
  }

  /** The largest share of all demands that a network can carry at once. */
  public static void multicommodity(Draft d) {
    int nodes = d.side(60);
    List<int[]> arcs =
        d.graph(nodes, 2).stream()
            .flatMap(arc -> Stream.of(arc, new int[] {arc[1], arc[0]}))
            .toList();
    List<Constraint> capacity = each(arcs.size(), k -> d.row().atMost(d.whole(50, 200)));
    Variable share = d.nonNegative(-1);
    for (int source = 0; source < nodes; source++) {
      double[] demand = d.random.doubles(nodes).toArray();
      demand[source] = 0;
      demand[source] = -Arrays.stream(demand).sum();
      List<Constraint> balance = each(nodes, k -> d.row().add(-demand[k], share).equalTo(0));
      for (int k = 0; k < arcs.size(); k++) {
        Variable flow = d.nonNegative(0);
        balance.get(arcs.get(k)[0]).add(-1, flow);
        balance.get(arcs.get(k)[1]).add(1, flow);
        capacity.get(k).add(1, flow);
      }
    }
  }

  /** Start times under precedences, where a task can be shortened at a price. */
  public static void projectCrashing(Draft d) {
    int tasks = 8000 * d.size;
    List<Integer> length = each(tasks, k -> d.whole(2, 20));
    List<Variable> start = each(tasks, k -> d.nonNegative(0));
    List<Variable> cut =
        each(tasks, k -> d.variable(d.whole(1, 10), 0, Math.floor(length.get(k) / 2.0)));
    Variable end = d.nonNegative(60);
    for (int task = 0; task < tasks; task++) {
      for (int k = 0; task > 0 && k < 3; k++) {
        int before = Math.max(0, task - d.whole(1, 200));
        d.row()
            .add(1, start.get(task))
            .add(-1, start.get(before))
            .add(1, cut.get(before))
            .atLeast(length.get(before));
      }
      d.row().add(1, end).add(-1, start.get(task)).add(1, cut.get(task)).atLeast(length.get(task));
    }
  }

  /** The least total variation, with a fit in absolute values. */
  public static void imageDenoising(Draft d) {
    int side = d.side(70);
    List<Variable> pixel = each(side * side, k -> d.free(0));
    BiConsumer<Constraint, Double> absolute =
        (row, cost) -> row.add(1, d.nonNegative(cost)).add(-1, d.nonNegative(cost));
    for (int k = 0; k < pixel.size(); k++) {
      int shade = (k / side / 16 + k % side / 20) % 3;
      absolute.accept(
          d.row().add(1, pixel.get(k)).equalTo(Math.rint(100 * shade + d.normal(20))), 1.0);
      for (int other : new int[] {k % side + 1 < side ? k + 1 : pixel.size(), k + side}) {
        if (other < pixel.size()) {
          absolute.accept(d.row().add(1, pixel.get(k)).add(-1, pixel.get(other)).equalTo(0), 0.9);
        }
      }
    }
  }

  /** The values of a discounted process on a slippery grid. */
  public static void markovDecisions(Draft d) {
    int side = d.side(60);
    int[][] moves = {{0, 1}, {1, 0}, {0, -1}, {-1, 0}};
    List<Variable> value = each(side * side, k -> d.free(1));
    double[] reward = d.normals(value.size());
    for (int[] wanted : moves) {
      for (int k = 0; k < value.size(); k++) {
        Constraint row = d.row().add(1, value.get(k)).atLeast(reward[k] - d.uniform(0, 0.1));
        for (int[] move : moves) {
          int reached =
              Ints.constrainToRange(k / side + move[0], 0, side - 1) * side
                  + Ints.constrainToRange(k % side + move[1], 0, side - 1);
          row.add(-0.98 * (Arrays.equals(move, wanted) ? 0.7 : 0.1), value.get(reached));
        }
      }
    }
  }

  /** Plants supply depots, which lose a little of what passes through and supply shops. */
  public static void supplyChain(Draft d) {
    List<Constraint> plants = each(40 * d.size, k -> d.row().atMost(d.whole(2000, 6000)));
    List<Constraint> depots = each(200 * d.size, k -> d.row().equalTo(0));
    for (Constraint depot : depots) {
      Constraint intake = d.row().atMost(d.whole(600, 1500));
      double kept = rounded(d.uniform(0.95, 1), 100);
      for (int k = 0; k < 8; k++) {
        Variable sent = d.nonNegative(d.whole(5, 40));
        plants.get(d.whole(0, plants.size())).add(1, sent);
        intake.add(1, sent);
        depot.add(kept, sent);
      }
    }
    for (int shop = 0; shop < 3000 * d.size; shop++) {
      Constraint demand = d.row().add(1, d.nonNegative(500)).atLeast(d.whole(10, 80));
      for (int k = 0; k < 6; k++) {
        Variable sent = d.nonNegative(rounded(d.uniform(1, 30), 10));
        depots.get(d.whole(0, depots.size())).add(-1, sent);
        demand.add(1, sent);
      }
    }
  }
}
