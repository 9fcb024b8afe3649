package org.pivotlab.experiments.internal.report;

import com.google.common.collect.ImmutableList;
import java.util.List;

/**
 * A plot, for {@link SvgPlot} or {@link LatexPlot} to draw.
 *
 * @param name the stem of its file
 */
public record Figure(String name, String caption, Axis x, Axis y, List<Series> series) {
  /** Okabe and Ito's colours, and then Tol's, which colour-blind readers can tell apart. */
  private static final ImmutableList<Integer> COLOURS =
      ImmutableList.of(
          0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x000000, 0x56B4E9, 0x882255, 0x999933,
          0x888888, 0x332288, 0xAA4499);

  /** A logarithmic axis has only positive values. */
  public record Axis(String label, boolean isLogarithmic) {}

  public record Point(double x, double y) {}

  /**
   * Marked points and a curve.
   *
   * @param style the place of its configuration in the study, which so looks the same in every
   *     figure
   */
  public record Series(String name, int style, List<Point> marks, List<Point> curve) {
    int colour() {
      return colourOf(style);
    }
  }

  static int colourOf(int style) {
    return COLOURS.get(style % COLOURS.size());
  }

  /**
   * How many times as wide as usual to draw a series, so that it shows around each later one that
   * is the same.
   */
  double widthOf(int k) {
    Series own = series.get(k);
    return 1
        + 1.5
            * Math.min(
                4,
                series.stream()
                    .skip(k + 1L)
                    .filter(later -> later.curve.equals(own.curve) && later.marks.equals(own.marks))
                    .count());
  }
}
