package org.pivotlab.explain.internal.document;

import java.util.List;

/** Shapes in a square, with the origin at its top left. */
public record Drawing(String description, List<Shape> shapes) {
  public static final int SIZE = 460;

  /** What a shape stands for, which decides how it looks. */
  public enum Role {
    GRID,
    AXIS,
    REGION,
    FACE,
    PLANE,
    HIDDEN_EDGE,
    CONSTRAINT,
    EDGE,
    OBJECTIVE,
    PATH,
    VISITED,
    CURRENT,
    TICK,
    LABEL,
    OBJECTIVE_LABEL
  }

  public record Point(double x, double y) {}

  /** A line or an area through its points, or a dot or a text at its one point. */
  public record Shape(Role role, List<Point> points, String text) {
    boolean isArea() {
      return role == Role.REGION || role == Role.FACE || role == Role.PLANE;
    }

    boolean isDot() {
      return role == Role.VISITED || role == Role.CURRENT;
    }
  }

  static String coordinate(double value) {
    long tenths = Math.round(10 * value);
    return (tenths < 0 ? "-" : "") + Math.abs(tenths) / 10 + "." + Math.abs(tenths) % 10;
  }
}
