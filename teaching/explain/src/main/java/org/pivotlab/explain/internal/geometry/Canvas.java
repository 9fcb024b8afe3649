package org.pivotlab.explain.internal.geometry;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.List;
import org.pivotlab.explain.internal.document.Drawing;
import org.pivotlab.explain.internal.document.Inline;

/**
 * Gathers shapes, and places each label where it covers no other label and no point of the path.
 */
final class Canvas {
  private static final double LETTER_WIDTH = 9;
  private static final double LINE_HEIGHT = 20;
  private static final int LONGEST_LABEL = 14;

  private final List<Drawing.Shape> shapes = new ArrayList<>();
  private final List<Box> taken = new ArrayList<>();

  private record Box(Drawing.Point centre, double width) {
    boolean meets(Box other) {
      return 2 * Math.abs(centre.x() - other.centre.x()) < width + other.width
          && Math.abs(centre.y() - other.centre.y()) < LINE_HEIGHT;
    }

    /** The nearest place that is wholly in the drawing. */
    static Box near(Drawing.Point place, double width) {
      return new Box(
          new Drawing.Point(within(place.x(), width / 2), within(place.y(), LINE_HEIGHT / 2)),
          width);
    }

    private static double within(double coordinate, double margin) {
      return Math.max(margin, Math.min(Drawing.SIZE - margin, coordinate));
    }
  }

  void add(Drawing.Role role, List<Drawing.Point> points) {
    if (!points.isEmpty()) {
      shapes.add(new Drawing.Shape(role, points, ""));
    }
  }

  void reserve(Drawing.Point point) {
    taken.add(new Box(point, LINE_HEIGHT));
  }

  /** At the first of some places that is free. A label that has none is left out. */
  void label(Drawing.Role role, String text, List<Drawing.Point> places) {
    String plain = Inline.plain(text);
    String shown =
        role == Drawing.Role.LABEL && plain.length() > LONGEST_LABEL
            ? plain.substring(0, LONGEST_LABEL - 3) + "..."
            : text;
    places.stream()
        .map(place -> Box.near(place, 4 + LETTER_WIDTH * Inline.plain(shown).length()))
        .filter(box -> !text.isEmpty() && taken.stream().noneMatch(box::meets))
        .findFirst()
        .ifPresent(
            box -> {
              taken.add(box);
              shapes.add(new Drawing.Shape(role, List.of(box.centre), shown));
            });
  }

  /** Later roles lie on top. */
  Drawing drawing(String description) {
    return new Drawing(
        description, shapes.stream().sorted(comparing(Drawing.Shape::role)).toList());
  }
}
