/** MPS, LP and basis files. */
module org.pivotlab.io {
  requires transitive org.pivotlab.core;
  requires org.apache.commons.compress;

  exports org.pivotlab.io;
  exports org.pivotlab.io.internal to
      org.pivotlab.experiments,
      org.pivotlab.cli;
}
