package org.pivotlab.phase2.internal;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.random.RandomGenerator;
import org.pivotlab.core.simplex.WorkVector;
import org.pivotlab.phase2.Simplex;

/**
 * A change of the costs and bounds, in proportion to a parameter {@code mu}, under which a basis is
 * optimal once {@code mu} is large: the basic variables' bounds widen, and the nonbasic ones' costs
 * hold them where they are.
 */
final class Homotopy {
  private final Simplex simplex;

  // Per unit of mu, by variable.
  private final double[] widening;
  private final double[] cost;
  private final double[] offset;

  // Per unit of mu, by row.
  private final WorkVector values;
  private final WorkVector duals;
  private final WorkVector column;

  /** Random amounts make ties unlikely. */
  Homotopy(Simplex simplex, RandomGenerator random) {
    this.simplex = simplex;
    widening = new double[simplex.variableCount()];
    cost = new double[widening.length];
    offset = new double[widening.length];
    for (int j = 0; j < widening.length; j++) {
      if (simplex.rowOf(j) != NONE) {
        widening[j] = 1 + random.nextDouble();
      } else {
        boolean isFree = Double.isInfinite(simplex.lower(j)) && Double.isInfinite(simplex.upper(j));
        boolean falls = isFree ? simplex.reducedCost(j) > 0 : simplex.value(j) > simplex.lower(j);
        cost[j] = (falls ? -1 : 1) * (1 + random.nextDouble());
      }
    }
    values = simplex.newVector();
    duals = simplex.newVector();
    column = simplex.newVector();
  }

  /** Notes that a variable has come to rest on its widened upper (1) or lower (-1) bound. */
  void rest(int variable, int side) {
    offset[variable] = side * widening[variable];
  }

  /** Solves for the rates at the current basis. */
  void update() {
    values.clear();
    duals.clear();
    for (int j = 0; j < cost.length; j++) {
      if (simplex.rowOf(j) != NONE) {
        duals.add(simplex.rowOf(j), cost[j]);
      } else if (offset[j] != 0) {
        simplex.loadColumn(j, column);
        for (int k = 0; k < column.count(); k++) {
          values.add(column.index(k), -offset[j] * column.get(column.index(k)));
        }
      }
    }
    simplex.solve(values);
    simplex.solveTransposed(duals);
  }

  /** How fast a variable's room towards its bound on a side grows with {@code mu}. */
  double roomRate(int variable, int side) {
    int row = simplex.rowOf(variable);
    return widening[variable] - side * (row == NONE ? offset[variable] : values.get(row));
  }

  /** How fast a nonbasic variable's reduced cost grows with {@code mu}. */
  double reducedCostRate(int variable) {
    return cost[variable] - simplex.dot(variable, duals);
  }
}
