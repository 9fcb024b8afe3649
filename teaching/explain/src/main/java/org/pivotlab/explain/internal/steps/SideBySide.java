package org.pivotlab.explain.internal.steps;

import static java.util.stream.Collectors.joining;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.explain.internal.dictionary.ExactDictionary;
import org.pivotlab.explain.internal.document.Block;
import org.pivotlab.explain.internal.document.Cell;
import org.pivotlab.explain.internal.document.Inline;

/**
 * Some methods side by side: what each does, its count of pivots, and where and why it parts from
 * the first.
 */
record SideBySide(List<Walkthrough> walkthroughs) {
  /** A step of one method, by its index. */
  private record Place(Walkthrough walkthrough, int step) {
    Frame frame() {
      return walkthrough.frames().get(step);
    }

    /** An artificial stands for its row's slack, so methods with and without them can agree. */
    List<Integer> move() {
      return frame().leaving() == NONE
          ? List.of()
          : List.of(rank(frame().entering()), rank(frame().leaving()));
    }

    int rank(int variable) {
      return frame().dictionary().rank(variable);
    }

    /** Whether w sums a row's variable, or the artificial in its place. */
    boolean sums(int rank) {
      return frame().objective().signs().keySet().stream().anyMatch(j -> rank(j) == rank);
    }
  }

  /** The first steps in which two methods differ. */
  private record Parting(Place first, Place second) {}

  /** Empty for one method. */
  List<Block> blocks() {
    if (walkthroughs.size() < 2) {
      return List.of();
    }
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Paragraph(
            Stream.concat(
                    walkthroughs.stream()
                        .flatMap(each -> each.caption().description().stream().limit(1)),
                    walkthroughs.stream().flatMap(each -> each.caption().description().stream()))
                .distinct()
                .collect(joining(" "))));
    blocks.add(
        new Block.Paragraph(
            walkthroughs.stream()
                .map(each -> Inline.capitalised(name(each)) + " takes " + each.count() + ".")
                .collect(joining(" "))));
    blocks.add(table());
    walkthroughs.stream()
        .skip(1)
        .forEach(other -> reasons(other).forEach(text -> blocks.add(new Block.Paragraph(text))));
    return blocks;
  }

  /** Whether a method parts from another in a step. */
  boolean partsAt(Walkthrough walkthrough, int step) {
    return walkthroughs.stream()
        .skip(1)
        .flatMap(other -> parting(other).stream())
        .flatMap(parting -> Stream.of(parting.first, parting.second))
        .anyMatch(place -> place.step == step && place.walkthrough.equals(walkthrough));
  }

  /** The rules are named only where they tell two methods apart. */
  private String name(Walkthrough walkthrough) {
    Caption caption = walkthrough.caption();
    return walkthroughs.stream()
                .filter(each -> each.caption().name().equals(caption.name()))
                .count()
            > 1
        ? caption.fullName()
        : caption.name();
  }

  private Optional<Parting> parting(Walkthrough other) {
    List<Place> first = places(walkthroughs.get(0));
    List<Place> second = places(other);
    return IntStream.range(0, Math.min(first.size(), second.size()))
        .filter(k -> !first.get(k).move().equals(second.get(k).move()))
        .mapToObj(k -> new Parting(first.get(k), second.get(k)))
        .findFirst();
  }

  private static List<Place> places(Walkthrough walkthrough) {
    return IntStream.range(0, walkthrough.frames().size())
        .mapToObj(k -> new Place(walkthrough, k))
        .filter(place -> place.frame().isPivot() || place.step == walkthrough.frames().size() - 1)
        .toList();
  }

  private List<String> reasons(Walkthrough other) {
    String both = Inline.capitalised(name(walkthroughs.get(0))) + " and " + name(other);
    return parting(other)
        .map(
            parting ->
                List.of(
                    both
                        + " part at step "
                        + (parting.first.step + 1)
                        + (parting.first.step == parting.second.step
                            ? ""
                            : " of the one and step " + (parting.second.step + 1) + " of the other")
                        + "."
                        + dropped(parting.first, parting.second)
                        + dropped(parting.second, parting.first),
                    ownReason(parting.first),
                    ownReason(parting.second)))
        .orElse(List.of(both + " make the same pivots."));
  }

  private String ownReason(Place place) {
    return Inline.capitalised(name(place.walkthrough)) + ": " + place.frame().sentence();
  }

  /**
   * A sentence on the rows that one method no longer sums, and the other does; empty if there are
   * none.
   */
  private String dropped(Place dropping, Place keeping) {
    ExactDictionary d = dropping.frame().dictionary();
    List<Integer> kept =
        keeping.frame().objective().signs().keySet().stream()
            .filter(
                j ->
                    !dropping.sums(keeping.rank(j))
                        && places(dropping.walkthrough).get(0).sums(keeping.rank(j)))
            .filter(j -> d.violation(keeping.rank(j)) == 0)
            .sorted()
            .toList();
    if (kept.isEmpty()) {
      return "";
    }
    boolean one = kept.size() == 1;
    List<Integer> rows = kept.stream().map(keeping::rank).toList();
    return " There "
        + Inline.series(rows.stream().map(d::name))
        + (one ? " has reached " : " have reached ")
        + (rows.stream().allMatch(j -> d.value(j).signum() == 0)
            ? "zero"
            : one ? "its bound" : "their bounds")
        + ", so "
        + name(dropping.walkthrough)
        + " drops "
        + (one ? "it" : "them")
        + " from "
        + d.symbols.infeasibility
        + ", while "
        + name(keeping.walkthrough)
        + " keeps "
        + Inline.series(kept.stream().map(keeping.frame().dictionary()::name))
        + ".";
  }

  private Block table() {
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(row("step", each -> Cell.of(Inline.capitalised(name(each)))));
    int steps = walkthroughs.stream().mapToInt(each -> each.frames().size() - 1).max().orElse(0);
    IntStream.range(0, steps)
        .forEach(
            k ->
                rows.add(
                    row(
                        (k + 1)
                            + (walkthroughs.stream().anyMatch(each -> partsAt(each, k))
                                ? ", they part"
                                : ""),
                        each -> {
                          String move = k < each.frames().size() ? each.frames().get(k).move() : "";
                          return Cell.of(move)
                              .markedIf(!move.isEmpty() && partsAt(each, k), Cell.Mark.CHOSEN);
                        })));
    rows.add(
        row(
            "pivots",
            each ->
                Cell.of(
                    each.pivots() + (each.drivenOut() == 0 ? "" : " and " + each.drivenOut()))));
    rows.add(row("result", each -> Cell.of(each.verdict())));
    return new Block.Table(Block.Kind.PLAIN, rows);
  }

  private List<Cell> row(String label, Function<Walkthrough, Cell> cell) {
    return Stream.concat(Stream.of(Cell.of(label)), walkthroughs.stream().map(cell)).toList();
  }
}
