/** Shrinks a model and maps the answer back. The solver finds it as a service. */
module org.pivotlab.presolve {
  requires org.pivotlab.core;
  requires static com.google.auto.service;

  provides org.pivotlab.core.internal.solve.Presolver.Factory with
      org.pivotlab.presolve.internal.StandardPresolver.Provider;
}
