/** The running simplex. */
module org.pivotlab.engine {
  requires org.pivotlab.algebra;
  requires org.pivotlab.phase2;

  exports org.pivotlab.engine.internal to
      org.pivotlab.phase1,
      org.pivotlab.solver,
      org.pivotlab.explain;
}
