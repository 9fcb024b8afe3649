package org.pivotlab.experiments.internal.report;

import com.google.common.collect.ImmutableList;
import java.util.List;

/**
 * A line plot, for {@link SvgPlot} or {@link LatexPlot} to draw.
 *
 * @param name the stem of its file
 */
public record Figure(String name, String caption, Axis x, Axis y, List<Series> series) {
  /**
   * Okabe and Ito's colours, which colour-blind readers can tell apart. Dashes take over when they
   * run out.
   */
  static final ImmutableList<Integer> COLOURS =
      ImmutableList.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x000000);

  /** A logarithmic axis has only positive values. */
  public record Axis(String label, boolean isLogarithmic) {}

  public record Point(double x, double y) {}

  /** Marked points and a curve, in one colour. */
  public record Series(String name, List<Point> marks, List<Point> curve) {}
}
