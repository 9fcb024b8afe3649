package org.pivotlab.benchmarks;

import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.io.ModelFiles;

/**
 * A native program on the path, timed by its own clock, which leaves out its start and the reading
 * of the file.
 *
 * @param command with {@code MODEL}, {@code OPTIONS} and {@code LIMIT} to be filled in
 * @param objective finds the optimum in the output, as its first group
 * @param seconds finds the time likewise
 * @param limit in seconds
 */
record ProgramContender(String command, String objective, String seconds, double limit)
    implements Contender {
  /** For a program to start and read a small file. It also gets a microsecond for each entry. */
  private static final double READING_SECONDS = 0.5;

  /** Stands for the fastest of them all on each model. */
  static final String FASTEST = "programs";

  /** Those that most often win come first, so that the others can be stopped early. */
  static final ImmutableMap<String, ProgramContender> BY_NAME =
      ImmutableMap.of(
          "highs-ipx", highs("ipx"),
          "clp-auto", clp("-solve"),
          "highs-simplex", highs("simplex"),
          "clp-barrier", clp("-barrier"),
          "soplex",
              new ProgramContender(
                  "soplex -tLIMIT MODEL",
                  "(?s)\\[optimal\\].*Objective value +: (\\S+)",
                  "Solving time \\(sec\\) +: (\\S+)"));

  private ProgramContender(String command, String objective, String seconds) {
    this(command, objective, seconds, (double) Timing.LIMIT.toSeconds());
  }

  ProgramContender limitedTo(double most) {
    return new ProgramContender(command, objective, seconds, most);
  }

  private static ProgramContender highs(String solver) {
    return new ProgramContender(
        "highs --solver " + solver + " --time_limit LIMIT --options_file OPTIONS MODEL",
        "(?s)Model status +: Optimal.*Objective value +: +(\\S+)",
        "HiGHS run time +: +(\\S+)");
  }

  /** Clp prints hundredths of a second, and then a digit 2 that is no part of the time. */
  private static ProgramContender clp(String action) {
    return new ProgramContender(
        "clp MODEL -seconds LIMIT " + action,
        "Optimal objective (\\S+) - ",
        "iterations time (\\d+\\.\\d\\d)");
  }

  @Override
  public Result solve(LinearProgram model) {
    try {
      Path folder = Files.createTempDirectory("pivotlab-peer");
      try {
        String output = run(model, folder);
        double time = number(seconds, output);
        return new Result(
            Double.isNaN(time) ? POSITIVE_INFINITY : time,
            model.sense().sign() * number(objective, output) + model.objectiveConstant(),
            Pattern.compile("status +: .*[Ii]nfeasible|PrimalInfeasible").matcher(output).find());
      } finally {
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalArgumentException("cannot run '" + command + "': " + e.getMessage(), e);
    }
  }

  private String run(LinearProgram model, Path folder) throws IOException, InterruptedException {
    ModelFiles.write(plainMinimisation(model), folder.resolve("model.mps"));
    Files.writeString(folder.resolve("options"), "threads = 1\n");
    String line =
        command
            .replace("MODEL", "model.mps")
            .replace("OPTIONS", "options")
            .replace("LIMIT", String.format(Locale.ROOT, "%.2f", limit + 0.01));
    ProcessBuilder builder =
        new ProcessBuilder(Splitter.on(' ').splitToList(line))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("output").toFile());
    builder.environment().put("OPENBLAS_NUM_THREADS", "1");
    Process process = builder.start();
    // Clp's barrier looks at its limit only between factorisations.
    if (!process.waitFor(
        (long) (1000 * (limit + READING_SECONDS + 1e-6 * model.nonzeroCount())),
        TimeUnit.MILLISECONDS)) {
      process.destroyForcibly().waitFor();
    }
    return Files.readString(folder.resolve("output"), StandardCharsets.ISO_8859_1);
  }

  /** Without integer marks, a sense or a constant, which the programs read in different ways. */
  private static LinearProgram plainMinimisation(LinearProgram model) {
    LinearProgramBuilder builder = model.toBuilder();
    builder.minimize().constant(0);
    for (int j = 0; j < model.columnCount(); j++) {
      builder.objective().set(model.sense().sign() * model.cost(j), builder.getVariable(j));
    }
    return builder.build();
  }

  private static double number(String pattern, String output) {
    Matcher found = Pattern.compile(pattern).matcher(output);
    return found.find() ? Double.parseDouble(found.group(1)) : Double.NaN;
  }
}
