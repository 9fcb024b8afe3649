package org.pivotlab.engine.internal.context;

import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.model.Names;
import org.pivotlab.core.internal.solve.Reduction;

/** How the variables of the problem that is being solved are known to the user. */
public interface Numbering {
  /** For a problem that has no user. */
  Numbering OWN =
      new Numbering() {
        @Override
        public int originalIndex(int variable, boolean isArtificial) {
          return variable;
        }

        @Override
        public String name(int originalIndex) {
          return "v" + originalIndex;
        }
      };

  /** For an artificial, the variable is the one that it stands in for. */
  int originalIndex(int variable, boolean isArtificial);

  String name(int originalIndex);

  /** That of a reduction of a model. */
  static Numbering of(LinearProgram model, Reduction reduction) {
    return new Numbering() {
      @Override
      public int originalIndex(int variable, boolean isArtificial) {
        return reduction.originalVariable(variable)
            + (isArtificial ? model.columnCount() + model.rowCount() : 0);
      }

      @Override
      public String name(int originalIndex) {
        return Names.ofVariable(model, originalIndex);
      }
    };
  }
}
