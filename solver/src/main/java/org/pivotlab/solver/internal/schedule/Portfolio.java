package org.pivotlab.solver.internal.schedule;
import org.pivotlab.core.internal.solve.Answer;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.strategy.Side;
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

  public List<Candidate> of(Algorithm choice) {
    return switch (choice) {
      case AUTO -> {
        Algorithm leader = ModelFeatures.of(problem).bestAlgorithm();
        yield Stream.of(leader, Algorithm.PRIMAL, Algorithm.DUAL, Algorithm.INTERIOR)
            .distinct()
            .map(
                name ->
                    candidate(
                        name,
                        name == leader
                            ? Share.LEADER
                            : name == Algorithm.INTERIOR ? Share.INTERIOR : Share.rival(problem)))
            .toList();
      }
      case INTERIOR -> withFallback(create(choice));
      default -> List.of(candidate(choice, (done, left) -> 0));
    };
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
    return switch (name) {
      case AUTO, DUAL -> SimplexAlgorithm.cold(Side.DUAL, scaled, driver.fork());
      case PRIMAL -> SimplexAlgorithm.cold(Side.PRIMAL, scaled, driver.fork());
      case ROW_SIFTING, COLUMN_SIFTING -> new Sifting(name, problem, driver.fork());
      case INTERIOR -> new InteriorAlgorithm(problem, scaled, driver.fork(), mostBytes);
    };
  }

  private Candidate candidate(Algorithm name, Candidate.Priority priority) {
    return new Candidate(create(name), priority, problem);
  }
}
