package org.pivotlab.explain.internal.steps;

import java.util.Arrays;
import java.util.Optional;
import org.pivotlab.core.internal.text.Labels;

/** Which of the candidates may be chosen. */
public enum EnteringRule {
  DANTZIG(
      "Dantzig's rule",
      "Dantzig's rule takes the candidate with the largest rate, or in the dual simplex the largest infeasibility."),
  BLAND(
      "Bland's rule", "Bland's rule takes the candidate of lowest index, also among tied ratios."),
  /** Left to itself, a method then takes Dantzig's choice. */
  ANY("any improving variable", "Any variable that improves the objective may enter.");

  final String words;
  final String description;

  EnteringRule(String words, String description) {
    this.words = words;
    this.description = description;
  }

  public static Optional<EnteringRule> of(String label) {
    return Arrays.stream(values()).filter(rule -> Labels.of(rule).equals(label)).findFirst();
  }
}
