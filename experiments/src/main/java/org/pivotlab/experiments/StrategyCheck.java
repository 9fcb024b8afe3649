package org.pivotlab.experiments;

import com.google.common.collect.ImmutableList;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.core.strategy.StrategyFactory;
import org.pivotlab.experiments.internal.check.AwkwardModels;
import org.pivotlab.experiments.internal.check.Probe;
import org.pivotlab.experiments.internal.plan.Kind;
import org.pivotlab.pricing.ArcPricingRuleFactory;
import org.pivotlab.solver.Solver;
import org.pivotlab.solver.SolverBuilder;

/**
 * Tries a strategy on small degenerate, cycling, free, boxed, ranged, infeasible and unbounded
 * models, on both back ends, against exact answers. In a test: {@code assertEquals(List.of(),
 * StrategyCheck.failures(new MyRule()))}.
 */
public final class StrategyCheck {
  /** Presolve would leave the strategy little to do. */
  private static final ImmutableList<Setting> SETTINGS =
      ImmutableList.of(
          new Setting("--no-presolve", builder -> builder.presolve(false)),
          new Setting(
              "--no-presolve --matrix dense",
              builder -> builder.presolve(false).matrix(MatrixBackend.DENSE)),
          new Setting("--textbook", SolverBuilder::textbook));

  private record Setting(String flags, UnaryOperator<SolverBuilder> change) {}

  /** The ways in which a strategy can fail. */
  public enum Fault {
    /** It threw, or made a choice that means nothing. */
    ERROR,
    /** The engine found one of its claims false. */
    REFUTED,
    /** It reached no verdict in 20,000 iterations or ten seconds. */
    UNFINISHED,
    /** The answer differs from the exact one. */
    WRONG_ANSWER,
    /** Two solves in a row made different pivots. */
    NOT_REPEATABLE,
    /** A solve was changed by another that ran meanwhile. */
    SHARED_STATE
  }

  /**
   * One way in which a strategy failed.
   *
   * @param fault which way
   * @param message what happened
   * @param model the smallest model found that shows it
   * @param options those of {@code pivotlab solve} under which it happens
   */
  public record Failure(Fault fault, String message, LinearProgram model, String options) {}

  private StrategyCheck() {}

  /**
   * One failure for each fault that was found, beside the default strategies of the other kinds;
   * none if it passes.
   *
   * @throws IllegalStateException if the thread is interrupted
   */
  public static ImmutableList<Failure> failures(StrategyFactory<?> factory) {
    try {
      return search(factory);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the check was interrupted", e);
    }
  }

  private static ImmutableList<Failure> search(StrategyFactory<?> factory)
      throws InterruptedException {
    Kind<?> kind = Kind.of(factory);
    Map<Fault, Failure> failures = new EnumMap<>(Fault.class);
    boolean isOfNetworks = factory instanceof ArcPricingRuleFactory;
    for (LinearProgram model : isOfNetworks ? AwkwardModels.networks() : AwkwardModels.all()) {
      for (Setting setting : isOfNetworks ? SETTINGS.subList(0, 1) : SETTINGS) {
        Probe probe =
            new Probe(kind.choose(setting.change.apply(Solver.builder()), factory), !isOfNetworks);
        Probe.Finding first =
            probe.run(model).filter(finding -> !failures.containsKey(finding.fault())).orElse(null);
        if (first == null) {
          continue;
        }
        LinearProgram smallest = probe.shrink(model, first.fault());
        String message =
            smallest.equals(model)
                ? first.message()
                : probe
                    .run(smallest)
                    .filter(again -> again.fault() == first.fault())
                    .orElse(first)
                    .message();
        failures.put(
            first.fault(),
            new Failure(
                first.fault(),
                message,
                smallest,
                "--" + kind.option() + " " + factory.name() + " " + setting.flags));
        if (first.fault() == Fault.UNFINISHED) {
          return ImmutableList.copyOf(failures.values()); // Each further one might take as long.
        }
      }
    }
    return ImmutableList.copyOf(failures.values());
  }
}
