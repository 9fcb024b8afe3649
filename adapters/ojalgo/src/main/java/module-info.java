/** Pivotlab as the linear solver of ojAlgo's models. */
module org.pivotlab.ojalgo {
  requires transitive ojalgo;
  requires transitive org.pivotlab.solver;

  exports org.pivotlab.ojalgo;
}
