package org.pivotlab.examples;

import static java.lang.Double.POSITIVE_INFINITY;
import static java.util.Objects.requireNonNull;
import static org.pivotlab.core.Expression.sum;

import com.google.common.collect.Table;
import java.util.List;
import org.pivotlab.core.Expression;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Variable;
import org.pivotlab.solver.Goal;
import org.pivotlab.solver.RankedSolution;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;

/**
 * A production plan over some weeks, written as its mathematics, and solved for its cost and then
 * for its stock.
 */
final class ProductionPlan {
  private record Product(String name, double hours, double cost, List<Integer> demand) {
    @Override
    public String toString() {
      return name;
    }
  }

  private ProductionPlan() {}

  static void print() {
    List<Product> products =
        List.of(
            new Product("table", 4, 60, List.of(10, 20, 45, 15)),
            new Product("chair", 2, 25, List.of(30, 40, 60, 30)));
    List<Integer> weeks = List.of(0, 1, 2, 3);

    var lp = LinearProgram.builder();
    var make = lp.variables("make", products, weeks, 0, POSITIVE_INFINITY);
    var stock = lp.variables("stock", products, weeks, 0, POSITIVE_INFINITY);
    var overtime = lp.variables("overtime", weeks, 0, 40);
    for (int t : weeks) {
      for (Product p : products) {
        Expression before = t == 0 ? Expression.constant(0) : at(stock, p, t - 1);
        lp.constraint("balance(" + p + "," + t + ")")
            .add(before.plus(at(make, p, t)).minus(at(stock, p, t)))
            .equalTo(p.demand().get(t));
      }
      lp.constraint("hours(" + t + ")")
          .add(sum(products, p -> at(make, p, t).times(p.hours())))
          .atMost(requireNonNull(overtime.get(t)).plus(170));
    }
    Expression cost =
        sum(products, p -> sum(make.row(p).values()).times(p.cost()))
            .plus(sum(overtime.values()).times(30));
    Expression held = sum(stock.values());

    Solution plan =
        RankedSolution.of(
                Solver.create(), lp.build(), List.of(Goal.minimize(cost), Goal.minimize(held)))
            .solution();
    Main.print(
        "The plan costs %.0f, and holds %.1f in stock.%n", plan.value(cost), plan.value(held));
    make.values().forEach(amount -> Main.print("%-16s %5.1f%n", amount, plan.value(amount)));
  }

  private static Variable at(
      Table<Product, Integer, Variable> variables, Product product, int week) {
    return requireNonNull(variables.get(product, week));
  }
}
