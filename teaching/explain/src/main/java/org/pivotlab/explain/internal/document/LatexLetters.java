package org.pivotlab.explain.internal.document;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import org.pivotlab.core.internal.text.Escapes;

/** The letters outside ASCII that pdfLaTeX can set with its standard fonts. */
final class LatexLetters {
  /** From alpha and Alpha on. A capital that looks like a Latin one is that. */
  private static final ImmutableList<String> GREEK =
      ImmutableList.copyOf(
          "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon varphi chi psi omega"
              .split(" ", -1));

  private static final ImmutableList<String> CAPITALS =
      ImmutableList.copyOf(
          "A B Gamma Delta E Z H Theta I K Lambda M N Xi O Pi P Sigma Sigma T Upsilon Phi X Psi Omega"
              .split(" ", -1));

  /**
   * Latin Extended-A, which LaTeX reads from UTF-8, less the letters that need the T1 encoding or
   * that it lacks.
   */
  private static final String LACKING =
      "\u0104\u0105\u0110\u0111\u0118\u0119\u0126\u0127\u012e\u012f\u0138\u013f\u0140\u0149\u014a\u014b\u0166\u0167\u0172\u0173\u017f";

  private LatexLetters() {}

  /** Text in text mode; empty if it has a letter that cannot be set. */
  static Optional<String> of(String text) {
    StringBuilder out = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      String greek =
          c >= 0x3B1 && c <= 0x3C9
              ? GREEK.get(c - 0x3B1)
              : c >= 0x391 && c <= 0x3A9 ? CAPITALS.get(c - 0x391) : "";
      String escaped = Escapes.latex(new String(Character.toChars(c)));
      if (!greek.isEmpty()) {
        out.append(greek.length() == 1 ? greek : "\\ensuremath{\\" + greek + "}");
      } else if (c >= 0x100 && c <= 0x17F && LACKING.indexOf(c) < 0) {
        out.append((char) c);
      } else if (c > 0x7F && escaped.contains("U+")) {
        return Optional.empty();
      } else {
        out.append(c == '-' ? "-{}" : escaped);
      }
    }
    return Optional.of(out.toString());
  }
}
