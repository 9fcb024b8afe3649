package org.pivotlab.experiments.internal.applications;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Variable;

/** A minimisation in the making, with its random source and its size. */
public final class Draft {
  final Random random;

  /** The number of entries grows about in proportion to it. */
  final int size;

  private final LinearProgramBuilder lp = LinearProgram.builder();

  public Draft(int size, Random random) {
    this.size = size;
    this.random = random;
  }

  public LinearProgram build(String name) {
    return lp.name(name).build();
  }

  /** A count for a model whose entries grow with its square. */
  int side(int atSizeOne) {
    return (int) (atSizeOne * Math.sqrt(size));
  }

  Variable variable(double cost, double lower, double upper) {
    Variable variable = lp.variable().between(lower, upper);
    lp.objective().add(cost, variable);
    return variable;
  }

  Variable nonNegative(double cost) {
    return variable(cost, 0, POSITIVE_INFINITY);
  }

  Variable free(double cost) {
    return variable(cost, NEGATIVE_INFINITY, POSITIVE_INFINITY);
  }

  Constraint row() {
    return lp.constraint();
  }

  static <T> List<T> each(int count, IntFunction<T> maker) {
    return IntStream.range(0, count).mapToObj(maker).toList();
  }

  double uniform(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  /** From the first up to the second, which is left out. */
  int whole(int from, int stop) {
    return from + random.nextInt(stop - from);
  }

  double normal(double deviation) {
    return deviation * random.nextGaussian();
  }

  double[] normals(int count) {
    return IntStream.range(0, count).mapToDouble(k -> normal(1)).toArray();
  }

  static double rounded(double number, double perUnit) {
    return Math.rint(number * perUnit) / perUnit;
  }

  /** The tail and the head of each arc of a ring, which connects the nodes, and of random ones. */
  List<int[]> graph(int nodes, int degree) {
    return each(
        nodes * degree,
        k -> {
          int tail = k < nodes ? k : whole(0, nodes);
          return new int[] {tail, (tail + (k < nodes ? 1 : whole(1, nodes))) % nodes};
        });
  }
}
