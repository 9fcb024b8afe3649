package org.pivotlab.explain.internal.geometry;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.util.Comparator.comparingDouble;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.text.Decimals;
import org.pivotlab.explain.internal.dictionary.ExactDictionary;
import org.pivotlab.explain.internal.dictionary.Symbols;
import org.pivotlab.explain.internal.document.Drawing;
import org.pivotlab.explain.internal.document.Inline;

/**
 * A model's constraints and feasible region, in a box that takes in the origin, the corners and
 * some paths. Inside, all coordinates are shares of that box. An edge that only the box makes is
 * not drawn, so an unbounded region stays open.
 */
public final class Scene {
  /** How far a solid is turned about its third axis, and tilted towards the viewer, in radians. */
  public record View(double turn, double tilt) {}

  public static final View FIRST_VIEW = new View(0.5, 0.4);

  private static final int MARGIN = 46;

  private final LinearProgram model;
  private final Symbols symbols;
  private final int dimension;
  private final Vector low;
  private final Vector span;
  private final List<HalfSpace> halves;

  /** So many of the half-spaces, at the end, are bounds of variables. */
  private final int bounds;

  private final List<HalfSpace> box = new ArrayList<>();

  public static Optional<Scene> of(LinearProgram model, List<ExactDictionary> visited) {
    return model.columnCount() == 2 || model.columnCount() == 3
        ? Optional.of(new Scene(model, visited))
        : Optional.empty();
  }

  private Scene(LinearProgram model, List<ExactDictionary> visited) {
    this.model = model;
    symbols = new Symbols(model);
    dimension = model.columnCount();
    List<HalfSpace> given = new ArrayList<>();
    for (int i : IntStream.range(0, model.rowCount()).toArray()) {
      addHalves(
          given,
          symbols.variable(dimension + i),
          Vector.of(j -> model.coefficient(i, j), dimension),
          model.rowLower(i),
          model.rowUpper(i));
    }
    int ofRows = given.size();
    IntStream.range(0, dimension)
        .forEach(
            j -> addHalves(given, "", Vector.unit(j), model.columnLower(j), model.columnUpper(j)));
    bounds = given.size() - ofRows;
    List<Vector> shown = landmarks(given);
    shown.add(new Vector(0, 0, 0));
    visited.forEach(d -> shown.add(pointOf(d)));
    Vector least =
        Vector.of(k -> shown.stream().mapToDouble(point -> point.get(k)).min().orElseThrow(), 3);
    Vector reach =
        Vector.of(
            k ->
                shown.stream()
                    .mapToDouble(point -> point.get(k) - least.get(k))
                    .filter(length -> length > 0)
                    .max()
                    .orElse(1),
            3);
    low = least.plus(-0.08, reach);
    span = reach.times(1.33);
    halves = given.stream().map(this::inBox).toList();
    IntStream.range(0, dimension).forEach(k -> addHalves(box, "", Vector.unit(k), 0, 1));
  }

  private static void addHalves(
      List<HalfSpace> into, String name, Vector normal, double lower, double upper) {
    if (upper < POSITIVE_INFINITY) {
      into.add(new HalfSpace(name, normal, upper));
    }
    if (lower > NEGATIVE_INFINITY) {
      into.add(new HalfSpace(lower == upper ? "" : name, normal.times(-1), -lower));
    }
  }

  /** The region's corners or, if it has too few to see it by, all points where boundaries meet. */
  private List<Vector> landmarks(List<HalfSpace> given) {
    List<Vector> crossings = new ArrayList<>();
    for (int a = 0; a < given.size(); a++) {
      for (int b = 0; b < a; b++) {
        for (HalfSpace c :
            dimension == 2 ? List.of(new HalfSpace("", Vector.unit(2), 0)) : given.subList(0, b)) {
          Vector first = given.get(a).normal();
          Vector second = given.get(b).normal();
          double volume = first.dot(second.cross(c.normal()));
          if (Math.abs(volume) > 1e-9 * first.length() * second.length() * c.normal().length()) {
            crossings.add(
                second
                    .cross(c.normal())
                    .times(given.get(a).limit())
                    .plus(given.get(b).limit(), c.normal().cross(first))
                    .plus(c.limit(), first.cross(second))
                    .times(1 / volume));
          }
        }
      }
    }
    List<Vector> corners =
        crossings.stream()
            .filter(
                point ->
                    given.stream()
                        .allMatch(
                            half ->
                                half.excess(point)
                                    <= 1e-9
                                        * (half.normal().length() * point.length()
                                            + Math.abs(half.limit()))))
            .toList();
    return new ArrayList<>(corners.size() < dimension ? crossings : corners);
  }

  private Vector pointOf(ExactDictionary d) {
    return Vector.of(j -> d.value(j).doubleValue(), dimension);
  }

  private Vector inBox(Vector point) {
    return Vector.of(k -> (point.get(k) - low.get(k)) / span.get(k), dimension);
  }

  private HalfSpace inBox(HalfSpace half) {
    Vector normal = Vector.of(k -> half.normal().get(k) * span.get(k), dimension);
    double length = normal.length() > 0 ? normal.length() : 1;
    return new HalfSpace(
        half.name(),
        normal.times(1 / length),
        -half.excess(Vector.of(low::get, dimension)) / length);
  }

  /** The region, a path through some dictionaries, and the objective's level at its end. */
  public Drawing draw(List<ExactDictionary> path, View view) {
    Function<Vector, Drawing.Point> project =
        dimension == 2 ? Scene::flat : point -> projected(point, view);
    Canvas canvas = new Canvas();
    List<Drawing.Point> points = path.stream().map(d -> project.apply(inBox(pointOf(d)))).toList();
    points.forEach(canvas::reserve);
    canvas.add(Drawing.Role.PATH, points.size() > 1 ? points : List.of());
    IntStream.range(0, points.size())
        .forEach(
            k ->
                canvas.add(
                    k == points.size() - 1 ? Drawing.Role.CURRENT : Drawing.Role.VISITED,
                    List.of(points.get(k))));
    ExactDictionary last = path.get(path.size() - 1);
    Vector costs = Vector.of(model::cost, dimension);
    if (dimension == 2) {
      drawPlane(
          canvas,
          inBox(
              new HalfSpace(
                  symbols.objective + " = " + Inline.number(last.objective()),
                  costs,
                  costs.dot(pointOf(last)))));
    } else {
      drawSolid(canvas, project, eye(view));
    }
    return canvas.drawing("The feasible region, and the path to " + last.point());
  }

  private static Drawing.Point flat(Vector point) {
    int side = Drawing.SIZE - MARGIN - 10;
    return new Drawing.Point(MARGIN + side * point.x(), 10 + side * (1 - point.y()));
  }

  private void drawPlane(Canvas canvas, HalfSpace level) {
    List<Vector> square =
        List.of(new Vector(0, 0, 0), new Vector(1, 0, 0), new Vector(1, 1, 0), new Vector(0, 1, 0));
    drawGrid(canvas);
    List<Vector> region = HalfSpace.clip(square, halves);
    region.forEach(corner -> canvas.reserve(flat(corner)));
    canvas.add(Drawing.Role.REGION, Lists.transform(region, Scene::flat));
    edges(region).stream()
        .filter(
            edge ->
                halves.stream()
                    .anyMatch(
                        half ->
                            half.normal().length() > 0 && edge.stream().allMatch(half::isTight)))
        .forEach(edge -> canvas.add(Drawing.Role.EDGE, Lists.transform(edge, Scene::flat)));
    drawLine(canvas, square, level, Drawing.Role.OBJECTIVE, Drawing.Role.OBJECTIVE_LABEL);
    halves.forEach(
        half -> drawLine(canvas, square, half, Drawing.Role.CONSTRAINT, Drawing.Role.LABEL));
  }

  private static void drawLine(
      Canvas canvas, List<Vector> square, HalfSpace half, Drawing.Role line, Drawing.Role label) {
    // From the bottom up. The tilt orders the ends of a level line, whose heights differ by
    // rounding.
    List<Vector> ends =
        half.clip(square).stream()
            .filter(half::isTight)
            .sorted(comparingDouble(end -> end.y() + 1e-6 * end.x()))
            .toList();
    if (half.normal().length() > 0 && ends.size() >= 2) {
      Vector from = ends.get(0);
      Vector way = ends.get(ends.size() - 1).plus(-1, from);
      canvas.add(line, List.of(flat(from), flat(from.plus(1, way))));
      canvas.label(
          label,
          half.name(),
          IntStream.of(93, 85, 8, 77, 16, 69, 24, 60, 32, 50, 41)
              .mapToObj(percent -> flat(from.plus(percent / 100.0, way)))
              .toList());
    }
  }

  private void drawGrid(Canvas canvas) {
    for (int axis = 0; axis < 2; axis++) {
      int exponent = (int) Math.floor(Math.log10(span.get(axis) / 4));
      double leading = span.get(axis) / 4 / Math.pow(10, exponent);
      BigDecimal step = BigDecimal.valueOf(leading >= 5 ? 5 : leading >= 2 ? 2 : 1, -exponent);
      Vector along = Vector.unit(axis);
      Vector across = Vector.unit(1 - axis);
      canvas.label(
          Drawing.Role.LABEL,
          symbols.variable(axis),
          IntStream.range(0, 9)
              .mapToObj(
                  k ->
                      along.x() > 0
                          ? new Drawing.Point(Drawing.SIZE - 16 - 8 * k, Drawing.SIZE - 11)
                          : new Drawing.Point(16 + 8 * k, 11))
              .toList());
      for (long k = (long) Math.ceil(low.get(axis) / step.doubleValue());
          k * step.doubleValue() <= low.get(axis) + span.get(axis);
          k++) {
        Vector foot = along.times((k * step.doubleValue() - low.get(axis)) / span.get(axis));
        canvas.add(
            k == 0 ? Drawing.Role.AXIS : Drawing.Role.GRID,
            List.of(flat(foot), flat(foot.plus(1, across))));
        canvas.label(
            Drawing.Role.TICK,
            Decimals.text(step.multiply(BigDecimal.valueOf(k)).stripTrailingZeros()),
            List.of(flat(foot.plus(axis == 0 ? -0.035 : -0.055, across))));
      }
    }
  }

  private static List<List<Vector>> edges(List<Vector> polygon) {
    return IntStream.range(0, polygon.size())
        .mapToObj(k -> List.of(polygon.get(k), polygon.get((k + 1) % polygon.size())))
        .toList();
  }

  private static Vector eye(View view) {
    return new Vector(
        Math.cos(view.turn) * Math.cos(view.tilt),
        Math.sin(view.turn) * Math.cos(view.tilt),
        Math.sin(view.tilt));
  }

  private static Drawing.Point projected(Vector point, View view) {
    Vector right = new Vector(-Math.sin(view.turn), Math.cos(view.turn), 0);
    Vector centred = point.plus(-0.4, new Vector(1, 1, 1)).times(0.62 * Drawing.SIZE);
    return new Drawing.Point(
        Drawing.SIZE / 2.0 + centred.dot(right),
        Drawing.SIZE / 2.0 - centred.dot(eye(view).cross(right)));
  }

  private void drawSolid(Canvas canvas, Function<Vector, Drawing.Point> project, Vector eye) {
    Vector origin = inBox(new Vector(0, 0, 0));
    for (int axis = 0; axis < 3; axis++) {
      Vector way = Vector.unit(axis).times(1 - origin.get(axis));
      canvas.add(
          Drawing.Role.AXIS, List.of(project.apply(origin), project.apply(origin.plus(1, way))));
      canvas.label(
          Drawing.Role.LABEL,
          symbols.variable(axis),
          IntStream.of(106, 100, 92, 84)
              .mapToObj(percent -> project.apply(origin.plus(percent / 100.0, way)))
              .toList());
    }
    List<HalfSpace> planes = halves.stream().filter(each -> each.normal().length() > 0).toList();
    if (planes.stream().allMatch(half -> face(half, halves).isEmpty())) {
      planes.stream()
          .filter(half -> !half.name().isEmpty())
          .forEach(half -> drawWhole(canvas, half, project));
    }
    for (HalfSpace half : planes) {
      List<Vector> face = face(half, halves);
      boolean faces = half.normal().dot(eye) > 0;
      canvas.add(Drawing.Role.FACE, face.stream().map(project).toList());
      edges(face).stream()
          .filter(edge -> box.stream().noneMatch(side -> edge.stream().allMatch(side::isTight)))
          .forEach(
              edge ->
                  canvas.add(
                      faces ? Drawing.Role.EDGE : Drawing.Role.HIDDEN_EDGE,
                      edge.stream().map(project).toList()));
      if (faces) {
        label(canvas, half, face, project);
      }
    }
  }

  /** The part of a boundary that is in the box and in some half-spaces. */
  private List<Vector> face(HalfSpace half, List<HalfSpace> inside) {
    return HalfSpace.clip(HalfSpace.clip(half.square(), box), inside);
  }

  /** Where there is no region, a row's plane is drawn as far as the variables' own bounds. */
  private void drawWhole(Canvas canvas, HalfSpace half, Function<Vector, Drawing.Point> project) {
    List<Vector> bounded = face(half, halves.subList(halves.size() - bounds, halves.size()));
    List<Vector> face = bounded.size() > 2 ? bounded : face(half, List.of());
    canvas.add(Drawing.Role.PLANE, face.stream().map(project).toList());
    label(canvas, half, face, project);
  }

  /** At the centre of a face, or else towards a corner. */
  private static void label(
      Canvas canvas, HalfSpace half, List<Vector> face, Function<Vector, Drawing.Point> project) {
    if (face.size() > 2) {
      Vector centre =
          face.stream().reduce((a, b) -> a.plus(1, b)).orElseThrow().times(1.0 / face.size());
      canvas.label(
          Drawing.Role.LABEL,
          half.name(),
          Stream.concat(
                  Stream.of(centre),
                  face.stream().map(corner -> centre.plus(0.5, corner.plus(-1, centre))))
              .map(project)
              .toList());
    }
  }
}
