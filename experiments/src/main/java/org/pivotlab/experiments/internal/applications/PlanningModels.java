package org.pivotlab.experiments.internal.applications;

import static org.pivotlab.experiments.internal.applications.Draft.each;
import static org.pivotlab.experiments.internal.applications.Draft.rounded;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.Variable;

/** Models that plan over time or space. */
public final class PlanningModels {
  private PlanningModels() {}

  /** The capacities of wind, sun, gas and batteries on a ring of four buses, hour by hour. */
  public static void energyStorage(Draft d) {
    int hours = 720 * d.size;
    List<Variable> lines = each(4 * hours, k -> d.variable(0, -40, 40));
    for (int bus = 0; bus < 4; bus++) {
      double shift = d.uniform(0, 1);
      double weather = d.uniform(15, 40);
      List<Variable> wind =
          limited(
              d,
              hours,
              12,
              0.1,
              t ->
                  Doubles.constrainToRange(
                      0.4 + 0.3 * StrictMath.sin(t / weather) + d.normal(0.1), 0, 1));
      List<Variable> sun =
          limited(
              d,
              hours,
              6,
              0,
              t -> Math.max(0, StrictMath.sin(t * Math.PI / 12)) * d.uniform(0.5, 1));
      List<Variable> gas = limited(d, hours, 5, 90, t -> 1);
      List<Variable> charge = limited(d, hours, 0.5, 0, t -> 1);
      List<Variable> release = limited(d, hours, 0.5, 0.1, t -> 1);
      List<Variable> level = limited(d, hours, 0.8, 0, t -> 1);
      for (int t = 0; t < hours; t++) {
        d.row()
            .add(1, wind.get(t))
            .add(1, sun.get(t))
            .add(1, gas.get(t))
            .add(-1, charge.get(t))
            .add(1, release.get(t))
            .add(-1, lines.get(4 * t + bus))
            .add(1, lines.get(4 * t + (bus + 3) % 4))
            .equalTo(100 + 30 * StrictMath.sin(t * Math.PI / 12 + shift) + d.normal(5));
        d.row()
            .add(1, level.get(t))
            .add(-0.999, level.get((t + hours - 1) % hours))
            .add(-0.95, charge.get(t))
            .add(1 / 0.95, release.get(t))
            .equalTo(0);
      }
    }
  }

  /** The use in each hour of a capacity that must be bought. */
  private static List<Variable> limited(
      Draft d, int hours, double capital, double running, IntToDoubleFunction available) {
    Variable capacity = d.nonNegative(capital * hours);
    return each(
        hours,
        t -> {
          Variable use = d.nonNegative(running);
          d.row().add(1, use).add(-rounded(available.applyAsDouble(t), 1e4), capacity).atMost(0);
          return use;
        });
  }

  /** Products that are made of products on shared machines, with stock, backlog and overtime. */
  public static void productionPlan(Draft d) {
    int products = 150 * d.size;
    int weeks = 52;
    List<List<Constraint>> balance =
        each(
            products,
            p ->
                each(
                    weeks,
                    t -> {
                      double usual = 20 + 15 * StrictMath.sin(t / 8.0);
                      return d.row()
                          .equalTo(Math.max(0, Math.rint(usual + d.normal(Math.sqrt(usual)))));
                    }));
    List<List<Constraint>> hours =
        each(
            10 * d.size,
            machine -> each(weeks, t -> d.row().add(-1, d.variable(30, 0, 200)).atMost(1300)));
    for (int p = 0; p < products; p++) {
      double[] cost = {
        rounded(d.uniform(5, 20), 100),
        rounded(d.uniform(0.1, 1), 100),
        rounded(d.uniform(20, 50), 100)
      };
      List<Variable> made = each(weeks, t -> d.nonNegative(cost[0]));
      for (int t = 0; t < weeks; t++) {
        Variable stock = d.nonNegative(cost[1]);
        Variable late = d.nonNegative(cost[2]);
        balance.get(p).get(t).add(1, made.get(t)).add(-1, stock).add(1, late);
        if (t + 1 < weeks) {
          balance.get(p).get(t + 1).add(1, stock).add(-1, late);
        }
      }
      for (int k = 0; k < 2; k++) {
        use(hours.get(d.whole(0, hours.size())), rounded(d.uniform(0.5, 1.5), 100), made);
        use(balance.get(d.whole(products / 2, products)), p < products / 2 ? -1 : 0, made);
      }
    }
  }

  private static void use(List<Constraint> rows, double amount, List<Variable> made) {
    IntStream.range(0, rows.size()).forEach(t -> rows.get(t).add(amount, made.get(t)));
  }

  /** Sites to open, and the clients that each serves. */
  public static void facilityLocation(Draft d) {
    List<double[]> clients = each(d.side(400), k -> d.random.doubles(2).toArray());
    List<Constraint> served = each(clients.size(), k -> d.row().equalTo(1));
    for (int site = 0; site < d.side(80); site++) {
      double[] at = d.random.doubles(2).toArray();
      Variable opened = d.variable(d.uniform(2, 4), 0, 1);
      for (int k = 0; k < clients.size(); k++) {
        Variable serves =
            d.nonNegative(StrictMath.hypot(at[0] - clients.get(k)[0], at[1] - clients.get(k)[1]));
        served.get(k).add(1, serves);
        d.row().add(1, serves).add(-1, opened).atMost(0);
      }
    }
  }

  /** A chain of masses and springs, steered over a long horizon with the least absolute error. */
  public static void predictiveControl(Draft d) {
    int masses = 6;
    List<List<Variable>> states =
        each(300 * d.size, t -> each(2 * masses, k -> d.variable(0, -10, 10)));
    for (int t = 0; t < states.size(); t++) {
      for (int k = 0; k < masses; k++) {
        Variable position = states.get(t).get(k);
        Constraint place = d.row().add(1, position).equalTo(d.normal(0.03));
        Constraint speed = d.row().add(1, states.get(t).get(masses + k)).equalTo(d.normal(0.03));
        if (t > 0) {
          List<Variable> before = states.get(t - 1);
          place.add(-1, before.get(k)).add(-0.1, before.get(masses + k));
          speed.add(-0.98, before.get(masses + k));
          for (int other = Math.max(0, k - 1); other <= Math.min(masses - 1, k + 1); other++) {
            place.add(other == k ? 0.02 : -0.01, before.get(other));
            speed.add(other == k ? 0.2 : -0.1, before.get(other));
          }
        }
        Variable error = d.nonNegative(1);
        for (int sign : new int[] {1, -1}) {
          d.row().add(1, error).add(sign, position).atLeast(0);
          if (k % 2 == 0) {
            speed.add(0.1 * sign, d.variable(0.1, 0, 1));
          }
        }
      }
    }
  }

  /**
   * Shifts with a break, for staff of several skills, to cover the demand in each quarter of an
   * hour.
   */
  public static void shiftCover(Draft d) {
    int slots = 7 * 96 * d.size;
    List<List<Constraint>> demand =
        each(
            3,
            skill ->
                each(
                    slots,
                    t ->
                        d.row()
                            .add(1, d.nonNegative(25))
                            .atLeast(
                                Math.rint(
                                    14
                                        + 10 * StrictMath.sin(t * Math.PI / 48)
                                        + d.uniform(0, 6)))));
    for (List<Constraint> skill : demand) {
      Constraint hours = d.row().atMost(19.0 * slots);
      for (int k = 0; k < 6 * slots; k++) {
        int length = 4 * d.whole(4, 10);
        int pause = d.whole(length / 3, 2 * length / 3);
        Variable staff = d.nonNegative(rounded(length * d.uniform(4, 5), 10));
        hours.add(length, staff);
        for (int t = 0; t < length; t++) {
          skill.get((k / 6 + t) % slots).add(t == pause || t == pause + 1 ? 0 : 1, staff);
        }
      }
    }
  }
}
