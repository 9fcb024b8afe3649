package org.pivotlab.solver.internal.schedule;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.engine.internal.SimplexRun;
import org.pivotlab.engine.internal.context.WorkingModel;
import org.pivotlab.solver.internal.algorithm.InteriorAlgorithm;
import org.pivotlab.solver.internal.algorithm.ModelFeatures;
import org.pivotlab.solver.internal.algorithm.PausableAlgorithm;
import org.pivotlab.solver.internal.algorithm.Sifting;
import org.pivotlab.solver.internal.algorithm.SimplexAlgorithm;
import org.pivotlab.solver.internal.algorithm.SimplexDriver;

/** Which algorithms take part in a solve from scratch, and how they share the work. */
public final class Portfolio {
  private final Problem problem;
  private final SimplexDriver driver;
  private final long mostBytes;
  private final Supplier<WorkingModel> scaled;

  /**
   * @param mostBytes the most that the interior point's factor may take
   */
  public Portfolio(Problem problem, SimplexDriver driver, long mostBytes) {
    this.problem = problem;
    this.driver = driver;
    this.mostBytes = mostBytes;
    scaled = Suppliers.memoize(() -> WorkingModel.of(problem, driver.scaling()));
  }

  /** A run from a given basis, to go beside the others. */
  public static Candidate warm(PausableAlgorithm run, Problem whole) {
    return new Candidate(run, (done, left) -> Double.MAX_VALUE, Share.WARM, whole);
  }

  /**
   * The work that such a run does alone. A solve from scratch takes several set-ups, and one of a
   * few milliseconds is no loss.
   */
  public static long headStart(long setUpWork) {
    return Math.max(3 * setUpWork, 5_000_000);
  }

  /**
   * Lets such a run work alone, unless its first iteration shows that it cannot end in that time
   * even if its estimate is ten times too high.
   */
  public static void giveHeadStart(PausableAlgorithm run, Problem whole) {
    long alone = headStart(SimplexRun.setUpWork(whole)) - run.context().workLimit.work();
    for (long work : new long[] {0, 1, alone}) {
      if (run.answer().isEmpty() && run.estimatedWorkLeft() / 10 <= Math.max(0, alone)) {
        run.advance(Math.max(0, work));
      }
    }
  }

  public List<Candidate> of(Algorithm choice) {
    return switch (choice) {
      case AUTO -> {
        ModelFeatures features = ModelFeatures.of(problem);
        yield Stream.of(
                features.bestAlgorithm(), Algorithm.PRIMAL, Algorithm.DUAL, Algorithm.INTERIOR)
            .distinct()
            .filter(name -> name != Algorithm.INTERIOR || InteriorAlgorithm.isAvailable())
            .map(name -> candidate(name, priority(name, features)))
            .toList();
      }
      case INTERIOR -> withFallback(create(choice));
      default -> List.of(new Candidate(create(choice), (done, left) -> 0, problem));
    };
  }

  private Candidate.Priority priority(Algorithm name, ModelFeatures features) {
    int setUps =
        name == features.bestAlgorithm()
            ? 0
            : name == Algorithm.PRIMAL && features.isNearlyFeasible()
                ? Share.PROMISING
                : Share.UNPROMISING;
    return name == Algorithm.INTERIOR
        ? Share.INTERIOR
        : Share.simplex((double) setUps * SimplexRun.setUpWork(problem));
  }

  /** The crossover from an optimal point, as the last part of the algorithm that found it. */
  public List<Candidate> from(Answer optimum, Algorithm finder) {
    return withFallback(
        new InteriorAlgorithm(problem, scaled, driver.fork(), mostBytes).from(optimum, finder));
  }

  /** The dual simplex takes over only if the algorithm gives up. */
  private List<Candidate> withFallback(PausableAlgorithm algorithm) {
    return List.of(
        new Candidate(algorithm, (done, left) -> 0, problem),
        candidate(Algorithm.DUAL, (done, left) -> Double.MAX_VALUE));
  }

  public PausableAlgorithm create(Algorithm name) {
    SimplexDriver own = driver.fork();
    return switch (name) {
      case AUTO, DUAL, PRIMAL -> {
        Side side = name == Algorithm.PRIMAL ? Side.PRIMAL : Side.DUAL;
        yield new SimplexAlgorithm(name, own.context(), () -> own.cold(scaled.get(), side));
      }
      case ROW_SIFTING, COLUMN_SIFTING -> new Sifting(name, problem, own);
      case INTERIOR -> new InteriorAlgorithm(problem, scaled, own, mostBytes);
    };
  }

  private Candidate candidate(Algorithm name, Candidate.Priority priority) {
    return Candidate.renewable(() -> create(name), priority, problem);
  }
}
