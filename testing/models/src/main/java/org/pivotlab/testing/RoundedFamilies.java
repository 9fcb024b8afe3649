package org.pivotlab.testing;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Draws the models of {@link RoundedModel}, before their numbers are rounded. */
final class RoundedFamilies {
  private final Random random;
  private final int size;

  record Drawn(DenseModel model, OptionalDouble known, DenseModel plain) {
    Drawn(DenseModel model, double optimum) {
      this(model, OptionalDouble.of(optimum), model);
    }

    Drawn(DenseModel model, DenseModel plain) {
      this(model, OptionalDouble.empty(), plain);
    }

    /** Its last row follows from the others. */
    Drawn(DenseModel model) {
      this(model, model.withoutLastRow());
    }
  }

  RoundedFamilies(Random random, int size) {
    this.random = random;
    this.size = size;
  }

  Drawn draw(RoundedModel.Family family) {
    return switch (family) {
      case AVERAGE_COST -> averageCost();
      case TRANSPORT -> transport();
      case BLENDING -> blending(0);
      case PRICED_OUT -> pricedOut();
      case SECOND_OBJECTIVE -> secondObjective();
      case FLAT_POLYTOPE -> flatPolytope();
      case REPEATED_REGRESSOR -> regression(false);
      case CENTRED_REGRESSOR -> regression(true);
      case CLOSED_ECONOMY -> closedEconomy();
      case EXCHANGE_RATES -> exchangeRates();
      case BALANCED_FLOW -> balancedFlow();
      case SPENT_BUDGET -> spentBudget();
      case PINNED_POINT -> pinnedPoint();
      case MIXED_UNITS -> blending(3);
    };
  }

  /**
   * The long-run frequencies of a Markov decision process. The balance equations add up to zero.
   */
  private Drawn averageCost() {
    int states = count(3, 25);
    double[][] chance =
        matrix(3 * states, j -> shares(states, k -> Math.pow(random.nextDouble(), 4)));
    DenseModel lp = new DenseModel(wholes(chance.length, 1, 20)).equation(j -> 1, 1);
    IntStream.range(0, states)
        .forEach(s -> lp.equation(j -> (j / 3 == s ? 1 : 0) - chance[j][s], 0));
    return new Drawn(lp);
  }

  /** Two bell-shaped histograms with a total of one. On a line, the monotone plan is optimal. */
  private Drawn transport() {
    int n = count(8, 25);
    double[] from = bell(n);
    double[] to = bell(n);
    DenseModel lp = new DenseModel(vector(n * n, k -> Math.pow(Math.floorDiv(k, n) - k % n, 2)));
    IntStream.range(0, n).forEach(i -> lp.equation(k -> k / n == i ? 1 : 0, from[i]));
    IntStream.range(0, n).forEach(j -> lp.equation(k -> k % n == j ? 1 : 0, to[j]));
    double optimum = 0;
    for (int i = 0, j = 0; i < n && j < n; ) {
      double moved = Math.min(from[i], to[j]);
      optimum += moved * (i - j) * (i - j);
      from[i] -= moved;
      to[j] -= moved;
      if (from[i] == 0) {
        i++;
      } else {
        j++;
      }
    }
    return new Drawn(lp, optimum);
  }

  private double[] bell(int n) {
    double middle = n * random.nextDouble(0.2, 0.8);
    double width = n * random.nextDouble(0.1, 0.25);
    return shares(n, k -> Math.exp(-Math.pow((k - middle) / width, 2) / 2));
  }

  /**
   * The shares of each ingredient add up to one, and a last equation fixes the total. Each row and
   * column has a unit of its own, within so many orders of magnitude of one.
   */
  private Drawn blending(int orders) {
    int parts = count(3, 12);
    double[][] share = matrix(count(15, 40), j -> shares(parts, k -> random.nextExponential()));
    IntToDoubleFunction anyUnit = k -> Math.pow(10, orders * random.nextDouble(-1, 1));
    double[] unit = vector(share.length, anyUnit);
    double[] amount = vector(share.length, j -> 100 * random.nextDouble() / unit[j]);
    DenseModel lp = new DenseModel(vector(share.length, j -> random.nextInt(1, 50) * unit[j]));
    for (int i : IntStream.rangeClosed(0, parts).toArray()) {
      double rowUnit = anyUnit.applyAsDouble(i);
      double[] row = vector(share.length, j -> (i < parts ? share[j][i] : 1) * unit[j] * rowUnit);
      lp.equation(j -> row[j], dot(row, amount));
    }
    return new Drawn(lp);
  }

  /** A subproblem of a decomposition. Its costs come from duals, and are zero along some rays. */
  private Drawn pricedOut() {
    int n = count(12, 25);
    double[][] a = matrix(count(3, 10), i -> wholes(n, -4, 5));
    double[] point = wholes(n, 0, 5);
    double[] duals = normal(a.length);
    DenseModel lp =
        new DenseModel(
            vector(n, j -> dot(column(a, j), duals) + (point[j] == 0 ? random.nextInt(1, 5) : 0)));
    Arrays.stream(a).forEach(row -> lp.equation(j -> row[j], dot(row, point)));
    return new Drawn(lp, dot(duals, vector(a.length, i -> dot(a[i], point))));
  }

  /** A first objective is held at its optimum, as computed, while a second is minimised. */
  private Drawn secondObjective() {
    int m = count(4, 15);
    int n = count(16, 30);
    double[][] a = matrix(m, i -> vector(n, j -> random.nextInt(9) + (i == j ? 1 : 0)));
    double[] point = vector(n, j -> j < m + 3 ? random.nextDouble() : 0);
    double[] duals = normal(m);
    double[] first =
        vector(n, j -> dot(column(a, j), duals) + (point[j] == 0 ? 1 + random.nextDouble() : 0));
    DenseModel lp = new DenseModel(wholes(n, 1, 20));
    Arrays.stream(a).forEach(row -> lp.equation(j -> row[j], dot(row, point)));
    DenseModel face = lp.copy();
    Arrays.setAll(face.upper, j -> point[j] == 0 ? 0 : POSITIVE_INFINITY);
    return new Drawn(lp.atMost(j -> first[j], dot(first, point)), face);
  }

  /** A box, some of whose sides have no width, in rotated axes. Each side has its own scale. */
  private Drawn flatPolytope() {
    int n = count(3, 12);
    double[][] axes = matrix(n, i -> normal(n));
    for (int i = 0; i < n; i++) {
      // Gram and Schmidt's method, twice, as once loses digits.
      for (int k = 0; k < 2 * i; k++) {
        double[] own = axes[i];
        double[] other = axes[k % i];
        double overlap = dot(own, other);
        Arrays.setAll(own, j -> own[j] - overlap * other[j]);
      }
      double length = Math.sqrt(dot(axes[i], axes[i]));
      axes[i] = Arrays.stream(axes[i]).map(entry -> entry / length).toArray();
    }
    double[] corner = wholes(n, 1, 9);
    double[] cost = wholes(n, 1, 9);
    DenseModel lp = new DenseModel(vector(n, j -> dot(column(axes, j), cost))).free(n);
    for (int i = 0; i < n; i++) {
      double[] axis = axes[i];
      double up = random.nextDouble(0.5, 3);
      double down = random.nextDouble(0.5, 3);
      lp.atMost(j -> up * axis[j], up * (corner[i] + random.nextInt(3)));
      lp.atMost(j -> -down * axis[j], -down * corner[i]);
    }
    return new Drawn(lp, dot(cost, corner));
  }

  /**
   * A fit of least absolute deviation. Its first regressor is a mix of the others, or is what
   * cancellation leaves when such a mix is taken from it again.
   */
  private Drawn regression(boolean cancelled) {
    int n = count(15, 40);
    int p = count(2, 6);
    double[] mix = normal(p);
    DenseModel lp = new DenseModel(vector(1 + p + 2 * n, j -> j <= p ? 0 : 1)).free(1 + p);
    for (int i : IntStream.range(0, n).toArray()) {
      double[] x = normal(p);
      double mixed = dot(x, mix);
      double first = cancelled ? mixed - 3 * dot(vector(p, k -> x[k] / 3), mix) : mixed;
      lp.equation(
          j ->
              j == 0 ? first : j <= p ? x[j - 1] : j == 1 + p + i ? 1 : j == 1 + p + n + i ? -1 : 0,
          random.nextInt(100));
    }
    DenseModel without = lp.copy();
    without.lower[0] = 0;
    without.upper[0] = 0;
    return new Drawn(lp, without);
  }

  /** Each sector spends all that it earns. As written, only an economy of zero balances. */
  private Drawn closedEconomy() {
    int n = count(3, 25);
    double[][] spending = matrix(n, j -> shares(n, k -> random.nextDouble()));
    DenseModel lp = new DenseModel(wholes(n, -9, 0));
    Arrays.setAll(lp.upper, j -> random.nextInt(100, 1000));
    IntStream.range(0, n).forEach(i -> lp.equation(j -> (i == j ? 1 : 0) - spending[j][i], 0));
    return new Drawn(lp);
  }

  /**
   * The most of one currency for 100 of another. The rates are ratios of prices, so no circle
   * gains.
   */
  private Drawn exchangeRates() {
    int n = count(3, 10);
    double[] price = vector(n, i -> Math.exp(random.nextGaussian()));
    DenseModel lp = new DenseModel(vector(n * n + 1, k -> k == n * n ? -1 : 0));
    for (int i : IntStream.range(0, n).toArray()) {
      lp.atMost(
          k ->
              k == n * n
                  ? (i == 1 ? 1 : 0)
                  : (k / n == i ? 1 : 0) - (k % n == i ? price[k / n] / price[i] : 0),
          i == 0 ? 100 : 0);
    }
    return new Drawn(lp, -100 * price[0] / price[1]);
  }

  /** A flow on a ring with chords, whose supplies had their mean taken off. */
  private Drawn balancedFlow() {
    int n = count(5, 40);
    int[] head =
        IntStream.range(0, 3 * n).map(k -> (k + (k < n ? 1 : random.nextInt(1, n))) % n).toArray();
    double[] supply = vector(n, i -> 50 * random.nextDouble());
    double mean = dot(supply, vector(n, i -> 1)) / n;
    DenseModel lp = new DenseModel(wholes(head.length, 1, 30));
    IntStream.range(0, n)
        .forEach(
            i -> lp.equation(k -> (k % n == i ? 1 : 0) - (head[k] == i ? 1 : 0), supply[i] - mean));
    return new Drawn(lp);
  }

  /**
   * The least amounts use up a budget. Some are also the most, which were computed in another
   * order, so those two bounds may cross.
   */
  private Drawn spentBudget() {
    int n = count(3, 30);
    int budget = random.nextInt(10, 1000);
    double[] share = shares(n, j -> random.nextDouble());
    DenseModel lp = new DenseModel(wholes(n, -9, 0)).atMost(j -> 1, budget);
    Arrays.setAll(lp.lower, j -> budget * share[j]);
    Arrays.setAll(lp.upper, j -> j % 3 == 0 ? budget / (1 / share[j]) : POSITIVE_INFINITY);
    return new Drawn(lp, dot(lp.cost, lp.lower));
  }

  /** Many cuts through one point, which is all that they leave. */
  private Drawn pinnedPoint() {
    int n = count(2, 10);
    double[] point = normal(n);
    double[][] cuts = matrix(3 * n, i -> normal(n));
    double[] closing = vector(n, j -> -Arrays.stream(column(cuts, j)).sum());
    DenseModel lp =
        new DenseModel(wholes(n, 1, 9)).free(n).atMost(j -> closing[j], dot(closing, point));
    Arrays.stream(cuts).forEach(cut -> lp.atMost(j -> cut[j], dot(cut, point)));
    return new Drawn(lp, dot(lp.cost, point));
  }

  private int count(int least, int bound) {
    return size * random.nextInt(least, bound);
  }

  private double[] wholes(int length, int least, int bound) {
    return vector(length, k -> random.nextInt(least, bound));
  }

  private double[] normal(int length) {
    return vector(length, k -> random.nextGaussian());
  }

  private static double[] shares(int length, IntToDoubleFunction weight) {
    double[] weights = vector(length, weight);
    double total = dot(weights, vector(length, k -> 1));
    return vector(length, k -> weights[k] / total);
  }

  private static double[] vector(int length, IntToDoubleFunction entry) {
    return IntStream.range(0, length).mapToDouble(entry).toArray();
  }

  private static double[][] matrix(int rows, IntFunction<double[]> row) {
    return IntStream.range(0, rows).mapToObj(row).toArray(double[][]::new);
  }

  private static double[] column(double[][] matrix, int j) {
    return vector(matrix.length, i -> matrix[i][j]);
  }

  /** Summed plainly, as a program would. */
  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }
}
