package org.pivotlab.examples;

import static java.util.stream.Collectors.joining;

import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Variable;
import org.pivotlab.solver.Conflict;
import org.pivotlab.solver.Parametric;
import org.pivotlab.solver.Ranging;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;

/**
 * The questions that follow an optimum: what a resource is worth, for how long, and why a wish
 * cannot be met.
 */
final class WhatIf {
  private WhatIf() {}

  static void print() {
    LinearProgramBuilder plan = LinearProgram.builder();
    Variable tables = plan.variable("tables").atLeast(0);
    Variable chairs = plan.variable("chairs").between(0, 40);
    Constraint wood = plan.constraint("wood").add(4, tables).add(2, chairs).atMost(120);
    plan.constraint("hours").add(2, tables).add(3, chairs).atMost(100);
    plan.maximize().add(30, tables).add(20, chairs);
    Solver solver = Solver.create();
    Solution today = solver.solve(plan.build());
    Main.print(
        "Profit %.0f from %.0f tables and %.0f chairs.%n",
        today.objective(), today.value(tables), today.value(chairs));

    Ranging ranging = Ranging.of(today);
    Main.print(
        "The plan holds while a table earns from %.2f to %.2f.%n",
        ranging.cost(tables).lower(), ranging.cost(tables).upper());
    Main.print(
        "More wood is worth %.2f a unit, up to %.0f units.%n",
        today.dual(wood), ranging.rightHandSide(wood).upper());

    for (Parametric.Segment piece :
        Parametric.ofRightHandSides(solver, today.model(), new double[] {1, 0}, -120, 120)
            .segments()) {
      Main.print(
          "  from %3.0f to %3.0f units of wood, each adds %.2f%n",
          120 + piece.from(), 120 + piece.to(), piece.slope());
    }

    plan.constraint("order").add(1, tables).add(1, chairs).atLeast(45);
    Solution withOrder = solver.solve(plan.build(), today.basis());
    Main.print(
        "An order for 45 pieces is %s, because of: %s%n",
        withOrder.status().label(),
        Conflict.find(solver, withOrder).members().stream()
            .map(Conflict.Member::name)
            .collect(joining(", ")));
  }
}
