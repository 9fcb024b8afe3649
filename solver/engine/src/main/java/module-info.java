/** The running simplex. */
module org.pivotlab.engine {
  requires org.pivotlab.algebra;
  requires org.pivotlab.phase2;

  exports org.pivotlab.engine.internal to
      org.pivotlab.proof,
      org.pivotlab.solver;
  exports org.pivotlab.engine.internal.incremental to
      org.pivotlab.solver;
  exports org.pivotlab.engine.internal.context to
      org.pivotlab.interior,
      org.pivotlab.network,
      org.pivotlab.proof,
      org.pivotlab.solver;
}
