package org.pivotlab.explain;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.explain.internal.dictionary.ExactDictionary;
import org.pivotlab.explain.internal.dictionary.Statement;
import org.pivotlab.explain.internal.document.Block;
import org.pivotlab.explain.internal.document.Html;
import org.pivotlab.explain.internal.document.Latex;
import org.pivotlab.explain.internal.steps.BookMethod;
import org.pivotlab.explain.internal.steps.EnteringRule;
import org.pivotlab.explain.internal.steps.Layout;
import org.pivotlab.explain.internal.steps.Lesson;
import org.pivotlab.explain.internal.steps.Walkthrough;

/**
 * Exercises as a sheet for the students, and as a worked key.
 *
 * @param withSp1 whether each is to be solved by SP1 as well as by DP1
 */
public record Worksheet(List<LinearProgram> models, Notation notation, boolean withSp1) {
  /** By file name, the text of each document. */
  public Map<String, String> files() {
    List<Lesson> lessons = models.stream().map(this::lesson).toList();
    List<Block> sheet = document("Exercises", List.of(task()), k -> List.of());
    List<Block> key =
        document("Key to the exercises", answers(lessons), k -> solution(lessons.get(k)));
    return ImmutableMap.of(
        "sheet.tex",
        Latex.document(sheet),
        "sheet.html",
        Html.page("sheet.html", "Exercises", Html.of(sheet)),
        "key.tex",
        Latex.document(key),
        "key.html",
        Html.page("sheet.html", "Key to the exercises", Html.of(key)));
  }

  private Block task() {
    return new Block.Paragraph(
        "Solve each model by the simplex method. If the origin is not feasible, begin with "
            + (withSp1
                ? "DP1, and then solve it again with artificial variables and compare the two."
                : "DP1.")
            + " Let the variable with the largest rate enter, and break ties by the lowest index. Say whether the model has an optimum, is infeasible or is unbounded.");
  }

  private List<Block> document(String title, List<Block> first, IntFunction<List<Block>> rest) {
    List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(1, title)));
    blocks.addAll(first);
    for (int k = 0; k < models.size(); k++) {
      blocks.add(new Block.Heading(2, "Exercise " + (k + 1)));
      blocks.addAll(Statement.inequalities(new ExactDictionary(models.get(k))));
      blocks.addAll(rest.apply(k));
    }
    return blocks;
  }

  private Lesson lesson(LinearProgram model) {
    return new Lesson(
        model,
        Stream.of(BookMethod.DP1, BookMethod.SP1)
            .limit(withSp1 ? 2 : 1)
            .map(method -> method.walk(model, EnteringRule.DANTZIG, false))
            .toList(),
        notation);
  }

  /** A paragraph for each, as a table could not go on over several pages. */
  private List<Block> answers(List<Lesson> lessons) {
    List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(2, "The answers")));
    for (int k = 0; k < lessons.size(); k++) {
      Walkthrough first = lessons.get(k).walkthroughs().get(0);
      blocks.add(
          new Block.Paragraph(
              "Exercise "
                  + (k + 1)
                  + ": "
                  + first.verdict()
                  + (first.verdict().startsWith(Status.OPTIMAL.label())
                      ? " at " + first.last().dictionary().point()
                      : "")
                  + ". "
                  + lessons.get(k).walkthroughs().stream()
                      .map(each -> each.caption().name() + " takes " + each.count() + ".")
                      .collect(joining(" "))));
    }
    lessons.stream()
        .limit(1)
        .forEach(
            lesson ->
                blocks.addAll(
                    List.of(
                        new Block.Heading(2, "How to read the tables"),
                        new Block.Paragraph(
                            Layout.howToRead(notation, new ExactDictionary(lesson.model()))))));
    return blocks;
  }

  private static List<Block> solution(Lesson lesson) {
    return Stream.concat(
            Statement.slackForm(new ExactDictionary(lesson.model())).stream(),
            lesson.methods(3).stream())
        .toList();
  }
}
