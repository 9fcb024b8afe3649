/** From a basis to a true verdict. */
module org.pivotlab.proof {
  requires org.pivotlab.algebra;
  requires org.pivotlab.core;
  requires org.pivotlab.engine;

  exports org.pivotlab.proof.internal to
      org.pivotlab.solver;
  exports org.pivotlab.proof.internal.ranging to
      org.pivotlab.solver;
  exports org.pivotlab.proof.internal.vertex to
      org.pivotlab.solver;
}
