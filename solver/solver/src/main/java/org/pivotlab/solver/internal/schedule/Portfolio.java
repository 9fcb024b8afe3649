package org.pivotlab.solver.internal.schedule;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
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
import org.pivotlab.solver.internal.algorithm.NetworkAlgorithm;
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

  /** A run that has had a head start, to go beside the others. */
  public static Candidate afterHeadStart(PausableAlgorithm run, Problem whole) {
    return new Candidate(run, run.name() == Algorithm.NETWORK ? Role.LEADER : Role.WARM, whole);
  }

  /**
   * The work that such a run does alone. A solve from scratch takes several set-ups, and one of a
   * few milliseconds is no loss.
   */
  public static long headStart(long setUpWork) {
    return Math.max(3 * setUpWork, 5_000_000);
  }

  /**
   * The same for an algorithm on a problem. A network gets as long as the bound on the loss allows.
   */
  public static long headStart(PausableAlgorithm run, Problem whole) {
    return (run.name() == Algorithm.NETWORK ? (long) Role.WORST_LOSS : 1)
        * headStart(SimplexRun.setUpWork(whole));
  }

  /**
   * The leader first.
   *
   * @param seeksNetwork whether the network simplex may take part, if the problem is one for it
   */
  public List<Candidate> of(Algorithm choice, boolean seeksNetwork) {
    Optional<PausableAlgorithm> network =
        seeksNetwork ? NetworkAlgorithm.of(problem, driver.fork()) : Optional.empty();
    if (choice != Algorithm.AUTO) {
      PausableAlgorithm chosen =
          network.orElseGet(() -> create(choice == Algorithm.NETWORK ? Algorithm.DUAL : choice));
      return choice == Algorithm.INTERIOR
          ? withFallback(chosen)
          : List.of(new Candidate(chosen, Role.LEADER, problem));
    }
    PausableAlgorithm leader =
        network.orElseGet(() -> create(ModelFeatures.of(problem).bestAlgorithm()));
    // Each rival is owed a share, so there are only two.
    return Stream.concat(
            Stream.of(new Candidate(leader, Role.LEADER, problem)),
            Stream.of(
                    leader.name() == Algorithm.DUAL ? Algorithm.PRIMAL : Algorithm.DUAL,
                    Algorithm.INTERIOR)
                .filter(name -> name != Algorithm.INTERIOR || InteriorAlgorithm.isAvailable())
                .map(
                    name ->
                        new Candidate(
                            create(name),
                            name == Algorithm.INTERIOR ? Role.INTERIOR : Role.TRIAL,
                            problem)))
        .toList();
  }

  /** The crossover from an optimal point, as the last part of the algorithm that found it. */
  public List<Candidate> from(Answer optimum, Algorithm finder) {
    return withFallback(
        new InteriorAlgorithm(problem, scaled, driver.fork(), mostBytes).from(optimum, finder));
  }

  /** The dual simplex takes over only if the algorithm gives up. */
  private List<Candidate> withFallback(PausableAlgorithm algorithm) {
    return List.of(
        new Candidate(algorithm, Role.LEADER, problem),
        new Candidate(create(Algorithm.DUAL), Role.FALLBACK, problem));
  }

  public PausableAlgorithm create(Algorithm name) {
    SimplexDriver own = driver.fork();
    return switch (name) {
      case AUTO, NETWORK, DUAL, PRIMAL -> {
        Side side = name == Algorithm.PRIMAL ? Side.PRIMAL : Side.DUAL;
        yield new SimplexAlgorithm(name, own.context(), () -> own.cold(scaled.get(), side));
      }
      case ROW_SIFTING, COLUMN_SIFTING -> new Sifting(name, problem, own);
      case INTERIOR -> new InteriorAlgorithm(problem, scaled, own, mostBytes);
    };
  }
}
