package org.pivotlab.explain.internal.dictionary;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Sense;
import org.pivotlab.explain.internal.document.Block;
import org.pivotlab.explain.internal.document.Inline;

/** The model as inequalities, and in its slack form. */
public final class Statement {
  private Statement() {}

  public static List<Block> inequalities(ExactDictionary d) {
    LinearProgram model = d.model;
    List<String> names = names(d, d.columns);
    Equations lines = new Equations();
    if (d.hasObjective() || d.rows == 0) {
      lines.add(
          List.of(
              model.sense() == Sense.MAXIMIZE ? "maximise" : "minimise",
              d.symbols.objective + " ="),
          names,
          d::cost,
          Inline.term(Fractions.of(model.exactObjectiveConstant()), "", false));
    }
    for (int i : IntStream.range(0, d.rows).toArray()) {
      BigFraction lower = Fractions.bound(model.exactRowLower(i));
      BigFraction upper = Fractions.bound(model.exactRowUpper(i));
      boolean isEquation = d.isFixed(d.columns + i);
      BigFraction right = upper != null ? upper : lower;
      lines.add(
          List.of(
              i > 0 ? "" : d.hasObjective() ? "subject to" : "solve",
              lower != null && upper != null && !isEquation
                  ? Inline.number(lower) + " \u2264"
                  : ""),
          names,
          j -> Fractions.of(model.exactCoefficient(i, j)),
          right == null ? "free" : Equations.relation(isEquation ? 0 : upper != null ? -1 : 1),
          right == null ? "" : Inline.number(right));
    }
    return List.of(
        lines.block(),
        new Block.Paragraph("Here " + Equations.grouped(names, j -> bounds(d, j)) + "."));
  }

  /** The dictionary must be the first. */
  public static List<Block> slackForm(ExactDictionary d) {
    List<String> names = names(d, d.columns + d.rows);
    Equations lines = new Equations();
    IntStream.range(0, d.rows)
        .forEach(
            i ->
                lines.add(
                    List.of(""),
                    names,
                    j -> d.entry(i, j).multiply(d.rowSign(i)),
                    "=",
                    Inline.number(d.beta[i].multiply(d.rowSign(i)))));
    return d.rows == 0
        ? List.of()
        : List.of(
            new Block.Paragraph("A slack variable for each row gives the slack form:"),
            lines.block(),
            new Block.Paragraph(
                "Here "
                    + Equations.grouped(
                        names.subList(d.columns, names.size()),
                        i ->
                            d.isFixed(d.columns + i)
                                ? "= 0, fixed as the slack of an equation"
                                : bounds(d, d.columns + i))
                    + "."));
  }

  private static List<String> names(ExactDictionary d, int count) {
    return IntStream.range(0, count).mapToObj(d::name).toList();
  }

  private static String bounds(ExactDictionary d, int variable) {
    BigFraction lower = d.bound(variable, false);
    BigFraction upper = d.bound(variable, true);
    if (lower == null) {
      return upper == null ? "free" : "\u2264 " + Inline.number(upper);
    }
    return upper == null
        ? "\u2265 " + Inline.number(lower)
        : d.isFixed(variable)
            ? "= " + Inline.number(lower)
            : "between " + Inline.number(lower) + " and " + Inline.number(upper);
  }
}
