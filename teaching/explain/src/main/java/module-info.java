/** Solves shown in exact fractions. */
module org.pivotlab.explain {
  requires transitive org.pivotlab.solver;
  requires org.apache.commons.numbers.fraction;

  exports org.pivotlab.explain;
}
