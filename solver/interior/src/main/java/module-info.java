/** The interior-point method and the crossover. */
module org.pivotlab.interior {
  requires org.pivotlab.algebra;
  requires org.pivotlab.core;
  requires org.pivotlab.engine;
  requires static com.google.auto.service;

  provides org.pivotlab.engine.internal.context.InteriorMethod with
      org.pivotlab.interior.internal.InteriorStart.Provider;
}
