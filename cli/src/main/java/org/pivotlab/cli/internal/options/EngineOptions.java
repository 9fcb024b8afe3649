package org.pivotlab.cli.internal.options;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.SolverOptions;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The switches and limits that {@code solve} and {@code compare} share. */
public final class EngineOptions {
  private SolverOptions chosen = SolverOptions.DEFAULTS;

  @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
  CommandLine.Model.@Nullable CommandSpec command;

  @Option(
      names = "--textbook",
      description =
          "Run the method as printed: no presolve, scaling, crash or perturbation; dp1, dantzig and the textbook ratio test unless others are named.")
  void textbook(boolean on) {
    if (on) {
      chosen = chosen.textbook();
    }
  }

  @Option(names = "--no-presolve", description = "Solve the model as it is given.")
  void noPresolve(boolean off) {
    set(SolverOption.PRESOLVE, !off);
  }

  @Option(names = "--no-scaling", description = "Do not scale rows, columns or costs.")
  void noScaling(boolean off) {
    set(SolverOption.SCALING, !off);
  }

  @Option(names = "--no-crash", description = "Start from the slack basis.")
  void noCrash(boolean off) {
    set(SolverOption.CRASH, !off);
  }

  @Option(names = "--no-perturbation", description = "Do not perturb costs or bounds.")
  void noPerturbation(boolean off) {
    set(SolverOption.PERTURBATION, !off);
  }

  @Option(
      names = "--stop-on-cycle",
      description = "End as 'cycling' when a basis repeats, and do not break the cycle.")
  void stopOnCycle(boolean value) {
    set(SolverOption.STOP_ON_CYCLE, value);
  }

  @Option(names = "--phase1-only", description = "Stop at the first feasible basis.")
  void phase1Only(boolean value) {
    set(SolverOption.PHASE1_ONLY, value);
  }

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description =
          "The most time for one model, with reading and analysis. In a study it is for one solve, and the default is 60.")
  void timeLimit(Duration value) {
    set(SolverOption.TIME_LIMIT, value);
  }

  @Option(
      names = "--iteration-limit",
      paramLabel = "N",
      description = "The most iterations for one solve.")
  void iterationLimit(Long value) {
    set(SolverOption.ITERATION_LIMIT, value);
  }

  @Option(
      names = "--work-limit",
      paramLabel = "N",
      converter = Amount.class,
      description =
          "The most work for one solve, such as 5e8, which is about a second. It stops at the same place in every run.")
  void workLimit(Long value) {
    set(SolverOption.WORK_LIMIT, value);
  }

  @Option(
      names = "--feasibility-tolerance",
      paramLabel = "T",
      description =
          "Solve an infeasible model, with a caveat, if no row need be missed by more. It adds to what is allowed for rounded numbers.")
  void feasibilityTolerance(Double value) {
    set(SolverOption.FEASIBILITY_TOLERANCE, value);
  }

  @Option(
      names = "--optimality-tolerance",
      paramLabel = "T",
      description =
          "How much a variable may still improve the objective per unit. Above 1e-7 a solve may stop early, with a caveat.")
  void optimalityTolerance(Double value) {
    set(SolverOption.OPTIMALITY_TOLERANCE, value);
  }

  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "The most threads for one solve; the answer is the same for any number (default: one for each core; in a study, 1).")
  void threads(Integer value) {
    set(SolverOption.THREADS, value);
  }

  private <T> void set(SolverOption<T> option, T value) {
    try {
      chosen = chosen.with(option, value);
    } catch (IllegalArgumentException e) {
      throw new CommandLine.ParameterException(
          requireNonNull(command).commandLine(), e.getMessage());
    }
  }

  /** What the arguments have chosen. */
  public SolverOptions chosen() {
    return chosen;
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
