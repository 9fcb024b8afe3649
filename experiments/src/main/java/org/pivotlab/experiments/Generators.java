package org.pivotlab.experiments;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.hash.Hashing;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Objective;
import org.pivotlab.core.Sense;
import org.pivotlab.core.Variable;

/** Seeded models. The same arguments give the same model on every machine. */
public final class Generators {
  /** Past this the right-hand sides of a Klee-Minty cube would count as infinite. */
  private static final int LARGEST_CUBE = 28;

  private static final long MOST_NONZEROS = 50_000_000;
  private static final int EXTRA_ROUTES = 4;

  private Generators() {}

  /**
   * The paper's random dictionary: maximise {@code c'x} with {@code Ax <= b} and {@code x >= 0},
   * all numbers uniform integers in [-50, 50].
   */
  public static LinearProgram randomDictionary(int rows, int columns, long seed) {
    requireSize(Math.min(rows, columns), (long) rows * columns);
    Random random = random(seed);
    LinearProgramBuilder model =
        LinearProgram.builder().name("random-" + rows + "x" + columns + "-" + seed);
    for (int j = 1; j <= columns; j++) {
      model.maximize().add(random.nextInt(101) - 50, model.variable("x" + j).atLeast(0));
    }
    for (int i = 1; i <= rows; i++) {
      Constraint row = model.constraint("x" + (columns + i)).atMost(random.nextInt(101) - 50);
      for (int j = 0; j < columns; j++) {
        row.add(random.nextInt(101) - 50, model.getVariable(j));
      }
    }
    return model.build();
  }

  /**
   * The cube on which Dantzig's rule visits all {@code 2^n} vertices; its optimum is {@code 5^n}.
   */
  public static LinearProgram kleeMinty(int dimension) {
    checkArgument(
        dimension >= 1 && dimension <= LARGEST_CUBE,
        "a Klee-Minty cube has from 1 to %s dimensions",
        LARGEST_CUBE);
    LinearProgramBuilder model = LinearProgram.builder().name("klee-minty-" + dimension);
    for (int i = 1; i <= dimension; i++) {
      model.maximize().add(Math.scalb(1.0, dimension - i), model.variable("x" + i).atLeast(0));
      Constraint row = model.constraint("r" + i).atMost(BigInteger.valueOf(5).pow(i).doubleValue());
      for (int j = 1; j <= i; j++) {
        row.add(j == i ? 1 : Math.scalb(1.0, i - j + 1), model.getVariable(j - 1));
      }
    }
    return model.build();
  }

  /**
   * A feasible, balanced transport model with a few routes for each place. Its small whole
   * quantities make it degenerate.
   */
  public static LinearProgram transport(int sources, int destinations, long seed) {
    return network(
        "transport-" + sources + "x" + destinations + "-" + seed, sources, destinations, 3, seed);
  }

  /** A feasible assignment model with a few jobs open to each worker. */
  public static LinearProgram assignment(int size, long seed) {
    return network("assignment-" + size + "-" + seed, size, size, 1, seed);
  }

  /**
   * The same model with its rows and columns in a random order. Names stay with their rows and
   * columns.
   */
  public static LinearProgram shuffled(LinearProgram model, long seed) {
    Random random = random(seed);
    LinearProgramBuilder copy = LinearProgram.builder().name(model.name());
    Objective objective =
        (model.sense() == Sense.MAXIMIZE ? copy.maximize() : copy.minimize())
            .constant(model.objectiveConstant());
    Constraint[] rows = new Constraint[model.rowCount()];
    for (int i : permutation(rows.length, random)) {
      rows[i] =
          copy.constraint(model.rowNames().get(i)).between(model.rowLower(i), model.rowUpper(i));
    }
    DMatrixSparseCSC matrix = model.matrix();
    for (int j : permutation(model.columnCount(), random)) {
      Variable column =
          copy.variable(model.columnNames().get(j))
              .between(model.columnLower(j), model.columnUpper(j))
              .integer(model.isInteger(j));
      objective.add(model.cost(j), column);
      for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
        rows[matrix.nz_rows[p]].add(matrix.nz_values[p], column);
      }
    }
    return copy.build();
  }

  /** Supplies and demands are those of a planted shipment, which makes the model feasible. */
  private static LinearProgram network(
      String name, int sources, int destinations, int mostShipped, long seed) {
    int planted = Math.max(sources, destinations);
    requireSize(Math.min(sources, destinations), 2L * planted * (1 + EXTRA_ROUTES));
    Random random = random(seed);
    int[] supply = new int[sources];
    int[] demand = new int[destinations];
    int[] partner = permutation(planted, random);
    long[] routes = new long[planted * (1 + EXTRA_ROUTES)];
    for (int k = 0; k < routes.length; k++) {
      int from = k % planted % sources;
      int to = k < planted ? partner[k] % destinations : random.nextInt(destinations);
      int shipped = k < planted ? 1 + random.nextInt(mostShipped) : 0;
      supply[from] += shipped;
      demand[to] += shipped;
      routes[k] = (long) from * destinations + to;
    }
    LinearProgramBuilder model = LinearProgram.builder().name(name);
    for (int i = 0; i < sources; i++) {
      model.constraint("from" + (i + 1)).equalTo(supply[i]);
    }
    for (int i = 0; i < destinations; i++) {
      model.constraint("to" + (i + 1)).equalTo(demand[i]);
    }
    Arrays.stream(routes)
        .sorted()
        .distinct()
        .forEach(
            route -> {
              int from = (int) (route / destinations);
              int to = (int) (route % destinations);
              Variable flow = model.variable("x" + (from + 1) + "_" + (to + 1)).atLeast(0);
              model.minimize().add(1 + random.nextInt(20), flow);
              model.getConstraint(from).add(1, flow);
              model.getConstraint(sources + to).add(1, flow);
            });
    return model.build();
  }

  private static void requireSize(int smallestSide, long nonzeros) {
    checkArgument(smallestSide >= 1, "a size must be at least 1");
    checkArgument(
        nonzeros <= MOST_NONZEROS,
        "the model would have %s nonzeros, and the limit is %s",
        nonzeros,
        MOST_NONZEROS);
  }

  /**
   * {@link Random}'s sequence is fixed by its specification, but near seeds begin alike unless they
   * are mixed first.
   */
  static Random random(long seed) {
    return new Random(Hashing.murmur3_128().hashLong(seed).asLong());
  }

  private static int[] permutation(int size, Random random) {
    int[] order = IntStream.range(0, size).toArray();
    Collections.shuffle(Ints.asList(order), random);
    return order;
  }
}
