package org.pivotlab.explain.internal.steps;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.explain.Notation;
import org.pivotlab.explain.internal.dictionary.ExactDictionary;
import org.pivotlab.explain.internal.dictionary.Statement;
import org.pivotlab.explain.internal.document.Block;
import org.pivotlab.explain.internal.document.Drawing;
import org.pivotlab.explain.internal.document.Html;
import org.pivotlab.explain.internal.document.Inline;
import org.pivotlab.explain.internal.geometry.Scene;

/** Some walkthroughs of one model as a document. */
public record Lesson(LinearProgram model, List<Walkthrough> walkthroughs, Notation notation) {
  public String title() {
    return (model.name().isBlank() ? "A solve" : Inline.words(model.name())) + ", step by step";
  }

  /** The model, its slack form, and how to read what follows. */
  public List<Block> opening() {
    ExactDictionary first = new ExactDictionary(model);
    return Streams.concat(
            Statement.inequalities(first).stream(),
            Statement.slackForm(first).stream(),
            Stream.of(new Block.Paragraph(Layout.howToRead(notation, first))))
        .toList();
  }

  /** From top to bottom, with one drawing at the end of each method. */
  public List<Block> blocks() {
    List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(1, title())));
    blocks.addAll(opening());
    blocks.addAll(methods(2));
    return blocks;
  }

  /** Empty for one method. */
  public List<Block> comparison() {
    return new SideBySide(walkthroughs).blocks();
  }

  /** The comparison and each method's steps, under headings of a level. */
  public List<Block> methods(int level) {
    List<Block> blocks = new ArrayList<>();
    if (walkthroughs.size() > 1) {
      blocks.add(new Block.Heading(level, "Side by side"));
      blocks.addAll(comparison());
    }
    for (Walkthrough walkthrough : walkthroughs) {
      blocks.add(new Block.Heading(level, walkthrough.caption().heading()));
      blocks.addAll(steps(walkthrough));
    }
    return blocks;
  }

  /** One frame, whose title says if the methods part there. */
  public List<Block> step(Walkthrough walkthrough, int step) {
    Frame frame = walkthrough.frames().get(step);
    return (new SideBySide(walkthroughs).partsAt(walkthrough, step)
            ? frame.with(frame.title() + ", where the methods part", frame.sentence())
            : frame)
        .blocks(notation);
  }

  private List<Block> steps(Walkthrough walkthrough) {
    List<Block> blocks = new ArrayList<>();
    if (!walkthrough.introduction().isEmpty()) {
      blocks.add(new Block.Paragraph(walkthrough.introduction()));
    }
    IntStream.range(0, walkthrough.frames().size())
        .forEach(k -> blocks.addAll(step(walkthrough, k)));
    scene()
        .ifPresent(
            scene ->
                blocks.add(
                    new Block.Picture(
                        draw(
                            scene,
                            walkthrough,
                            walkthrough.frames().size() - 1,
                            Scene.FIRST_VIEW))));
    return blocks;
  }

  /** Present for a model of two or three variables. It takes in every method's path. */
  public Optional<Scene> scene() {
    return Scene.of(
        model,
        walkthroughs.stream()
            .flatMap(each -> each.frames().stream())
            .map(Frame::dictionary)
            .toList());
  }

  /** The path as far as one frame. */
  public static Drawing draw(Scene scene, Walkthrough walkthrough, int frame, Scene.View view) {
    return scene.draw(
        walkthrough.frames().subList(0, frame + 1).stream().map(Frame::dictionary).toList(), view);
  }

  /** One offline page, with the methods in columns under a shared step control. */
  public String html() {
    StringBuilder body =
        new StringBuilder(
            "<h1>"
                + Html.inline(title())
                + "</h1>\n<details open><summary>The model</summary>\n"
                + Html.of(opening())
                + "</details>\n"
                + (walkthroughs.size() > 1
                    ? "<details open><summary>Side by side</summary>\n"
                        + Html.of(comparison())
                        + "</details>\n"
                    : "")
                + "<main class=\"methods\">\n");
    Optional<Scene> scene = scene();
    for (Walkthrough walkthrough : walkthroughs) {
      body.append(
          "<article><h2>"
              + Html.inline(walkthrough.caption().heading())
              + "</h2>\n<p>"
              + Html.inline(walkthrough.introduction())
              + "</p>\n");
      IntStream.range(0, walkthrough.frames().size())
          .forEach(
              k ->
                  body.append(
                      "<section class=\"step\"><div>"
                          + Html.of(step(walkthrough, k))
                          + "</div>"
                          + scene
                              .map(
                                  each ->
                                      "<figure>"
                                          + Html.svg(draw(each, walkthrough, k, Scene.FIRST_VIEW))
                                          + "</figure>")
                              .orElse("")
                          + "</section>\n"));
      body.append("</article>\n");
    }
    return Html.page("steps.html", title(), body + "</main>");
  }
}
