package org.pivotlab.explain.internal.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * The points {@code p} with {@code normal . p <= limit}.
 *
 * @param name empty for one that gets no label
 */
record HalfSpace(String name, Vector normal, double limit) {
  /** A distance that is rounding, in a view whose sides have length one. */
  private static final double ROUNDING = 1e-9;

  double excess(Vector point) {
    return normal.dot(point) - limit;
  }

  /** These three are for a normal of length one. */
  boolean holds(Vector point) {
    return excess(point) <= ROUNDING;
  }

  boolean isTight(Vector point) {
    return Math.abs(excess(point)) <= 10 * ROUNDING;
  }

  /** Sutherland and Hodgman's clipping of a convex polygon. */
  List<Vector> clip(List<Vector> polygon) {
    List<Vector> kept = new ArrayList<>();
    for (int k = 0; k < polygon.size(); k++) {
      Vector p = polygon.get(k);
      Vector q = polygon.get((k + 1) % polygon.size());
      if (holds(p)) {
        kept.add(p);
      }
      if (holds(p) != holds(q)) {
        kept.add(p.plus(excess(p) / (excess(p) - excess(q)), q.plus(-1, p)));
      }
    }
    return kept;
  }

  static List<Vector> clip(List<Vector> polygon, List<HalfSpace> halves) {
    List<Vector> left = polygon;
    for (HalfSpace half : halves) {
      left = half.clip(left);
    }
    return left;
  }

  /** A square in the boundary plane that covers the view. */
  List<Vector> square() {
    Vector across = normal.cross(Vector.unit(Math.abs(normal.x()) < 0.6 ? 0 : 1));
    Vector along = normal.cross(across);
    Vector centre = normal.times(limit);
    return List.of(
        centre.plus(9, across),
        centre.plus(9, along),
        centre.plus(-9, across),
        centre.plus(-9, along));
  }
}
