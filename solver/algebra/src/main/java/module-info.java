/** Solving with a basis, in floating point and exactly. */
module org.pivotlab.algebra {
  requires org.pivotlab.core;
  requires ejml.ddense;
  requires ejml.dsparse;
  requires static jdk.management;

  exports org.pivotlab.algebra.internal to
      org.pivotlab.engine,
      org.pivotlab.interior,
      org.pivotlab.proof;
  exports org.pivotlab.algebra.internal.dense to
      org.pivotlab.engine,
      org.pivotlab.interior;
  exports org.pivotlab.algebra.internal.cholesky to
      org.pivotlab.interior;
  exports org.pivotlab.algebra.internal.precise to
      org.pivotlab.engine,
      org.pivotlab.proof;
  exports org.pivotlab.algebra.internal.exact to
      org.pivotlab.proof,
      org.pivotlab.solver;
}
