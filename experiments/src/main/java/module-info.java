/** Generators, studies and reports. */
module org.pivotlab.experiments {
  requires transitive org.pivotlab.solver;
  requires transitive org.pivotlab.io;
  requires com.google.gson;
  requires hipparchus.core;
  requires hipparchus.stat;
  requires java.desktop;
  requires org.apache.commons.csv;
  requires org.apache.xmlgraphics.batik.svggen;
  requires org.jfree.jfreechart;

  exports org.pivotlab.experiments;
  exports org.pivotlab.experiments.internal.plan to
      org.pivotlab.cli;
  exports org.pivotlab.experiments.internal.run to
      org.pivotlab.cli;

  opens org.pivotlab.experiments to
      com.google.gson;
  opens org.pivotlab.experiments.internal.plan to
      com.google.gson;
  opens org.pivotlab.experiments.internal.results to
      com.google.gson;
  opens org.pivotlab.experiments.internal.run to
      com.google.gson;
}
