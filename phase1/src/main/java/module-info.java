/** DP1 and the other ways to a feasible basis. */
module org.pivotlab.phase1 {
  requires transitive org.pivotlab.phase2;
  requires static com.google.auto.service;

  exports org.pivotlab.phase1;

  uses org.pivotlab.phase1.Phase1MethodFactory;

  provides org.pivotlab.phase1.Phase1MethodFactory with
      org.pivotlab.phase1.internal.Asm.Factory,
      org.pivotlab.phase1.internal.Dp1.Factory,
      org.pivotlab.phase1.internal.DualBox.Factory,
      org.pivotlab.phase1.internal.DualDp1.Factory,
      org.pivotlab.phase1.internal.Sp1.Factory,
      org.pivotlab.phase1.internal.WeightedPhase1.BigM,
      org.pivotlab.phase1.internal.WeightedPhase1.Composite;
  provides org.pivotlab.phase1.CrashFactory with
      org.pivotlab.phase1.internal.StandardCrashes.Slack,
      org.pivotlab.phase1.internal.StandardCrashes.Triangular,
      org.pivotlab.phase1.internal.StandardCrashes.Bixby;
}
