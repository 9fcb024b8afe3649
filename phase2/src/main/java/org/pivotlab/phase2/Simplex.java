package org.pivotlab.phase2;

import org.pivotlab.core.simplex.SimplexView;

/**
 * The engine as a method steers it. A method changes working costs and bounds, and calls one of the
 * two iterations, which use the user's pricing rule and ratio test. The engine undoes the changes
 * afterwards and checks every verdict. Not for users to implement.
 */
public interface Simplex extends SimplexView {
  /**
   * One primal iteration on the working costs. It needs each basic variable feasible or penalised.
   */
  Outcome primalStep();

  /**
   * One dual iteration. Reduced costs of the wrong sign are first mended by bound flips, or else
   * cost shifts.
   */
  Outcome dualStep();

  /** The variable that entered in the last step, or {@link #NONE} if that made no iteration. */
  int entering();

  /** The variable that left in the last step, or {@link #NONE} if that made no iteration. */
  int leaving();

  /**
   * -1 if a row's basic variable is below its working bounds, 1 if above, and 0 within the
   * tolerance.
   */
  int violation(int row);

  /** The sign of a variable's reduced cost, and 0 within the tolerance. */
  int reducedCostSign(int variable);

  /** A variable's lower bound in the working model, whatever {@link #setBounds} did. */
  double modelLower(int variable);

  /** A variable's upper bound in the working model, whatever {@link #setBounds} did. */
  double modelUpper(int variable);

  /** Makes every working cost zero. */
  void clearCosts();

  /** Sets a working cost. */
  void setCost(int variable, double cost);

  /** Sets working bounds. A nonbasic variable moves with the bound it is on. */
  void setBounds(int variable, double lower, double upper);

  /** Moves a nonbasic variable to a value within its working bounds. */
  void moveTo(int variable, double value);

  /**
   * Charges a row's basic variable for lying below (-1) or above (1) its bounds, or ends that (0).
   * Its cost becomes the sign, and it blocks only on reaching the bound from outside. The penalty
   * ends when it leaves the basis.
   */
  void penalize(int row, int sign);

  /**
   * As {@link #penalize}, but the sign is added to the variable's working cost, which it has again
   * once the penalty ends. Where there are such costs, a step of a phase 1 can be {@link
   * Outcome#UNBOUNDED}.
   */
  void addPenalty(int row, int sign);

  /** The sign that {@link #penalize} last gave a row's basic variable. */
  int penalty(int row);

  /**
   * Lets primal ratio tests walk past bounds in this phase, for a method that renews the penalties
   * after each step.
   */
  void allowLongSteps();

  /**
   * Gives each infeasible basic variable's place to a new non-negative artificial, and puts it on
   * the bound it violated. The artificials are the last variables. When the phase ends, the engine
   * drives out those still basic and removes them all. Call it once, before changing any cost.
   */
  void addArtificials();

  /**
   * Makes an iteration of the method's own choice, with no pricing rule or ratio test, whatever it
   * does to feasibility. Returns false if it was not made, as when the factor had to be renewed
   * first; the next step should then choose afresh.
   *
   * @param toUpper whether the row's variable goes to its upper bound, if it has two
   */
  boolean pivot(int entering, int row, boolean toUpper);

  /** As {@link #pivot}, for the move of a nonbasic variable to its other bound. */
  boolean flip(int variable);

  /**
   * Shows the engine an improving variable that nothing blocks, as the ground for a later {@link
   * Outcome#UNBOUNDED}.
   */
  void offerRay(int variable);

  /**
   * Takes back the engine's shifts and perturbations of the costs and bounds that the method has
   * not set.
   */
  void removeShifts();
}
