package org.pivotlab.core.internal.model;

/**
 * What a model shares with those derived from it, whose handles are interchangeable. It counts the
 * edits of the builder that began them all, which is the one that most handles belong to.
 */
public final class Lineage {
  public int edits;

  /** The count when that builder last made a model. */
  public int editsBuilt;
}
