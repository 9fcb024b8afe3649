package org.pivotlab.explain;

/** How a book writes the equations of a basis. Later releases may add constants. */
public enum Notation {
  /** One column for each nonbasic variable, as in the DP1 paper. */
  CONDENSED,
  /**
   * Equations that give the basic variables in terms of the others, as in Chv&aacute;tal and
   * Vanderbei.
   */
  DICTIONARY,
  /**
   * One column for every variable, with the objective row on top, as in Hillier and Lieberman or
   * Taha.
   */
  TABLEAU
}
