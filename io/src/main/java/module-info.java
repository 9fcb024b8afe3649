/** MPS, LP and basis files. */
module org.pivotlab.io {
  requires transitive org.pivotlab.core;
  requires ch.randelshofer.fastdoubleparser;
  requires org.apache.commons.compress;
  requires org.apache.commons.io;
  requires org.tukaani.xz;

  exports org.pivotlab.io;
  exports org.pivotlab.io.internal.file to
      org.pivotlab.experiments;
}
