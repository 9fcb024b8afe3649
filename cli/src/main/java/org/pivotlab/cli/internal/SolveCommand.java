package org.pivotlab.cli.internal;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Comparators;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.pivotlab.core.Basis;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Refutation;
import org.pivotlab.core.Status;
import org.pivotlab.experiments.internal.Trace;
import org.pivotlab.io.BasisFiles;
import org.pivotlab.solver.Conflict;
import org.pivotlab.solver.NearMiss;
import org.pivotlab.solver.Ranging;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;
import org.pivotlab.solver.internal.Onlooker;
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
final class SolveCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "MPS or LP files, perhaps .gz or .bz2; - is standard input.")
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

  @Option(names = "--pivots", description = "Add the list of pivots.")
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
      names = "--exact",
      description =
          "Prove the verdict in rational arithmetic, with no tolerance, and give the numbers as fractions.")
  boolean exact;

  @Option(
      names = "--strict",
      description = "Make it an error if the engine refutes a strategy's claim.")
  boolean strict;

  @Mixin SolveFiles files = new SolveFiles();

  private final Terminal terminal;

  SolveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /**
   * The command for {@code solve FILE... [--json]}. Setting up the option parser takes longer than
   * a small solve.
   */
  static Optional<SolveCommand> withoutParser(List<String> args, Terminal terminal) {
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
    Solver solver =
        engine
            .applyTo(
                strategies.single(terminal).threads(Runtime.getRuntime().availableProcessors()))
            .seed(seed)
            .exact(exact)
            .build();
    int status = 0;
    for (int k = 0; k < models.size(); k++) {
      if (k > 0 && !json) {
        terminal.print("\n");
      }
      status = Math.max(status, solveAndPrint(models.get(k), solver));
    }
    return status;
  }

  private int solveAndPrint(String file, Solver solver) throws IOException {
    SolveResult result;
    try {
      result = solve(file, solver);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      String message = (e instanceof IOException ? "" : file + ": ") + Terminal.cause(e);
      terminal.progress("");
      terminal.error(message);
      if (json) {
        terminal.print(SolutionJson.error(file, message) + "\n");
      }
      return Main.BAD_INPUT;
    }
    Refutation refuted = result.solution.refutation().orElse(null);
    if (refuted != null && strict) {
      terminal.error(file + ": " + refuted.message());
      terminal.print(json ? SolutionJson.error(file, refuted) + "\n" : "");
      return Main.BAD_INPUT;
    }
    if (refuted != null) {
      terminal.warn(file + ": refuted: " + refuted.message() + "; the answer is the engine's");
    }
    terminal.print(json ? SolutionJson.of(result, values) + "\n" : SolutionText.of(result, values));
    files.write(result, terminal);
    return result.isComplete() ? 0 : Main.NO_VERDICT;
  }

  private SolveResult solve(String file, Solver solver) throws IOException {
    Stopwatch clock = Stopwatch.createStarted();
    LinearProgram model = strategies.prepare(terminal.read(file, exact));
    Basis start = files.readBasis == null ? null : BasisFiles.read(model, files.readBasis);
    Duration reading = clock.elapsed();
    Watcher watcher = new Watcher(terminal, pivots);
    Trace trace = Trace.whole();
    Solver watched =
        pivots || files.trace != null
            ? solver.toBuilder()
                .listener(
                    iteration ->
                        watcher.afterIteration(iteration)
                            && (files.trace == null || trace.afterIteration(iteration)))
                .build()
            : terminal.interactive()
                ? solver.toBuilder().listener((Onlooker) watcher::afterIteration).build()
                : solver;
    Solution solution = start == null ? watched.solve(model) : watched.solve(model, start);
    watcher.finish();
    SolveResult result = new SolveResult(file, reading, solution, exact);
    result.pivots = pivots ? watcher.moves : null;
    result.trace = trace;
    analyse(result, solver);
    return result;
  }

  private void analyse(SolveResult result, Solver solver) {
    Solution solution = result.solution;
    Duration left =
        engine.timeLimit == null
            ? null
            : Comparators.max(Duration.ZERO, engine.timeLimit.minus(solution.time()));
    if (ranging && applies("--ranging", Status.OPTIMAL, result)) {
      result.ranging = Ranging.of(solution);
    }
    Solver limited = left == null ? solver : solver.toBuilder().timeLimit(left).build();
    result.nearMiss = NearMiss.find(limited, solution).orElse(null);
    if ((iis || files.writeIis != null) && applies("--iis", Status.INFEASIBLE, result)) {
      result.conflict = Conflict.find(limited, solution);
    }
  }

  private boolean applies(String option, Status needed, SolveResult result) {
    if (result.solution.status() != needed) {
      terminal.warn(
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
