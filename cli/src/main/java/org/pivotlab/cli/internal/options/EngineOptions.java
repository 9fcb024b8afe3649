package org.pivotlab.cli.internal.options;

import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.pivotlab.solver.SolverSettings;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The switches and limits that {@code solve} and {@code compare} share. */
public final class EngineOptions {
  @Option(
      names = "--textbook",
      description =
          "Run the method as printed: no presolve, scaling, crash or perturbation; dp1, dantzig and the textbook ratio test unless others are named.")
  boolean textbook;

  @Option(names = "--no-presolve", description = "Solve the model as it is given.")
  boolean noPresolve;

  @Option(names = "--no-scaling", description = "Do not scale rows, columns or costs.")
  boolean noScaling;

  @Option(names = "--no-crash", description = "Start from the slack basis.")
  boolean noCrash;

  @Option(names = "--no-perturbation", description = "Do not perturb costs or bounds.")
  boolean noPerturbation;

  @Option(
      names = "--stop-on-cycle",
      description = "End as 'cycling' when a basis repeats, and do not break the cycle.")
  boolean stopOnCycle;

  @Option(names = "--phase1-only", description = "Stop at the first feasible basis.")
  boolean phase1Only;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description =
          "The most time for one model, with reading and analysis. In a study it is for one solve, and the default is 60.")
  public @Nullable Duration timeLimit;

  @Option(
      names = "--iteration-limit",
      paramLabel = "N",
      description = "The most iterations for one solve.")
  @Nullable Long iterationLimit;

  @Option(
      names = "--work-limit",
      paramLabel = "N",
      converter = Amount.class,
      description =
          "The most work for one solve, such as 5e8, which is about a second. It stops at the same place in every run.")
  @Nullable Long workLimit;

  @Option(
      names = "--feasibility-tolerance",
      paramLabel = "T",
      description =
          "Solve an infeasible model, with a caveat, if no row need be missed by more. It adds to what is allowed for rounded numbers.")
  @Nullable Double feasibilityTolerance;

  @Option(
      names = "--optimality-tolerance",
      paramLabel = "T",
      description =
          "How much a variable may still improve the objective per unit. Above 1e-7 a solve may stop early, with a caveat.")
  @Nullable Double optimalityTolerance;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "The most threads for one solve; the answer is the same for any number (default: one for each core; in a study, 1).")
  @Nullable Integer threads;

  public <B extends SolverSettings<B>> B applyTo(B builder) {
    builder
        .presolve(!noPresolve)
        .scaling(!noScaling)
        .crash(!noCrash)
        .perturbation(!noPerturbation)
        .stopOnCycle(stopOnCycle)
        .phase1Only(phase1Only);
    if (textbook) {
      builder.textbook();
    }
    if (timeLimit != null) {
      builder.timeLimit(timeLimit);
    }
    if (feasibilityTolerance != null) {
      builder.feasibilityTolerance(feasibilityTolerance);
    }
    if (optimalityTolerance != null) {
      builder.optimalityTolerance(optimalityTolerance);
    }
    if (workLimit != null) {
      builder.workLimit(workLimit);
    }
    if (threads != null) {
      builder.threads(threads);
    }
    return iterationLimit == null ? builder : builder.iterationLimit(iterationLimit);
  }

  /** A whole number that may have an exponent. */
  static final class Amount implements CommandLine.ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      if (!text.matches("\\d{1,19}(\\.\\d{1,19})?([eE]\\+?\\d{1,2})?")) {
        throw new CommandLine.TypeConversionException(
            "'" + text + "' is not an amount, such as 2000000 or 5e8");
      }
      return new BigDecimal(text).min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue();
    }
  }
}
