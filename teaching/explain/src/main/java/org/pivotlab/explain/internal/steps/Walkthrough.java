package org.pivotlab.explain.internal.steps;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.explain.internal.document.Block;
import org.pivotlab.explain.internal.document.Cell;

/**
 * One method's way through a model.
 *
 * @param introduction what the method does before its first step; may be empty
 * @param frames one for each iteration, then the conclusion
 */
public record Walkthrough(String method, String introduction, List<Frame> frames, String verdict) {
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

  /** The methods' iterations side by side. */
  static Block sideBySide(List<Walkthrough> walkthroughs) {
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(row("step", walkthroughs, Walkthrough::method));
    int steps = walkthroughs.stream().mapToInt(each -> each.frames.size() - 1).max().orElse(0);
    IntStream.range(0, steps)
        .forEach(
            k ->
                rows.add(
                    row(
                        Integer.toString(k + 1),
                        walkthroughs,
                        each -> k < each.frames.size() ? each.frames.get(k).move() : "")));
    rows.add(row("result", walkthroughs, Walkthrough::verdict));
    return new Block.Table(Block.Kind.PLAIN, rows);
  }

  private static List<Cell> row(
      String label, List<Walkthrough> walkthroughs, Function<Walkthrough, String> cell) {
    return Stream.concat(Stream.of(label), walkthroughs.stream().map(cell)).map(Cell::of).toList();
  }
}
