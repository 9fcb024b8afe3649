package org.pivotlab.core.internal.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.List;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;

/** A basis as one array: the columns' statuses, then the rows'. */
public final class Statuses {
  private Statuses() {}

  /** The nonbasic status that the bounds allow, on the preferred side where both do. */
  public static BasisStatus nonbasic(boolean preferUpper, double lower, double upper) {
    if (upper < POSITIVE_INFINITY && lower < upper && (preferUpper || lower == NEGATIVE_INFINITY)) {
      return BasisStatus.AT_UPPER;
    }
    return lower > NEGATIVE_INFINITY ? BasisStatus.AT_LOWER : BasisStatus.FREE;
  }

  /** The value of a variable with the status that {@link #nonbasic} gives it. */
  public static double restingValue(boolean preferUpper, double lower, double upper) {
    if (upper < POSITIVE_INFINITY && (preferUpper || lower == NEGATIVE_INFINITY)) {
      return upper;
    }
    return lower > NEGATIVE_INFINITY ? lower : 0;
  }

  public static BasisStatus[] of(Basis basis) {
    BasisStatus[] all =
        basis.columns().toArray(new BasisStatus[basis.columns().size() + basis.rows().size()]);
    for (int i = 0; i < basis.rows().size(); i++) {
      all[basis.columns().size() + i] = basis.rows().get(i);
    }
    return all;
  }

  public static Basis toBasis(LinearProgram model, BasisStatus[] statuses) {
    List<BasisStatus> all = Arrays.asList(statuses);
    return Basis.of(
        model, all.subList(0, model.columnCount()), all.subList(model.columnCount(), all.size()));
  }
}
