package org.pivotlab.engine.internal.context;

import org.pivotlab.core.Phase;
import org.pivotlab.core.internal.solve.Answer;

/** The iteration just made, in the numbering of the problem that is being solved. */
public interface IterationReport {
  Phase phase();

  /** The count of iterations so far. */
  long iterations();

  int entering();

  int leaving();

  /** Whether it was a dual one. */
  boolean isDual();

  int variableCount();

  /** The variable itself, or for an artificial the one it stands in for. */
  int originalOf(int variable);

  /** The working cost under which a variable was priced. */
  double pricedCost(int variable);

  /** The basis and the point, as if the solve had been cancelled here. */
  Answer snapshot();

  /**
   * In the units of the unscaled problem. Its sign, also that of a zero, is the way that a primal
   * iteration moved the entering variable.
   */
  double stepLength();

  /** Whether no pricing rule or ratio test chose it. */
  default boolean isForced() {
    return false;
  }

  /**
   * Whether it was priced on penalties and costs together. {@link #pricedCost} then gives the
   * penalties.
   */
  default boolean includesModelCosts() {
    return false;
  }

  boolean isDegenerate();

  long work();

  /** By row, the duals of the problem's own costs at this basis. */
  double[] duals();
}
