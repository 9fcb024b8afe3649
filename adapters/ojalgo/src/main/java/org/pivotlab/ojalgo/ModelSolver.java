package org.pivotlab.ojalgo;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ojalgo.array.ArrayR064;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ExpressionsBasedModel.EntityMap;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.ConstraintType;
import org.ojalgo.optimisation.Optimisation.Result;
import org.ojalgo.optimisation.UpdatableSolver;
import org.ojalgo.type.keyvalue.EntryPair;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Status;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.SolverBuilder;

/** The solves of one model. After a change of bounds, the next starts from the last basis. */
final class ModelSolver implements UpdatableSolver {
  private static final Optimisation.Options DEFAULTS = new Optimisation.Options();

  private final org.pivotlab.solver.Solver solver;
  private final List<Duals.Side> sides;
  private final EntityMap entities;

  /**
   * Branch and bound takes a node without a verdict for infeasible, so a limit must not end one in
   * silence.
   */
  private final ExpressionsBasedModel source;

  private boolean hasOwnBounds;

  private LinearProgram model;
  private @Nullable LinearProgramBuilder changed;
  private @Nullable Solution last;

  ModelSolver(ExpressionsBasedModel source, org.pivotlab.solver.Solver configured) {
    this.source = source;
    List<Expression> rows = source.constraints().toList();
    model = Translation.of(source, rows);
    sides = Duals.sidesOf(rows);
    entities = new Columns(model.columnCount(), sides);
    solver = limited(configured, source.options);
  }

  private static org.pivotlab.solver.Solver limited(
      org.pivotlab.solver.Solver solver, Optimisation.Options options) {
    SolverBuilder builder = solver.toBuilder();
    if (options.time_abort != DEFAULTS.time_abort) {
      builder.timeLimit(Duration.ofMillis(Math.max(0, options.time_abort)));
    }
    if (options.iterations_abort != DEFAULTS.iterations_abort) {
      builder.iterationLimit(Math.max(0, options.iterations_abort));
    }
    return builder.build();
  }

  @Override
  public Result solve(@Nullable Result kickStarter) {
    model = changed == null ? model : changed.build();
    changed = null;
    Solution solution = last == null ? solver.solve(model) : solver.solve(model, last.basis());
    last = solution;
    ArrayR064 values = byColumn(solution, j -> solution.hasValues() ? solution.value(j) : 0);
    State state =
        switch (solution.status()) {
          case OPTIMAL -> isValid(values) ? State.OPTIMAL : State.APPROXIMATE;
          case FEASIBLE -> isValid(values) ? State.FEASIBLE : State.APPROXIMATE;
          case INFEASIBLE -> State.INFEASIBLE;
          case UNBOUNDED -> State.UNBOUNDED;
          case IMPRECISE -> State.APPROXIMATE;
          default -> State.FAILED;
        };
    Result result =
        new Result(
            state,
            state == State.OPTIMAL || state == State.FEASIBLE || state == State.APPROXIMATE
                ? solution.objective()
                : Double.NaN,
            values);
    if (state == State.OPTIMAL) {
      result.withReducedGradient(() -> byColumn(solution, solution::reducedCost));
    }
    return new Duals(solution, sides).attachTo(result);
  }

  /** By ojAlgo's own tolerances. Bounds that were changed here may differ from the model's. */
  private boolean isValid(ArrayR064 values) {
    return hasOwnBounds || source.validate(new Result(State.OPTIMAL, values));
  }

  private static ArrayR064 byColumn(Solution solution, IntToDoubleFunction entry) {
    return ArrayR064.wrap(
        IntStream.range(0, solution.model().columnCount()).mapToDouble(entry).toArray());
  }

  @Override
  public boolean fixVariable(int index, double value) {
    return updateRange(index, value, value);
  }

  @Override
  public boolean updateRange(int index, double lower, double upper) {
    changed = changed == null ? model.toBuilder() : changed;
    changed.getVariable(index).between(lower, upper);
    hasOwnBounds = true;
    return true;
  }

  @Override
  public double getDualMultiplier(int index) {
    return last == null ? 0 : new Duals(last, sides).of(sides.get(index));
  }

  /** For a minimisation, as ojAlgo's solvers give it. */
  @Override
  public double getReducedGradient(int index) {
    if (last == null || last.status() != Status.OPTIMAL) {
      return 0;
    }
    return model.sense().sign() * last.reducedCost(index);
  }

  @Override
  public Optional<EntityMap> getEntityMap() {
    return Optional.of(entities);
  }

  /** The solver's variables are the model's own. */
  private record Columns(int countModelVariables, List<Duals.Side> sides) implements EntityMap {
    @Override
    public int countVariables() {
      return countModelVariables;
    }

    @Override
    public int countSlackVariables() {
      return 0;
    }

    @Override
    public int countAdditionalConstraints() {
      return 0;
    }

    @Override
    public int countEqualityConstraints() {
      return (int) sides.stream().filter(side -> side.type() == ConstraintType.EQUALITY).count();
    }

    @Override
    public int countInequalityConstraints() {
      return sides.size() - countEqualityConstraints();
    }

    @Override
    public EntryPair<ModelEntity<?>, ConstraintType> getConstraint(int index) {
      return EntryPair.of(sides.get(index).expression(), sides.get(index).type());
    }

    @Override
    public EntryPair<ModelEntity<?>, ConstraintType> getSlack(int index) {
      throw new IndexOutOfBoundsException(index);
    }

    @Override
    public int indexOf(int solverIndex) {
      return solverIndex;
    }

    @Override
    public boolean isNegated(int solverIndex) {
      return false;
    }
  }
}
