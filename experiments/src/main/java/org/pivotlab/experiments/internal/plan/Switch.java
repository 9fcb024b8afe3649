package org.pivotlab.experiments.internal.plan;

import org.pivotlab.solver.SolverBuilder;

/** A setting that holds for every run of a study. Its label is its flag on the command line. */
public enum Switch {
  TEXTBOOK,
  NO_PRESOLVE,
  NO_SCALING,
  NO_CRASH,
  NO_PERTURBATION,
  SPLIT_EQUALITIES,
  PHASE1_ONLY,
  STOP_ON_CYCLE,
  NO_SHUFFLE;

  public SolverBuilder apply(SolverBuilder builder) {
    return switch (this) {
      case TEXTBOOK -> builder.textbook();
      case NO_PRESOLVE -> builder.presolve(false);
      case NO_SCALING -> builder.scaling(false);
      case NO_CRASH -> builder.crash(false);
      case NO_PERTURBATION -> builder.perturbation(false);
      case PHASE1_ONLY -> builder.phase1Only(true);
      case STOP_ON_CYCLE -> builder.stopOnCycle(true);
      case SPLIT_EQUALITIES, NO_SHUFFLE -> builder; // It changes the model, not the solver.
    };
  }
}
