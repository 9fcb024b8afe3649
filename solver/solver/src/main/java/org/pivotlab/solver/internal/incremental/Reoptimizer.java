package org.pivotlab.solver.internal.incremental;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkElementIndex;
import static com.google.common.base.Preconditions.checkState;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.Basis;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.engine.internal.SimplexRun;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.SolveCounters;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.engine.internal.incremental.IncrementalSimplex;
import org.pivotlab.proof.internal.Precision;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.TableauLine;
import org.pivotlab.solver.internal.Result;
import org.pivotlab.solver.internal.Setup;
import org.pivotlab.solver.internal.Solve;
import org.pivotlab.solver.internal.SolveState;
import org.pivotlab.solver.internal.StrategySets;
import org.pivotlab.solver.internal.algorithm.SimplexAlgorithm;
import org.pivotlab.solver.internal.schedule.Portfolio;

/**
 * Solves an {@link Editor}'s model. The loaded simplex goes first. What it cannot finish soon, or
 * cannot check in doubles, goes on as an ordinary {@link Solve} from where it stands.
 */
public final class Reoptimizer {
  /**
   * Up to so many entries and variables, presolve and a crash cannot save what loading the model
   * again costs.
   */
  private static final int SMALL_MODEL = 1000;

  private final Editor editor;
  private final EditableModel model;
  private final StrategySets strategySets;
  private final Function<Result, Solution> solutions;
  private final SolveContext context;

  /** Those of the last solve, with its own limits. */
  private Setup setup;

  private long solvedVersion = -1;

  /** Null while the loaded simplex holds the result. */
  private @Nullable Solution solution;

  private @Nullable Answer settled;

  /** What the last solve from scratch took, which a warm one may take without losing. */
  private long coldWork;

  public Reoptimizer(
      Editor editor, Setup setup, StrategySets strategySets, Function<Result, Solution> solutions) {
    this.editor = editor;
    this.setup = setup;
    this.strategySets = strategySets;
    this.solutions = solutions;
    model = editor.model;
    context = setup.newContext();
  }

  public Status solve(Setup limited) {
    setup = limited;
    solution = null;
    solvedVersion = -1;
    if (needsOrdinarySolve()) {
      boolean cold = !editor.hasBasis;
      Basis start = cold ? null : editor.basis();
      editor.unload();
      Result result = Solve.run(new SolveState(model.snapshot(), setup, strategySets), start);
      adopt(result);
      coldWork = cold ? result.statistics().work() : coldWork;
    } else {
      solveLoaded();
    }
    editor.hasBasis = true;
    context.workLimit.rethrow();
    solvedVersion = editor.version;
    return status();
  }

  /** A listener must see the model's own numbering, and written numbers need the proof. */
  private boolean needsOrdinarySolve() {
    return setup.listener() != null
        || setup.get(SolverOption.EXACT)
        || setup.get(SolverOption.PHASE1_ONLY)
        || model.first.written().any()
        || model.hasCrossedBounds()
        || (!editor.hasBasis
            && (!isSmall()
                || setup.named().size() > 0
                || setup.get(SolverOption.ALGORITHM) != Algorithm.AUTO));
  }

  private boolean isSmall() {
    return model.entryCount() + model.variableCount() <= SMALL_MODEL;
  }

  private void solveLoaded() {
    context.restart(
        setup.timeLimit(),
        setup.get(SolverOption.ITERATION_LIMIT),
        setup.get(SolverOption.WORK_LIMIT),
        setup.get(SolverOption.MEMORY_LIMIT));
    IncrementalSimplex.End end;
    try {
      context.workLimit.check();
      end =
          load()
              .simplex
              .solve(
                  headStart(),
                  setup.cutoffFor(model.first.sense(), model.first.objectiveConstant()));
    } catch (SolveStopped stopped) {
      editor.unload();
      SolveState solve =
          rest(strategySets.get(strategySets.side().orElse(Side.DUAL), true)).attributed();
      adopt(
          solve.settle(
              Answer.stopped(stopped.status(), model.snapshot().problem(), editor.statuses()),
              null));
      return;
    } catch (RuntimeException | Error e) {
      editor.unload();
      throw e;
    }
    if (end == IncrementalSimplex.End.UNFINISHED) {
      SolveState solve = rest(simplex().strategies());
      editor.unload();
      adopt(Solve.run(solve, editor.basis()));
    } else if (end == IncrementalSimplex.End.IN_DOUBT
        || Precision.hidesProducts(model.entryCount() + model.variableCount(), model.spread)) {
      prove();
    }
  }

  private long headStart() {
    return !strategySets.isOneRun()
        ? Math.max(
            coldWork,
            Portfolio.headStart(SimplexRun.setUpWork(model.variableCount(), model.entryCount())))
        : Long.MAX_VALUE;
  }

  private LoadedSimplex load() {
    if (editor.loaded == null) {
      editor.loaded =
          new LoadedSimplex(
              model,
              editor.rowsGrow,
              editor.columnsGrow,
              setup.get(SolverOption.SCALING),
              side -> strategySets.get(strategySets.side().orElse(side), true),
              context);
    }
    return editor.loaded;
  }

  /** The rest of the solve, within what is left of its limits. */
  private SolveState rest(StrategySet used) {
    Duration limit = setup.timeLimit();
    Setup left =
        limit == null || solvedVersion >= 0
            ? setup
            : setup.with(
                setup
                    .options()
                    .with(
                        SolverOption.TIME_LIMIT,
                        Comparators.max(Duration.ZERO, limit.minus(context.workLimit.elapsed()))));
    return new SolveState(model.snapshot(), left, strategySets).after(context, used);
  }

  /** If the proof must move the basis, the scaling no longer suits the numbers. */
  private void prove() {
    Answer claim = load().answer();
    Result proved = rest(simplex().strategies()).attributed().settle(claim, null);
    if (!Arrays.equals(proved.answer().statuses, claim.statuses)) {
      editor.unload();
    }
    adopt(proved);
  }

  private void adopt(Result result) {
    solution = solutions.apply(result);
    settled = result.answer();
    if (editor.loaded == null) {
      editor.setStatuses(j -> result.answer().statuses[j]);
    }
  }

  private IncrementalSimplex simplex() {
    return load().simplex;
  }

  public boolean isSolved() {
    return solvedVersion == editor.version;
  }

  private void requireSolved() {
    checkState(isSolved(), "the model has not been solved since it was last edited");
  }

  public Solution solution() {
    requireSolved();
    if (solution == null) {
      prove();
    }
    return requireNonNull(solution);
  }

  public Status status() {
    requireSolved();
    return solution != null ? solution.status() : simplex().status();
  }

  public Statistics statistics() {
    requireSolved();
    if (solution != null) {
      return solution.statistics();
    }
    SolveCounters counts = context.counters.copy();
    counts.attribute(
        SimplexAlgorithm.nameOf(simplex().strategies().side()),
        counts.iterations(),
        counts.work(),
        true);
    return counts;
  }

  public boolean hasValues() {
    Status status = status();
    return solution != null
        ? solution.hasValues()
        : status == Status.OPTIMAL || (status != Status.INFEASIBLE && simplex().isFeasible());
  }

  public boolean hasDuals() {
    return status() == Status.OPTIMAL || (solution != null && solution.hasDuals());
  }

  public void require(boolean available, String what) {
    if (!available) {
      throw new IllegalStateException("a solve that ended as " + status() + " has no " + what);
    }
  }

  public double objective() {
    require(hasValues() && status() != Status.UNBOUNDED, "objective value");
    return solution != null ? solution.objective() : inUsersSense(simplex().objective());
  }

  public double bound() {
    Status status = status();
    return solution != null
        ? solution.bound()
        : inUsersSense(
            status == Status.OPTIMAL
                ? simplex().objective()
                : status == Status.INFEASIBLE
                    ? POSITIVE_INFINITY
                    : status == Status.UNBOUNDED ? -POSITIVE_INFINITY : simplex().lowerBound());
  }

  private double inUsersSense(double minimum) {
    return model.first.sense().sign() * minimum + model.first.objectiveConstant() + 0.0;
  }

  /** A column's value or a row's activity, if there {@linkplain #hasValues are values}. */
  public double value(RowOrColumn line) {
    if (solution == null) {
      return simplex().value(line.variable);
    }
    return line instanceof RowOrColumn.Row
        ? solution.activity(line.index)
        : solution.value(line.index);
  }

  /** A column's reduced cost or a row's dual, at an optimum. */
  public double reducedCost(RowOrColumn line) {
    if (solution == null) {
      return model.first.sense().sign() * simplex().reducedCost(line.variable) + 0.0;
    }
    return line instanceof RowOrColumn.Row
        ? solution.dual(line.index)
        : solution.reducedCost(line.index);
  }

  /** The Farkas vector by row, or the ray by column, of a solve that ended with that verdict. */
  public double[] proof(Status verdict) {
    boolean isRay = verdict == Status.UNBOUNDED;
    require(status() == verdict, isRay ? "ray" : "Farkas vector");
    Answer answer = solution == null ? load().answer() : requireNonNull(settled);
    return (isRay ? answer.ray : answer.multipliers).clone();
  }

  /** The row of a basic variable, or the column of a nonbasic one. */
  public TableauLine tableauLine(int variable, boolean isRow) {
    RowOrColumn line = model.line(checkElementIndex(variable, model.variableCount(), "variable"));
    context.liftLimits();
    try {
      simplex().prepare();
    } catch (SolveStopped stopped) {
      throw new IllegalStateException(
          "the basis could not be factorised: " + stopped.status().label(), stopped);
    }
    checkArgument(
        simplex().isBasic(line.variable) == isRow,
        "'%s' is %s",
        line.name,
        isRow ? "nonbasic, so it has no row" : "basic, so it has no column");
    return load().tableauLine(line);
  }
}
