package org.pivotlab.explain.internal.steps;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.explain.internal.document.Inline;

/**
 * One method's way through a model.
 *
 * @param introduction what the method does before its first step; may be empty
 * @param frames one for each iteration, then the conclusion
 */
public record Walkthrough(
    Caption caption, String introduction, List<Frame> frames, String verdict) {
  static final int MOST_ROWS_OR_COLUMNS = 20;
  static final int MOST_ITERATIONS = 300;

  public static void requireSmall(LinearProgram model) {
    checkArgument(
        model.rowCount() <= MOST_ROWS_OR_COLUMNS && model.columnCount() <= MOST_ROWS_OR_COLUMNS,
        "the model is too large to show: it has %s rows and %s columns, and the limit is %s of each",
        model.rowCount(),
        model.columnCount(),
        MOST_ROWS_OR_COLUMNS);
  }

  static void requireShort(int iterations) {
    checkArgument(
        iterations < MOST_ITERATIONS,
        "the solve is too long to show: it takes more than the limit of %s iterations",
        MOST_ITERATIONS);
  }

  /** Without those that drive out artificials. */
  public long pivots() {
    return frames.stream().filter(Frame::isPivot).count();
  }

  long drivenOut() {
    return frames.stream().filter(Frame::drivesOut).count();
  }

  /** Such as "3 pivots", with any that drive out artificials apart. */
  public String count() {
    return Inline.count(pivots(), "pivot")
        + (drivenOut() == 0
            ? ""
            : ", and "
                + drivenOut()
                + (drivenOut() == 1
                    ? " more to drive out an artificial"
                    : " more to drive out artificials"));
  }

  public Frame last() {
    return frames.get(frames.size() - 1);
  }
}
