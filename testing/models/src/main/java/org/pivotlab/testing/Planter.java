package org.pivotlab.testing;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;

/**
 * Makes a {@link PlantedModel}. A point and duals are drawn first, and the bounds and costs are
 * then chosen so that the two are feasible and complementary.
 */
final class Planter {
  private final Random random;
  private final Status status;
  private final Set<PlantedModel.Trouble> troubles = EnumSet.noneOf(PlantedModel.Trouble.class);
  private final List<Row> rows = new ArrayList<>();
  private final List<Variable> columns = new ArrayList<>();
  private final List<Double> point = new ArrayList<>();
  private final List<Double> costs = new ArrayList<>();
  private final LinearProgramBuilder lp = LinearProgram.builder();
  private final int size;

  /**
   * The side is 1 for "at least", -1 for "at most" and 0 for an equation. The slack may be
   * negative.
   */
  private record Row(Map<Integer, Double> entries, int side, double slack, double dual) {}

  Planter(long seed, int mostRows) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    status = seed % 5 == 3 ? Status.INFEASIBLE : seed % 5 == 4 ? Status.UNBOUNDED : Status.OPTIMAL;
    size = (int) (200 * Math.pow(mostRows / 200.0, random.nextDouble()));
    Arrays.stream(PlantedModel.Trouble.values())
        .filter(each -> random.nextBoolean())
        .forEach(troubles::add);
  }

  PlantedModel plant() {
    int n = size + random.nextInt(size);
    double far = troubles.contains(PlantedModel.Trouble.BOXES) ? 1e9 : POSITIVE_INFINITY;
    for (int j = 0; j < n; j++) {
      int place = random.nextInt(10);
      double value = place < 4 ? 0 : 1 + random.nextInt(9);
      addColumn(
          place == 8 ? -far : 0,
          place == 9 ? value : far,
          value,
          (place < 4 ? 1 : place == 9 ? -1 : 0) * random.nextInt(6));
    }
    for (int i = 0; i < size; i++) {
      addRow(i * n / size, n);
    }
    if (troubles.contains(PlantedModel.Trouble.PENALTIES)) {
      addPenalties();
    }
    if (status == Status.UNBOUNDED) {
      addRay();
    }
    List<Row> equations = rows.stream().filter(row -> row.side == 0).toList();
    for (int k = 0;
        troubles.contains(PlantedModel.Trouble.DEPENDENT_EQUATIONS) && k < size / 40;
        k++) {
      rows.add(new Row(sumOfSome(equations), 0, 0, 0));
    }
    if (status == Status.INFEASIBLE) {
      rows.add(new Row(sumOfSome(equations), 1, -1 - random.nextInt(5), 0));
    }
    return write();
  }

  private int addColumn(double lower, double upper, double value, double reducedCost) {
    columns.add(lp.variable("x" + columns.size()).between(lower, upper));
    point.add(value);
    costs.add(reducedCost);
    return columns.size() - 1;
  }

  /** Most entries lie near the diagonal, as in a model of periods or regions. */
  private void addRow(int diagonal, int n) {
    Map<Integer, Double> entries = new TreeMap<>();
    for (int k = 3 + random.nextInt(4); k > 0; k--) {
      int j = random.nextInt(8) == 0 ? random.nextInt(n) : (diagonal + random.nextInt(30)) % n;
      entries.put(j, (random.nextBoolean() ? 1.0 : -1.0) * (1 + random.nextInt(9)));
    }
    int side = random.nextInt(3) - 1;
    double slack = side == 0 || random.nextBoolean() ? 0 : 1 + random.nextInt(9);
    rows.add(
        new Row(
            entries,
            side,
            slack,
            slack > 0 ? 0 : side == 0 ? random.nextInt(9) - 4 : side * random.nextInt(5)));
  }

  /**
   * One that is in use gives its row a dual as large as its cost, and so it gets a row of its own.
   */
  private void addPenalties() {
    double penalty = Math.pow(10, 6 + random.nextInt(4));
    for (Row row : rows) {
      if (row.side != 0) {
        row.entries.put(
            addColumn(0, POSITIVE_INFINITY, 0, penalty - row.side * row.dual), (double) row.side);
      }
    }
    for (Row tight : rows.stream().filter(row -> row.side == 0).limit(random.nextInt(4)).toList()) {
      Map<Integer, Double> entries = new TreeMap<>(tight.entries);
      entries.put(addColumn(0, POSITIVE_INFINITY, 1 + random.nextInt(3), 0), 1.0);
      rows.add(new Row(entries, 1, 0, penalty));
      rows.add(new Row(new TreeMap<>(tight.entries), -1, 0, -penalty));
    }
  }

  /** Columns whose sum leaves each equation as it is, and lowers the objective by one. */
  private void addRay() {
    int[] ray =
        IntStream.range(0, 6)
            .map(k -> addColumn(0, POSITIVE_INFINITY, 0, k == 0 ? -1 : 0))
            .toArray();
    for (int k = 0; k < 3 * ray.length; k++) {
      Row row = rows.get(k * (size / 20));
      double entry = 1 + random.nextInt(9);
      row.entries.put(ray[k % ray.length], entry);
      row.entries.put(ray[(k + 1) % ray.length], -entry);
    }
  }

  private Map<Integer, Double> sumOfSome(List<Row> among) {
    Map<Integer, Double> sum = new TreeMap<>();
    for (int k = 0; k < 4; k++) {
      int times = 1 + random.nextInt(3);
      among
          .get(random.nextInt(among.size()))
          .entries
          .forEach((j, entry) -> sum.merge(j, times * entry, Double::sum));
    }
    return sum;
  }

  private PlantedModel write() {
    MathContext digits = new MathContext(random.nextBoolean() ? 9 : 15);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      // Beside a penalty as its dual, the rounding of a row would outweigh the other costs.
      boolean rounded =
          troubles.contains(PlantedModel.Trouble.ROUNDED_ROWS) && Math.abs(row.dual) < 1e6;
      double factor = rounded ? 0.1 + 3 * random.nextDouble() : 1;
      DoubleUnaryOperator written =
          number ->
              rounded
                  ? Double.parseDouble(new BigDecimal(factor * number, digits).toString())
                  : number;
      Constraint constraint = lp.constraint("r" + i);
      double bound = -row.side * row.slack;
      for (Map.Entry<Integer, Double> entry : row.entries.entrySet()) {
        constraint.add(written.applyAsDouble(entry.getValue()), columns.get(entry.getKey()));
        bound += entry.getValue() * point.get(entry.getKey());
        costs.set(
            entry.getKey(),
            costs.get(entry.getKey())
                + written.applyAsDouble(entry.getValue()) / factor * row.dual);
      }
      constraint.between(
          row.side < 0 ? NEGATIVE_INFINITY : written.applyAsDouble(bound),
          row.side > 0 ? POSITIVE_INFINITY : written.applyAsDouble(bound));
    }
    double objective = 0;
    for (int j = 0; j < columns.size(); j++) {
      lp.objective().add(costs.get(j), columns.get(j));
      objective += costs.get(j) * point.get(j);
    }
    return new PlantedModel(
        lp.build(),
        status,
        objective,
        troubles,
        troubles.contains(PlantedModel.Trouble.ROUNDED_ROWS) ? digits.getPrecision() : 0);
  }
}
