package org.pivotlab.phase2.internal;

import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.internal.engine.SimplexState;
import org.pivotlab.core.internal.engine.StateView;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.ratiotests.Step;

/**
 * What the primal and the dual iteration share: their vectors, and the book-keeping around a rule's
 * choice.
 */
abstract class SideIteration extends StateView {
  final Engine engine;
  final SimplexState state;
  final PivotVectors pivot;
  final Step step = new Step();
  StallGuard guard = new StallGuard();

  /** Whether the engine, not the rule, chose the candidate under way. */
  boolean missed;

  /** Whether every candidate was rejected, so that the next one is taken even if it is unsafe. */
  boolean lastResort;

  private boolean rejected;
  private boolean newPhase;
  private long basisSeen = -1;

  SideIteration(Engine engine) {
    this.engine = engine;
    state = engine.state();
    pivot = new PivotVectors(state, this);
  }

  @Override
  public final SimplexState state() {
    return state;
  }

  final void beginPhase() {
    newPhase = true;
    guard = new StallGuard();
    rejected = false;
    lastResort = false;
    releaseSetAside();
  }

  /** Makes the candidates that were rejected since the last iteration eligible again. */
  abstract void releaseSetAside();

  /** Why the rule must be reset before it chooses, or null if it need not. */
  final @Nullable ResetReason resetReason() {
    ResetReason reason =
        basisSeen != state.basisVersion
            ? ResetReason.NEW_BASIS
            : newPhase ? ResetReason.NEW_PHASE : null;
    if (reason != null) {
      state.changedRows.addEverything();
      state.changedVariables.addEverything();
    }
    basisSeen = state.basisVersion;
    newPhase = false;
    return reason;
  }

  final void clearChanges() {
    state.changedRows.clear();
    state.changedVariables.clear();
  }

  final void noteRejection() {
    rejected = true;
    state.context.tally().note(Intervention.REJECTED_PIVOT);
  }

  /** With no candidate left, brings back the rejected ones once. Returns whether it did. */
  final boolean recallRejected() {
    if (!rejected || lastResort) {
      return false;
    }
    rejected = false;
    lastResort = true;
    releaseSetAside();
    return true;
  }

  /** Books an iteration that was made. Returns whether to perturb. */
  final boolean finishIteration(int entering, int leaving, boolean degenerate) {
    basisSeen = state.basisVersion;
    lastResort = false;
    if (missed) {
      state.context.tally().note(Intervention.MISSED_CANDIDATE);
    }
    engine.record(entering, leaving, degenerate && entering != leaving, missed, guard.usesBland());
    return guard.record(state, degenerate, engine.mayPerturb());
  }
}
