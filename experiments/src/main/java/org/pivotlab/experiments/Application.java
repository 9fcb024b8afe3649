package org.pivotlab.experiments;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.function.Consumer;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.text.Labels;
import org.pivotlab.experiments.internal.applications.DataModels;
import org.pivotlab.experiments.internal.applications.Draft;
import org.pivotlab.experiments.internal.applications.GraphModels;
import org.pivotlab.experiments.internal.applications.PlanningModels;

/**
 * The kinds of model that applications build. The same size and seed give the same model on every
 * machine.
 */
@SuppressWarnings("ImmutableEnumChecker") // Each maker is a static method.
public enum Application {
  OPTIMAL_TRANSPORT(GraphModels::optimalTransport),
  MIN_COST_FLOW(GraphModels::minCostFlow),
  MULTICOMMODITY(GraphModels::multicommodity),
  PROJECT_CRASHING(GraphModels::projectCrashing),
  IMAGE_DENOISING(GraphModels::imageDenoising),
  MARKOV_DECISIONS(GraphModels::markovDecisions),
  SUPPLY_CHAIN(GraphModels::supplyChain),
  QUANTILE_REGRESSION(DataModels::quantileRegression),
  MATRIX_GAME(DataModels::matrixGame),
  SUPPORT_VECTORS(DataModels::supportVectors),
  FILTER_DESIGN(DataModels::filterDesign),
  PORTFOLIO_RISK(DataModels::portfolioRisk),
  ENERGY_STORAGE(PlanningModels::energyStorage),
  PRODUCTION_PLAN(PlanningModels::productionPlan),
  FACILITY_LOCATION(PlanningModels::facilityLocation),
  PREDICTIVE_CONTROL(PlanningModels::predictiveControl),
  SHIFT_COVER(PlanningModels::shiftCover);

  /** The largest then has some twenty million entries. */
  private static final int LARGEST_SIZE = 50;

  private final Consumer<Draft> maker;

  Application(Consumer<Draft> maker) {
    this.maker = maker;
  }

  /** Its name on the command line, such as {@code min-cost-flow}. */
  public String label() {
    return Labels.of(this);
  }

  /**
   * A model of a size from 1 to 50. One of size 1 has from 20,000 to 400,000 entries, and they grow
   * in proportion.
   */
  public LinearProgram model(int size, long seed) {
    checkArgument(
        size >= 1 && size <= LARGEST_SIZE, "the size of %s is from 1 to %s", label(), LARGEST_SIZE);
    Draft draft = new Draft(size, Generators.random(seed * LARGEST_SIZE + size));
    maker.accept(draft);
    return draft.build(label() + "-" + size + "-" + seed);
  }
}
