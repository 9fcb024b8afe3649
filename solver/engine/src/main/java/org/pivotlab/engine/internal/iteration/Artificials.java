package org.pivotlab.engine.internal.iteration;

import static com.google.common.base.Preconditions.checkState;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pivotlab.core.Phase;
import org.pivotlab.engine.internal.state.SimplexState;

/**
 * Widens an engine by artificial columns, and narrows it again. An artificial's column is a signed
 * copy of that of the variable it stands in for.
 */
public final class Artificials {
  private Artificials() {}

  public static void add(Engine engine) {
    SimplexState state = engine.state();
    checkState(!areIn(engine), "there are artificials already");
    int[] rows = IntStream.range(0, state.rows).filter(row -> engine.violation(row) != 0).toArray();
    if (rows.length == 0) {
      return;
    }
    int[] basic = state.basic.clone();
    int[] originals = new int[rows.length];
    int[] signs = new int[rows.length];
    for (int k = 0; k < rows.length; k++) {
      originals[k] = basic[rows[k]];
      signs[k] = engine.violation(rows[k]);
      basic[rows[k]] = state.variables + k;
    }
    engine.replaceState(engine.model.withArtificials(originals, signs), basic);
  }

  /**
   * Pivots each basic artificial out for its original, which is always a safe pivot, and then drops
   * them all.
   */
  public static void driveOut(Engine engine) {
    if (!areIn(engine)) {
      return;
    }
    SimplexState state = engine.state();
    state.context.counters.enter(Phase.CLEANUP);

    for (int row = 0; row < state.rows; row++) {
      if (state.basic[row] >= engine.model.ownVariables()) {
        engine.forced().pivotToNearest(state.model.originalOf(state.basic[row]), row, true);
      }
    }
    drop(engine);
  }

  /** Removes the artificials without a pivot; a basic one's original takes its place. */
  public static void drop(Engine engine) {
    if (areIn(engine)) {
      engine.replaceState(
          engine.model,
          Arrays.stream(engine.state().basic).map(engine.state().model::originalOf).toArray());
    }
  }

  private static boolean areIn(Engine engine) {
    return engine.variableCount() > engine.model.ownVariables();
  }
}
