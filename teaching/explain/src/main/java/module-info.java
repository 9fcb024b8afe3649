/** Solves shown and checked in exact fractions. */
module org.pivotlab.explain {
  requires transitive org.pivotlab.solver;
  requires transitive org.apache.commons.numbers.fraction;

  exports org.pivotlab.explain;
  exports org.pivotlab.explain.internal.exercise to
      org.pivotlab.cli;
}
