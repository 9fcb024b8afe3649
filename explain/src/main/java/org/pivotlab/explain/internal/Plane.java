package org.pivotlab.explain.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.text.Decimals;
import org.pivotlab.core.internal.text.Escapes;

/** Draws a model of two variables: its constraints, its feasible region and a method's path. */
final class Plane {
  private static final int SIZE = 400;
  private static final int MARGIN = 44;

  private record Point(double x, double y) {}

  /** The points with {@code ax + by <= c}. */
  private record HalfPlane(String name, double a, double b, double c) {
    double excess(Point p) {
      return a * p.x + b * p.y - c;
    }

    boolean holds(Point p) {
      return excess(p) <= 1e-9 * (Math.abs(a * p.x) + Math.abs(b * p.y) + Math.abs(c));
    }
  }

  private final LinearProgram model;
  private final List<HalfPlane> range = new ArrayList<>();
  private final Point low;
  private final Point high;

  /** The view takes in the origin, every path and every corner of the region. */
  Plane(LinearProgram model, List<Walkthrough> walkthroughs) {
    this.model = model;
    for (int i = 0; i < model.rowCount(); i++) {
      addHalves(
          model.rowNames().get(i),
          model.coefficient(i, 0),
          model.coefficient(i, 1),
          model.rowLower(i),
          model.rowUpper(i));
    }
    for (int j = 0; j < 2; j++) {
      addHalves("", 1 - j, j, model.columnLower(j), model.columnUpper(j));
    }
    List<Point> crossings =
        range.stream()
            .flatMap(g -> range.stream().map(h -> crossing(g, h)))
            .filter(p -> Double.isFinite(p.x) && Double.isFinite(p.y))
            .toList();
    List<Point> corners =
        crossings.stream().filter(p -> range.stream().allMatch(half -> half.holds(p))).toList();
    List<Point> shown = new ArrayList<>(corners.size() < 2 ? crossings : corners);
    shown.add(new Point(0, 0));
    walkthroughs.forEach(walkthrough -> shown.addAll(path(walkthrough)));
    DoubleSummaryStatistics x = shown.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics y = shown.stream().mapToDouble(Point::y).summaryStatistics();
    low = new Point(x.getMin() - 0.1 * span(x), y.getMin() - 0.1 * span(y));
    high = new Point(x.getMax() + 0.25 * span(x), y.getMax() + 0.25 * span(y));
  }

  private static double span(DoubleSummaryStatistics range) {
    return range.getMax() > range.getMin() ? range.getMax() - range.getMin() : 1;
  }

  private void addHalves(String name, double a, double b, double lower, double upper) {
    if (upper < POSITIVE_INFINITY) {
      range.add(new HalfPlane(name, a, b, upper));
    }
    if (lower > NEGATIVE_INFINITY) {
      range.add(new HalfPlane(lower == upper ? "" : name, -a, -b, -lower));
    }
  }

  private static Point crossing(HalfPlane g, HalfPlane h) {
    double determinant = g.a * h.b - g.b * h.a;
    return new Point((g.c * h.b - g.b * h.c) / determinant, (g.a * h.c - g.c * h.a) / determinant);
  }

  private static List<Point> path(Walkthrough walkthrough) {
    return walkthrough.frames().stream()
        .map(frame -> new Point(frame.point().get(0), frame.point().get(1)))
        .toList();
  }

  String svg(Walkthrough walkthrough) {
    StringBuilder svg =
        new StringBuilder(
            "<svg viewBox=\"0 0 "
                + (SIZE + 2 * MARGIN)
                + " "
                + (SIZE + MARGIN + 10)
                + "\" role=\"img\" aria-label=\"The feasible region and the path\">\n");
    List<Point> view = List.of(low, new Point(high.x, low.y), high, new Point(low.x, high.y));
    drawAxes(svg);
    List<Point> region = view;
    for (HalfPlane half : range) {
      region = clip(region, half);
    }
    svg.append(shape("polygon class=\"region\"", region));
    for (HalfPlane half : range) {
      List<Point> ends =
          clip(view, half).stream()
              .filter(
                  p ->
                      Math.abs(half.excess(p))
                          <= 1e-9
                              * (Math.abs(half.a) * (high.x - low.x)
                                  + Math.abs(half.b) * (high.y - low.y)))
              .sorted(Comparator.comparingDouble(Point::y))
              .toList();
      if (ends.size() != 2) {
        continue;
      }
      svg.append(shape("polyline class=\"constraint\"", ends));
      svg.append(
          text(
              "name",
              0.12 * left(ends.get(0)) + 0.88 * left(ends.get(1)),
              0.12 * top(ends.get(0)) + 0.88 * top(ends.get(1)),
              half.name));
    }
    List<Point> path = path(walkthrough);
    for (int k = 0; k < path.size(); k++) {
      svg.append("<g class=\"leg\">")
          .append(shape("polyline", path.subList(Math.max(0, k - 1), k + 1)))
          .append(
              String.format(
                  Locale.ROOT,
                  "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"5\"/></g>\n",
                  left(path.get(k)),
                  top(path.get(k))));
    }
    return svg.append("</svg>\n").toString();
  }

  private void drawAxes(StringBuilder svg) {
    for (double x : ticks(low.x, high.x)) {
      svg.append(
              shape("polyline class=\"grid\"", List.of(new Point(x, low.y), new Point(x, high.y))))
          .append(text("tick", left(new Point(x, 0)), top(low) + 16, Decimals.text(x)));
    }
    for (double y : ticks(low.y, high.y)) {
      svg.append(
              shape("polyline class=\"grid\"", List.of(new Point(low.x, y), new Point(high.x, y))))
          .append(text("tick", left(low) - 16, top(new Point(0, y)) + 4, Decimals.text(y)));
    }
    svg.append(text("axis", MARGIN + SIZE / 2.0, top(low) + 36, model.columnNames().get(0)));
    svg.append("<g transform=\"rotate(-90)\">")
        .append(text("axis", -10 - SIZE / 2.0, 12, model.columnNames().get(1)))
        .append("</g>\n");
  }

  private static double[] ticks(double from, double to) {
    int exponent = (int) Math.floor(Math.log10((to - from) / 4));
    double leading = (to - from) / 4 / Math.pow(10, exponent);
    BigDecimal step = BigDecimal.valueOf(leading >= 5 ? 5 : leading >= 2 ? 2 : 1, -exponent);
    return LongStream.rangeClosed(
            (long) Math.ceil(from / step.doubleValue()), (long) Math.floor(to / step.doubleValue()))
        .mapToDouble(k -> step.multiply(BigDecimal.valueOf(k)).doubleValue())
        .toArray();
  }

  /** Sutherland and Hodgman's clipping of a convex polygon. */
  private static List<Point> clip(List<Point> polygon, HalfPlane half) {
    List<Point> kept = new ArrayList<>();
    for (int k = 0; k < polygon.size(); k++) {
      Point p = polygon.get(k);
      Point q = polygon.get((k + 1) % polygon.size());
      if (half.holds(p)) {
        kept.add(p);
      }
      if (half.holds(p) != half.holds(q)) {
        double t = half.excess(p) / (half.excess(p) - half.excess(q));
        kept.add(new Point(p.x + t * (q.x - p.x), p.y + t * (q.y - p.y)));
      }
    }
    return kept;
  }

  private double left(Point p) {
    return MARGIN + SIZE * (p.x - low.x) / (high.x - low.x);
  }

  private double top(Point p) {
    return 10 + SIZE * (high.y - p.y) / (high.y - low.y);
  }

  private String shape(String tag, List<Point> points) {
    return points.stream()
        .map(p -> String.format(Locale.ROOT, "%.1f,%.1f", left(p), top(p)))
        .collect(joining(" ", "<" + tag + " points=\"", "\"/>\n"));
  }

  private static String text(String kind, double x, double y, String text) {
    return String.format(
        Locale.ROOT,
        "<text class=\"%s\" x=\"%.1f\" y=\"%.1f\">%s</text>\n",
        kind,
        x,
        y,
        Escapes.html(text));
  }
}
