/** The interior-point method and the crossover. */
module org.pivotlab.interior {
  requires org.pivotlab.algebra;
  requires org.pivotlab.core;
  requires org.pivotlab.engine;

  exports org.pivotlab.interior.internal to
      org.pivotlab.solver;
}
