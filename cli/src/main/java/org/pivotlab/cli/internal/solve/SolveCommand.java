package org.pivotlab.cli.internal.solve;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.pivotlab.cli.internal.options.EngineOptions;
import org.pivotlab.cli.internal.options.ExitStatus;
import org.pivotlab.cli.internal.options.InputOptions;
import org.pivotlab.cli.internal.options.StrategyOptions;
import org.pivotlab.cli.internal.options.Terminal;
import org.pivotlab.core.Basis;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Refutation;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.Status;
import org.pivotlab.experiments.internal.run.Recorder;
import org.pivotlab.experiments.internal.run.Trace;
import org.pivotlab.io.AtomicFile;
import org.pivotlab.io.BasisFiles;
import org.pivotlab.solver.Conflict;
import org.pivotlab.solver.FeasibilityRelaxation;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;
import org.pivotlab.solver.SolverBuilder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pivotlab solve}. */
@Command(
    name = "solve",
    description = "Solve models, and verify each verdict.",
    footer = {
      "",
      "Exit status: 0 if every file got a verdict, 1 for a limit or numerical failure, 2 for bad input.",
      "Example: pivotlab solve model.mps --phase1 dp1 --pricing steepest-edge --values"
    })
public final class SolveCommand implements Callable<Integer> {
  /** So that a small model has a basis to write even under a limit of zero. */
  private static final Duration LEAST_TO_READ = Duration.ofSeconds(1);

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "MPS or LP files, perhaps compressed or in an archive; - is standard input.")
  List<String> models = new ArrayList<>();

  @Mixin StrategyOptions strategies = new StrategyOptions();
  @Mixin EngineOptions engine = new EngineOptions();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed of the perturbations and of the strategies' random sources.")
  long seed;

  @Option(names = "--json", description = "Print one line of JSON for each file.")
  boolean json;

  @Option(
      names = "--values",
      description = "Add values and duals, or the Farkas vector, or the ray.")
  boolean values;

  @Option(
      names = "--pivots",
      description =
          "Add the list of pivots. The solve is then one simplex run, which can be much slower.")
  boolean pivots;

  @Option(
      names = "--ranging",
      description = "Add how far each cost and right-hand side can move before the basis changes.")
  boolean ranging;

  @Option(
      names = "--iis",
      description =
          "For an infeasible model, add an irreducible set of conflicting rows and bounds.")
  boolean iis;

  @Option(
      names = "--iis-rows",
      description = "The same with only rows in it, taking the variables' bounds as given.")
  boolean iisOfRows;

  @Option(
      names = "--feasibility-relaxation",
      description =
          "For an infeasible model, add the least sum of changes to its rows that makes it feasible, and the optimum after them.")
  boolean relaxation;

  @Option(names = "--verbose", description = "Print a log of each solve on standard error.")
  boolean verbose;

  @Option(
      names = "--exact",
      description =
          "Prove the verdict in rational arithmetic, with no tolerance, and give the numbers as fractions.")
  boolean exact;

  @Option(
      names = "--strict",
      description = "Make it an error if the engine refutes a strategy's claim.")
  boolean strict;

  @Mixin SolveFiles files = new SolveFiles();

  @Mixin InputOptions input = new InputOptions();

  private final Terminal terminal;

  /** Those of the file under way. */
  private final Queue<String> warnings = new ConcurrentLinkedQueue<>();

  public SolveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /**
   * The command for {@code solve FILE... [--json]}. Setting up the option parser takes longer than
   * a small solve.
   */
  public static Optional<SolveCommand> withoutParser(List<String> args, Terminal terminal) {
    if (args.isEmpty() || !args.get(0).equals("solve")) {
      return Optional.empty();
    }
    SolveCommand command = new SolveCommand(terminal);
    command.models.addAll(args.subList(1, args.size()));
    command.json = command.models.remove("--json");
    return command.models.isEmpty() || command.models.stream().anyMatch(arg -> arg.startsWith("-"))
        ? Optional.empty()
        : Optional.of(command);
  }

  @Override
  public Integer call() throws IOException {
    files.check(models);
    checkArgument(
        files.readBasis == null || strategies.crash.isEmpty(),
        "--crash would be idle beside --read-basis");
    checkArgument(
        files.record == null || strategies.pricing.size() == 1,
        "--record needs a rule to record: name one with --pricing");
    Solver solver =
        strategies
            .single(terminal)
            .threads(Runtime.getRuntime().availableProcessors())
            .options(engine.chosen())
            .executor(new DelayedThreads())
            .logger(new TerminalLog(terminal, verbose))
            .seed(seed)
            .exact(exact)
            .build();
    int status = 0;
    // Once nobody reads the output, there is no use in solving more.
    for (int k = 0; k < models.size() && !terminal.out().checkError(); k++) {
      if (k > 0 && !json) {
        terminal.print("\n");
      }
      status = Math.max(status, solveAndPrint(models.get(k), solver));
    }
    return status;
  }

  private int solveAndPrint(String file, Solver solver) {
    try {
      warnings.clear();
      TimeBudget budget =
          new TimeBudget(
              engine.chosen().isChosen(SolverOption.TIME_LIMIT)
                  ? engine.chosen().get(SolverOption.TIME_LIMIT)
                  : null);
      Optional<Job> job = budget.await(() -> read(file), LEAST_TO_READ);
      try (CtrlC ctrlC = new CtrlC()) {
        SolveResult result =
            job.isPresent() ? solve(file, job.get(), solver, budget) : unread(file, solver, budget);
        ctrlC.noteStopped();
        return publish(result);
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      String cause = Terminal.cause(e);
      String message =
          e instanceof IOException || cause.startsWith(file + ":") ? cause : file + ": " + cause;
      terminal.progress("");
      terminal.error(message);
      terminal.print(json ? SolutionJson.line(SolutionJson.error(file, message)) : "");
      return ExitStatus.BAD_INPUT;
    }
  }

  private int publish(SolveResult result) {
    String file = result.file;
    Refutation refuted = result.solution.refutation().orElse(null);
    if (refuted != null && strict) {
      terminal.error(file + ": " + refuted.message());
      terminal.print(json ? SolutionJson.line(SolutionJson.error(file, refuted)) : "");
      return ExitStatus.BAD_INPUT;
    }
    if (refuted != null) {
      warn(file + ": refuted: " + refuted.message() + "; the answer is the engine's");
    }
    result.warnings = List.copyOf(warnings);
    terminal.print(
        json
            ? SolutionJson.line(SolutionJson.of(result, values))
            : SolutionText.of(result, values));
    return !files.write(result, terminal)
        ? ExitStatus.BAD_INPUT
        : result.isComplete() ? 0 : ExitStatus.NO_VERDICT;
  }

  private record Job(LinearProgram model, @Nullable Basis start, int integerColumns) {
    Solution solvedBy(Solver solver) {
      return start == null ? solver.solve(model) : solver.solve(model, start);
    }
  }

  /** A record can be larger than the memory, so it is written as the solve goes. */
  private Solution recorded(Job job, Solver solver, Path file) throws IOException {
    List<Solution> made = new ArrayList<>();
    AtomicFile.write(
        file,
        out -> {
          out.write(Recorder.HEADER);
          made.add(
              job.solvedBy(
                  solver.toBuilder().pricing(Recorder.of(strategies.pricing.get(0), out)).build()));
        });
    return made.get(0);
  }

  private Job read(String file) throws IOException {
    LinearProgram given = input.read(file, terminal, this::warn);
    LinearProgram model = strategies.prepare(given);
    return new Job(
        model,
        files.readBasis == null ? null : BasisFiles.read(model, files.readBasis, this::warn),
        given.integerCount());
  }

  private void warn(String message) {
    warnings.add(message);
    terminal.warn(message);
  }

  /** The output keeps all its keys. */
  private SolveResult unread(String file, Solver solver, TimeBudget budget) {
    SolveResult result =
        new SolveResult(
            file,
            budget.elapsed(),
            solver.toBuilder()
                .timeLimit(Duration.ZERO)
                .build()
                .solve(LinearProgram.builder().build()),
            exact);
    result.unread = true;
    return result;
  }

  private SolveResult solve(String file, Job job, Solver solver, TimeBudget budget)
      throws IOException {
    Duration reading = budget.elapsed();
    ProgressLine progress = new ProgressLine(terminal);
    List<SolveResult.Move> moves = new ArrayList<>();
    Trace trace = Trace.whole();
    SolverBuilder watched = solver.toBuilder();
    if (terminal.interactive()) {
      watched.progressListener(progress);
    }
    if (pivots || files.trace != null) {
      watched.listener(
          iteration ->
              (!pivots || moves.add(SolveResult.Move.of(iteration)))
                  && (files.trace == null || trace.afterIteration(iteration)));
    }
    Solver limited =
        budget.limit(
            pivots || files.trace != null || terminal.interactive() ? watched.build() : solver);
    Solution solution =
        files.record == null ? job.solvedBy(limited) : recorded(job, limited, files.record);
    progress.finish();
    SolveResult result = new SolveResult(file, reading, solution, exact);
    result.pivots = pivots ? moves : null;
    result.trace = trace;
    result.integerColumns = job.integerColumns;
    analyse(result, solver, budget);
    return result;
  }

  private void analyse(SolveResult result, Solver solver, TimeBudget budget) throws IOException {
    Solution solution = result.solution;
    if (ranging && applies("--ranging", Status.OPTIMAL, result)) {
      result.ranging = Ranges.of(solution, budget);
    }
    Solver quiet =
        verbose ? solver.toBuilder().logger(new TerminalLog(terminal, false)).build() : solver;
    if (relaxation && applies("--feasibility-relaxation", Status.INFEASIBLE, result)) {
      result.relaxation = FeasibilityRelaxation.ofRows(budget.limit(quiet), solution.model());
    }
    if ((iis || iisOfRows || files.writeIis != null)
        && applies("--iis", Status.INFEASIBLE, result)) {
      result.conflict =
          Conflict.find(
              budget.limit(quiet),
              solution,
              bound -> bound.isRow() || !iisOfRows,
              (needed, untested) ->
                  terminal.progress("conflict: " + needed + " needed, " + untested + " to test"));
      terminal.progress("");
    }
  }

  private boolean applies(String option, Status needed, SolveResult result) {
    if (result.solution.status() != needed) {
      warn(
          result.file
              + ": "
              + option
              + " is for an "
              + needed.label()
              + " model, and this solve ended as "
              + result.solution.status().label());
    }
    return result.solution.status() == needed;
  }
}
