/** The interface through which a method steers, and the standard phase-2 methods. */
module org.pivotlab.phase2 {
  requires transitive org.pivotlab.pricing;
  requires transitive org.pivotlab.ratiotests;
  requires static com.google.auto.service;

  exports org.pivotlab.phase2;

  uses org.pivotlab.phase2.Phase2MethodFactory;

  provides org.pivotlab.phase2.Phase2MethodFactory with
      org.pivotlab.phase2.internal.StandardMethods.Primal,
      org.pivotlab.phase2.internal.StandardMethods.Dual,
      org.pivotlab.phase2.internal.StandardMethods.CrissCrossFactory,
      org.pivotlab.phase2.internal.StandardMethods.SelfDualFactory;
}
