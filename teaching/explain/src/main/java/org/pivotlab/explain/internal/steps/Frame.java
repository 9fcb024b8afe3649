package org.pivotlab.explain.internal.steps;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pivotlab.explain.Notation;
import org.pivotlab.explain.internal.dictionary.ExactDictionary;
import org.pivotlab.explain.internal.dictionary.ObjectiveRow;
import org.pivotlab.explain.internal.document.Block;

/**
 * A dictionary and what is done with it. Nobody changes the dictionary.
 *
 * @param entering {@code NONE} if nothing is chosen, and so too the leaving variable
 * @param ratios the ratio test's table, if there is one
 * @param rest what follows the sentence
 */
public record Frame(
    String title,
    ExactDictionary dictionary,
    ObjectiveRow objective,
    int entering,
    int leaving,
    Optional<Block> ratios,
    String sentence,
    boolean isDegenerate,
    List<Block> rest) {
  /** One in which nothing is chosen. */
  public static Frame still(
      String title, ExactDictionary d, ObjectiveRow objective, String sentence) {
    return new Frame(
        title, d.copy(), objective, NONE, NONE, Optional.empty(), sentence, false, List.of());
  }

  Frame with(String otherTitle, String otherSentence) {
    return new Frame(
        otherTitle,
        dictionary,
        objective,
        entering,
        leaving,
        ratios,
        otherSentence,
        isDegenerate,
        rest);
  }

  /** Whether it only takes an artificial that is zero out of the basis, once phase 1 is over. */
  boolean drivesOut() {
    return leaving != NONE && dictionary.isArtificial(leaving) && objective.signs().isEmpty();
  }

  /** Whether it is one of the method's own iterations. */
  public boolean isPivot() {
    return leaving != NONE && !drivesOut();
  }

  /** The iteration in a few words; empty if there is none. */
  String move() {
    return leaving == NONE
        ? ""
        : entering == leaving
            ? dictionary.name(entering) + " flips"
            : dictionary.name(entering) + " in, " + dictionary.name(leaving) + " out";
  }

  public List<Block> blocks(Notation notation) {
    return Streams.concat(
            Stream.of(new Block.Heading(3, title), Layout.of(this, notation)),
            ratios.stream(),
            Stream.of(new Block.Paragraph(sentence)),
            rest.stream())
        .toList();
  }
}
