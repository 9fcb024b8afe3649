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

  /** All but equations have a header. */
  enum Kind {
    PLAIN,
    /** Its objective row comes last. */
    CONDENSED,
    /** Its objective row comes first. */
    TABLEAU,
    /** Aligned terms, with no rules. */
    EQUATIONS
  }
}
