/** The solver, with warm starts and analysis. */
module org.pivotlab.solver {
  requires transitive org.pivotlab.phase1;
  requires org.pivotlab.algebra;
  requires org.pivotlab.engine;

  exports org.pivotlab.solver;
  exports org.pivotlab.solver.internal to
      org.pivotlab.explain,
      org.pivotlab.experiments,
      org.pivotlab.cli;
}
