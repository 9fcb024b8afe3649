/** The network simplex. The solver finds it as a service. */
module org.pivotlab.network {
  requires org.pivotlab.engine;
  requires org.pivotlab.pricing;
  requires ejml.dsparse;
  requires static com.google.auto.service;

  provides org.pivotlab.engine.internal.context.NetworkMethod with
      org.pivotlab.network.internal.NetworkStart;
}
