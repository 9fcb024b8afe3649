package org.pivotlab.explain;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.explain.internal.dictionary.ExactDictionary;
import org.pivotlab.explain.internal.dictionary.Statement;
import org.pivotlab.explain.internal.document.Block;
import org.pivotlab.explain.internal.document.Html;
import org.pivotlab.explain.internal.document.Latex;
import org.pivotlab.explain.internal.steps.BookMethod;
import org.pivotlab.explain.internal.steps.EnteringRule;
import org.pivotlab.explain.internal.steps.Lesson;

/**
 * Exercises as a sheet for the students, and as a worked key.
 *
 * @param withSp1 whether each is to be solved by SP1 as well as by DP1
 */
public record Worksheet(List<LinearProgram> models, Notation notation, boolean withSp1) {
  /** By file name, the text of each document. */
  public Map<String, String> files() {
    List<Block> sheet = document("Exercises", model -> List.of());
    List<Block> key = document("Key to the exercises", this::solution);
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

  private List<Block> document(String title, Function<LinearProgram, List<Block>> rest) {
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                new Block.Heading(1, title),
                new Block.Paragraph(
                    "Solve each model by the simplex method. If the origin is not feasible, begin with "
                        + (withSp1
                            ? "DP1, and then solve it again with artificial variables and compare the two."
                            : "DP1.")
                        + " Let the variable with the largest rate enter, and break ties by the lowest index. Say whether the model has an optimum, is infeasible or is unbounded.")));
    for (int k = 0; k < models.size(); k++) {
      blocks.add(new Block.Heading(2, "Exercise " + (k + 1)));
      blocks.addAll(Statement.inequalities(new ExactDictionary(models.get(k))));
      blocks.addAll(rest.apply(models.get(k)));
    }
    return blocks;
  }

  private List<Block> solution(LinearProgram model) {
    Lesson lesson =
        new Lesson(
            model,
            Stream.of(BookMethod.DP1, BookMethod.SP1)
                .limit(withSp1 ? 2 : 1)
                .map(method -> method.walk(model, EnteringRule.DANTZIG, false))
                .toList(),
            notation);
    List<Block> blocks = new ArrayList<>(Statement.slackForm(new ExactDictionary(model)));
    lesson.walkthroughs().forEach(walkthrough -> blocks.addAll(lesson.steps(walkthrough)));
    return blocks;
  }
}
