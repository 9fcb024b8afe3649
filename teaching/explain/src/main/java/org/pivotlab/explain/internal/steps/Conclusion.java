package org.pivotlab.explain.internal.steps;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.explain.internal.dictionary.Duality;
import org.pivotlab.explain.internal.dictionary.ExactDictionary;
import org.pivotlab.explain.internal.dictionary.ObjectiveRow;
import org.pivotlab.explain.internal.dictionary.Uniqueness;
import org.pivotlab.explain.internal.document.Block;
import org.pivotlab.explain.internal.document.Inline;

/**
 * The last frame of a solve.
 *
 * @param verdict in a few words
 */
record Conclusion(Frame frame, String verdict) {
  /** The model is the user's, whose equations the method may have split. */
  static Conclusion of(Proof proof, LinearProgram model) {
    ExactDictionary d = proof.dictionary();
    return new Conclusion(
        new Frame(
            "Conclusion",
            d,
            proof.shown(),
            proof.ray(),
            NONE,
            Optional.empty(),
            proof.sentence(),
            false,
            duality(proof, model)),
        proof.status().label()
            + (proof.status() == Status.OPTIMAL
                ? ", " + d.symbols.objective + " = " + Inline.number(d.objective())
                : ""));
  }

  /** One that proves nothing. */
  static Conclusion open(
      ExactDictionary d, ObjectiveRow objective, String sentence, String verdict) {
    return new Conclusion(Frame.still("Conclusion", d, objective, sentence), verdict);
  }

  static Conclusion ofCycle(ExactDictionary d, ObjectiveRow objective, int earlierStep) {
    return open(
        d,
        objective,
        "The basis repeats: it is that of step "
            + earlierStep
            + ", so these rules cycle for ever. Bland's rule never does.",
        "cycles");
  }

  private static List<Block> duality(Proof proof, LinearProgram model) {
    ExactDictionary d = proof.dictionary();
    if (proof.status() == Status.FEASIBLE
        || IntStream.range(0, d.columns).allMatch(j -> d.cost(j).signum() == 0)) {
      return List.of();
    }
    List<Block> blocks = new ArrayList<>();
    if (proof.status() == Status.OPTIMAL) {
      ExactDictionary whole = d.rows > model.rowCount() ? d.joined(model) : d;
      Duality duality = new Duality(whole);
      Uniqueness.otherOptimum(d).ifPresent(sentence -> blocks.add(new Block.Paragraph(sentence)));
      blocks.addAll(duality.problem());
      blocks.addAll(duality.solution());
    } else {
      blocks.addAll(new Duality(new ExactDictionary(model)).problem());
      blocks.add(
          new Block.Paragraph(
              proof.status() == Status.UNBOUNDED
                  ? "As the model is unbounded, its dual has no feasible point."
                  : "As the model is infeasible, its dual has no optimum: it is unbounded, or infeasible too."));
    }
    return blocks;
  }
}
