/** The vocabulary: models, bases, certificates, the views of strategies, and the registry. */
module org.pivotlab.core {
  requires transitive com.google.common;
  requires transitive ejml.core;
  requires transitive org.jspecify;
  requires ejml.dsparse;
  requires static java.compiler;

  exports org.pivotlab.core;
  exports org.pivotlab.core.simplex;
  exports org.pivotlab.core.strategy;
  exports org.pivotlab.core.internal to
      org.pivotlab.experiments,
      org.pivotlab.cli;
  exports org.pivotlab.core.internal.check to
      org.pivotlab.presolve,
      org.pivotlab.engine,
      org.pivotlab.proof,
      org.pivotlab.solver;
  exports org.pivotlab.core.internal.model to
      org.pivotlab.algebra,
      org.pivotlab.presolve,
      org.pivotlab.io,
      org.pivotlab.engine,
      org.pivotlab.interior,
      org.pivotlab.network,
      org.pivotlab.proof,
      org.pivotlab.phase1,
      org.pivotlab.solver;
  exports org.pivotlab.core.internal.solve to
      org.pivotlab.algebra,
      org.pivotlab.presolve,
      org.pivotlab.engine,
      org.pivotlab.interior,
      org.pivotlab.network,
      org.pivotlab.proof,
      org.pivotlab.phase1,
      org.pivotlab.solver;
  exports org.pivotlab.core.internal.text to
      org.pivotlab.presolve,
      org.pivotlab.algebra,
      org.pivotlab.io,
      org.pivotlab.proof,
      org.pivotlab.solver,
      org.pivotlab.explain,
      org.pivotlab.experiments,
      org.pivotlab.cli;

  uses org.pivotlab.core.internal.solve.Presolver.Factory;
}
