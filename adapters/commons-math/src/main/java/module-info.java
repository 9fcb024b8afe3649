/** Pivotlab in place of Commons Math's SimplexSolver. */
module org.pivotlab.commonsmath {
  requires transitive commons.math3;
  requires transitive org.pivotlab.solver;

  exports org.pivotlab.commonsmath;
}
