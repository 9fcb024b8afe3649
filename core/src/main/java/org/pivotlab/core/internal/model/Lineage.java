package org.pivotlab.core.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * The place of a builder, and of its models, among those derived from one another. A variable of
 * one may stand in the rows of another, but changing it changes only its own builder.
 */
public final class Lineage {
  private final Lineage root;
  private final @Nullable Lineage parent;
  private final long birth;
  private boolean hasChildren;

  /** In the root, the number of edits made to builders that have children. */
  private long clock;

  /** When the builder was last edited, or zero if it has made a model since. */
  private long unbuiltEdit;

  public Lineage() {
    root = this;
    parent = null;
    birth = 0;
  }

  private Lineage(Lineage parent) {
    root = parent.root;
    this.parent = parent;
    birth = root.clock;
  }

  public Lineage newChild() {
    hasChildren = true;
    return new Lineage(this);
  }

  public Lineage root() {
    return root;
  }

  public void noteEdit() {
    if (hasChildren) {
      unbuiltEdit = ++root.clock;
    }
  }

  public void noteBuild() {
    unbuiltEdit = 0;
  }

  /** Whether an ancestor has been edited since this one began, and no model has that edit. */
  public boolean hasMissedEdit() {
    for (Lineage older = parent; older != null && root.clock != birth; older = older.parent) {
      if (older.unbuiltEdit > birth) {
        return true;
      }
    }
    return false;
  }
}
