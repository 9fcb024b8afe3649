package org.pivotlab.explain.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One solver's way through a model.
 *
 * @param frames one for each iteration, then the conclusion
 */
public record Walkthrough(String method, List<Frame> frames, String verdict) {
  /**
   * A dictionary and what is done with it.
   *
   * @param ratios empty if there is no ratio test
   * @param move the iteration in a few words; empty for the conclusion
   * @param point the columns' values
   */
  record Frame(
      String title,
      List<List<Cell>> dictionary,
      List<List<Cell>> ratios,
      String sentence,
      String move,
      List<Double> point) {}

  /** The methods' iterations side by side. */
  static List<List<String>> sideBySide(List<Walkthrough> walkthroughs) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(row("step", walkthroughs, Walkthrough::method));
    int steps = walkthroughs.stream().mapToInt(each -> each.frames.size() - 1).max().orElse(0);
    IntStream.range(0, steps)
        .forEach(
            k ->
                rows.add(
                    row(
                        Integer.toString(k + 1),
                        walkthroughs,
                        each -> k < each.frames.size() ? each.frames.get(k).move : "")));
    rows.add(row("result", walkthroughs, Walkthrough::verdict));
    return rows;
  }

  private static List<String> row(
      String label, List<Walkthrough> walkthroughs, Function<Walkthrough, String> cell) {
    return Stream.concat(Stream.of(label), walkthroughs.stream().map(cell)).toList();
  }
}
