/** Solving with a basis, in floating point and exactly. */
module org.pivotlab.algebra {
  requires org.pivotlab.core;
  requires ejml.ddense;
  requires ejml.dsparse;

  exports org.pivotlab.algebra.internal to
      org.pivotlab.engine;
  exports org.pivotlab.algebra.internal.cholesky to
      org.pivotlab.engine;
  exports org.pivotlab.algebra.internal.exact to
      org.pivotlab.engine,
      org.pivotlab.solver;
}
