package org.pivotlab.explain.internal.geometry;

import java.util.function.IntToDoubleFunction;

/** A point or a direction. A model of two variables lies where {@code z} is zero. */
record Vector(double x, double y, double z) {
  static Vector of(IntToDoubleFunction coordinate, int dimension) {
    return new Vector(
        coordinate.applyAsDouble(0),
        coordinate.applyAsDouble(1),
        dimension > 2 ? coordinate.applyAsDouble(2) : 0);
  }

  static Vector unit(int axis) {
    return of(k -> k == axis ? 1 : 0, 3);
  }

  double get(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  Vector plus(double factor, Vector other) {
    return new Vector(x + factor * other.x, y + factor * other.y, z + factor * other.z);
  }

  Vector times(double factor) {
    return new Vector(factor * x, factor * y, factor * z);
  }

  double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  Vector cross(Vector other) {
    return new Vector(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  double length() {
    return Math.sqrt(dot(this));
  }
}
