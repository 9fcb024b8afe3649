package org.pivotlab.explain.internal.document;

import java.util.List;

/** A part of a document. All text is {@link Inline} text. */
public sealed interface Block {
  /** The levels go from 1 to 3. */
  record Heading(int level, String text) implements Block {}

  record Paragraph(String text) implements Block {}

  /** Rows of equal length. */
  record Table(Kind kind, List<List<Cell>> rows) implements Block {}

  /** Only HTML and LaTeX show it. */
  record Picture(Drawing drawing) implements Block {}

  /** What a table holds. */
  enum Kind {
    PLAIN,
    CONDENSED,
    TABLEAU,
    /**
     * Equations, each of which begins with a basic variable, its sign of equality and a constant.
     */
    DICTIONARY,
    EQUATIONS;

    /** Aligned terms, with no header and no rules. */
    boolean isEquations() {
      return this == DICTIONARY || this == EQUATIONS;
    }
  }
}
