package org.pivotlab.algebra.internal.ordering;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** An undirected graph with weighted nodes and edges, as adjacency lists in one array. */
final class Graph {
  /** By node, where its edges start; one more entry ends the last. */
  final int[] start;

  final int[] neighbour;
  final int[] weight;
  private final int[] edgeWeight;

  private Graph(int size, int mostEdges) {
    start = new int[size + 1];
    neighbour = new int[mostEdges];
    edgeWeight = new int[mostEdges];
    weight = new int[size];
  }

  /** With weights of one. */
  static Graph of(int[][] neighbours) {
    Graph graph =
        new Graph(neighbours.length, Arrays.stream(neighbours).mapToInt(list -> list.length).sum());
    for (int i = 0; i < neighbours.length; i++) {
      System.arraycopy(neighbours[i], 0, graph.neighbour, graph.start[i], neighbours[i].length);
      graph.start[i + 1] = graph.start[i] + neighbours[i].length;
    }
    Arrays.fill(graph.edgeWeight, 1);
    Arrays.fill(graph.weight, 1);
    return graph;
  }

  int size() {
    return weight.length;
  }

  int edges() {
    return start[size()];
  }

  /** The subgraph on some nodes, which are numbered as they are listed. */
  Graph restrictedTo(int[] nodes) {
    int[] number = new int[size()];
    Arrays.fill(number, -1);
    for (int k = 0; k < nodes.length; k++) {
      number[nodes[k]] = k;
    }
    return merged(number, nodes.length, nodes, nodes);
  }

  /**
   * Merges each node with the free neighbour to which its edge is heaviest (Karypis and Kumar,
   * 1998).
   *
   * @param number is given each node's number in the result
   */
  Graph coarsened(int[] number, int heaviestNode, SplittableRandom random) {
    int[] order = IntStream.range(0, size()).toArray();
    for (int k = 1; k < order.length; k++) {
      // Shuffling only nearby nodes keeps the memory accesses local.
      int other = k - random.nextInt(Math.min(k + 1, 64));
      int node = order[k];
      order[k] = order[other];
      order[other] = node;
    }
    int[] first = new int[size()];
    int[] second = new int[size()];
    Arrays.fill(number, -1);
    int count = 0;
    for (int i : order) {
      if (number[i] < 0) {
        int mate = i;
        for (int p = start[i], heaviest = 0; p < start[i + 1]; p++) {
          if (edgeWeight[p] > heaviest
              && number[neighbour[p]] < 0
              && weight[i] + weight[neighbour[p]] <= heaviestNode) {
            heaviest = edgeWeight[p];
            mate = neighbour[p];
          }
        }
        first[count] = i;
        second[count] = mate;
        number[i] = count;
        number[mate] = count++;
      }
    }
    return merged(number, count, first, second);
  }

  /** Each new node stands for one or two old ones. An old node without a number is left out. */
  private Graph merged(int[] number, int count, int[] first, int[] second) {
    int mostEdges = 0;
    for (int i = 0; i < size(); i++) {
      mostEdges += number[i] < 0 ? 0 : start[i + 1] - start[i];
    }
    Graph result = new Graph(count, mostEdges);
    int[] placeOf = new int[count];
    Arrays.fill(placeOf, -1);
    for (int k = 0; k < count; k++) {
      result.start[k + 1] = result.start[k];
      result.absorb(k, this, first[k], number, placeOf);
      if (second[k] != first[k]) {
        result.absorb(k, this, second[k], number, placeOf);
      }
    }
    return result;
  }

  private void absorb(int k, Graph old, int node, int[] number, int[] placeOf) {
    weight[k] += old.weight[node];
    int end = start[k + 1];
    for (int p = old.start[node]; p < old.start[node + 1]; p++) {
      int other = number[old.neighbour[p]];
      if (other >= 0 && other != k) {
        if (placeOf[other] < start[k]) {
          placeOf[other] = end;
          neighbour[end++] = other;
        }
        edgeWeight[placeOf[other]] += old.edgeWeight[p];
      }
    }
    start[k + 1] = end;
  }
}
