/** The solver, with warm starts and analysis. */
module org.pivotlab.solver {
  requires transitive org.pivotlab.phase1;
  requires org.pivotlab.algebra;
  requires org.pivotlab.engine;
  requires org.pivotlab.proof;

  exports org.pivotlab.solver;

  uses org.pivotlab.engine.internal.context.InteriorMethod;
  uses org.pivotlab.engine.internal.context.NetworkMethod;
}
