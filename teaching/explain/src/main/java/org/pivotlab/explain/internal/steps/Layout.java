package org.pivotlab.explain.internal.steps;

import static java.util.Comparator.comparingInt;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.explain.Notation;
import org.pivotlab.explain.internal.dictionary.ExactDictionary;
import org.pivotlab.explain.internal.dictionary.ObjectiveRow;
import org.pivotlab.explain.internal.document.Block;
import org.pivotlab.explain.internal.document.Cell;
import org.pivotlab.explain.internal.document.Inline;

/** Lays out a frame's dictionary in each notation. */
public final class Layout {
  private final Frame frame;
  private final ExactDictionary d;
  private final ObjectiveRow objective;

  /**
   * Whether a nonbasic variable rests away from zero, so that values and right-hand sides differ.
   */
  private final boolean offZero;

  private Layout(Frame frame) {
    this.frame = frame;
    d = frame.dictionary();
    objective = frame.objective();
    offZero = d.nonbasic.stream().anyMatch(j -> d.value(j).signum() != 0);
  }

  public static Block of(Frame frame, Notation notation) {
    Layout layout = new Layout(frame);
    return switch (notation) {
      case CONDENSED -> layout.condensed();
      case DICTIONARY -> layout.equations();
      case TABLEAU -> layout.tableau();
    };
  }

  public static String howToRead(Notation notation, ExactDictionary d) {
    String objectives =
        (d.hasObjective() ? "the objective " + d.symbols.objective + ", or in phase 1 " : "")
            + "the infeasibility "
            + d.symbols.infeasibility;
    return switch (notation) {
          case CONDENSED ->
              "Each row reads: basic variable + entries times nonbasic variables = rhs. The last row is for "
                  + objectives
                  + ": it gives the change per unit of each nonbasic variable, and then the value.";
          case DICTIONARY ->
              "Each line gives a basic variable in terms of the nonbasic ones. The last line is "
                  + objectives
                  + ".";
          case TABLEAU ->
              "Each row is an equation, with its coefficients under the variables. The first is for "
                  + objectives
                  + ", with all its terms moved to the left, so their signs are reversed.";
        }
        + " A star marks a row that is infeasible or that "
        + d.symbols.infeasibility
        + " sums, and the pivot is framed or in square brackets."
        + " The small table is the ratio test: each variable that blocks the step has some room, which it uses up at some rate.";
  }

  /** A system without an objective has no such row after phase 1. */
  private boolean showsObjective() {
    return d.hasObjective() || !objective.signs().isEmpty() || d.rows == 0;
  }

  private Cell objectiveLabel() {
    return Cell.of(objective.symbol(d)).markedIf(true, Cell.Mark.OBJECTIVE);
  }

  /** The head of a variable's column, or its cell in the objective row. */
  private Cell inColumn(int variable, String text) {
    return Cell.of(text)
        .offering(variable, NONE)
        .markedIf(variable == frame.entering(), Cell.Mark.CHOSEN);
  }

  private Block condensed() {
    List<List<Cell>> rows = body(d.nonbasic);
    Cell value = amount(objective.value(d));
    if (showsObjective()) {
      rows.add(
          row(
              objectiveLabel(),
              d.nonbasic,
              j -> inColumn(j, objective.rate(d, j).text(d.symbols)),
              offZero ? Cell.of("") : value,
              value));
    }
    return table(Block.Kind.CONDENSED, rows, d.nonbasic);
  }

  private Block tableau() {
    List<Integer> all =
        Stream.concat(d.nonbasic.stream(), Arrays.stream(d.basic).boxed())
            .sorted(comparingInt(j -> j == d.auxiliary() ? -1 : j))
            .toList();
    List<List<Cell>> rows = body(all);
    if (showsObjective()) {
      rows.add(
          1,
          row(
              objectiveLabel(),
              all,
              j -> inColumn(j, objective.rate(d, j).negate().text(d.symbols)),
              amount(constant()),
              amount(objective.value(d))));
    }
    return table(Block.Kind.TABLEAU, rows, all);
  }

  private Block table(Block.Kind kind, List<List<Cell>> rows, List<Integer> columns) {
    if (offZero) {
      rows.add(
          row(
              Cell.of("at"),
              columns,
              j -> d.rowOf(j) < 0 ? Cell.of(d.value(j)).offering(j, j) : Cell.of(""),
              Cell.of(""),
              Cell.of("")));
    }
    return new Block.Table(kind, rows);
  }

  private List<List<Cell>> body(List<Integer> columns) {
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(
        row(
            Cell.of("basic"),
            columns,
            j -> inColumn(j, label(j)),
            Cell.of("rhs"),
            Cell.of("value")));
    IntStream.range(0, d.rows)
        .forEach(
            i ->
                rows.add(
                    row(
                        basic(i),
                        columns,
                        j -> entry(i, j, Inline.number(d.entry(i, j))),
                        Cell.of(d.beta[i]),
                        Cell.of(d.value(d.basic[i])))));
    return rows;
  }

  private List<Cell> row(
      Cell label, List<Integer> columns, IntFunction<Cell> entry, Cell rightHandSide, Cell value) {
    return Streams.concat(
            Stream.of(label),
            columns.stream().map(entry::apply),
            offZero ? Stream.of(rightHandSide, value) : Stream.of(rightHandSide))
        .toList();
  }

  private Block equations() {
    List<List<Cell>> rows = new ArrayList<>();
    IntStream.range(0, d.rows)
        .forEach(
            i ->
                rows.add(
                    equation(
                        basic(i),
                        Cell.of(d.beta[i]),
                        j -> entry(i, j, Inline.term(d.entry(i, j).negate(), d.name(j), false)))));
    if (showsObjective()) {
      rows.add(
          equation(
              objectiveLabel(),
              amount(constant()),
              j -> inColumn(j, term(objective.rate(d, j), d.name(j)))));
    }
    if (offZero || d.nonbasic.stream().anyMatch(d::isFixed)) {
      List<Cell> notes = new ArrayList<>(Cell.row("", "", ""));
      d.nonbasic.forEach(
          j ->
              notes.add(
                  Cell.of(
                      d.isFixed(j)
                          ? "(fixed at " + Inline.number(d.value(j)) + ")"
                          : offZero ? "(at " + Inline.number(d.value(j)) + ")" : "")));
      rows.add(notes);
    }
    return new Block.Table(Block.Kind.DICTIONARY, rows);
  }

  private List<Cell> equation(Cell left, Cell constant, IntFunction<Cell> term) {
    return Stream.concat(
            Stream.of(left, Cell.of("="), constant), d.nonbasic.stream().map(term::apply))
        .toList();
  }

  private String term(ObjectiveRow.Amount rate, String name) {
    return rate.timesM().signum() == 0
        ? Inline.term(rate.plain(), name, false)
        : "+ (" + rate.text(d.symbols) + ")\u2009" + name;
  }

  /** The objective where all nonbasic variables are zero. */
  private ObjectiveRow.Amount constant() {
    return d.nonbasic.stream()
        .map(j -> objective.rate(d, j).times(d.value(j)).negate())
        .reduce(objective.value(d), ObjectiveRow.Amount::plus);
  }

  private Cell amount(ObjectiveRow.Amount amount) {
    return Cell.of(amount.text(d.symbols));
  }

  private String label(int variable) {
    return d.name(variable) + (d.isFixed(variable) ? " (fixed)" : "");
  }

  private Cell basic(int row) {
    int variable = d.basic[row];
    return Cell.of(label(variable))
        .markedIf(
            objective.signs().containsKey(variable) || d.violation(variable) != 0,
            Cell.Mark.INFEASIBLE);
  }

  private Cell entry(int row, int variable, String text) {
    return Cell.of(text)
        .offering(variable, d.basic[row])
        .markedIf(variable == frame.entering() && d.basic[row] == frame.leaving(), Cell.Mark.PIVOT);
  }
}
