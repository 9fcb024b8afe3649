package org.pivotlab.explain.internal.dictionary;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.pivotlab.explain.internal.document.Block;
import org.pivotlab.explain.internal.document.Cell;
import org.pivotlab.explain.internal.document.Inline;

/** Linear relations with their terms in columns. */
public final class Equations {
  private final List<List<Cell>> rows = new ArrayList<>();

  /** A line of cells, then a term for each name, then more cells. */
  public Equations add(
      List<String> before,
      List<String> names,
      IntFunction<BigFraction> coefficient,
      String... after) {
    List<Cell> row = new ArrayList<>(Lists.transform(before, Cell::of));
    boolean first = true;
    for (int k = 0; k < names.size(); k++) {
      String term = Inline.term(coefficient.apply(k), names.get(k), first);
      first &= term.isEmpty();
      row.add(Cell.of(first && k == names.size() - 1 ? "0" : term));
    }
    row.addAll(Cell.row(after));
    rows.add(row);
    return this;
  }

  /** Shorter lines are padded. */
  public Block block() {
    int width = rows.stream().mapToInt(List::size).max().orElse(1);
    return new Block.Table(
        Block.Kind.EQUATIONS,
        rows.stream()
            .map(
                row ->
                    Stream.concat(
                            row.stream(),
                            Collections.nCopies(width - row.size(), Cell.of("")).stream())
                        .toList())
            .toList());
  }

  /** A relation's sign: at most (side -1), equal (0), or at least (1). */
  public static String relation(int side) {
    return side == 0 ? "=" : side < 0 ? "\u2264" : "\u2265";
  }

  /** Such as "x, y >= 0; v is free", from what holds for each name. */
  public static String grouped(List<String> names, IntFunction<String> property) {
    Map<String, List<String>> groups = new LinkedHashMap<>();
    IntStream.range(0, names.size())
        .forEach(
            k ->
                groups
                    .computeIfAbsent(property.apply(k), unused -> new ArrayList<>())
                    .add(names.get(k)));
    return groups.entrySet().stream()
        .map(group -> String.join(", ", group.getValue()) + " " + group.getKey())
        .collect(joining("; "));
  }
}
