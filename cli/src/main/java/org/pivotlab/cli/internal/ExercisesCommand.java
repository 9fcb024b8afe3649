package org.pivotlab.cli.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.base.Strings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pivotlab.cli.internal.options.Outputs;
import org.pivotlab.cli.internal.options.Terminal;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.explain.Exercises;
import org.pivotlab.explain.Feature;
import org.pivotlab.explain.Notation;
import org.pivotlab.explain.Worksheet;
import org.pivotlab.io.AtomicFile;
import org.pivotlab.io.ModelFormat;
import org.pivotlab.io.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pivotlab exercises}. */
@Command(
    name = "exercises",
    description = "Write models to solve by hand, with a sheet and a worked key.",
    footer = {
      "",
      "Example: pivotlab exercises 3x3 --count 30 --with phase1 --seed 7 --out homework"
    })
final class ExercisesCommand implements Callable<Integer> {
  private static final int MOST = 500;

  @Parameters(paramLabel = "SIZE", description = "ROWSxCOLUMNS, each from 2 to 6.")
  String size = "";

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "How many different models (default: 10).")
  int count = 10;

  @Option(
      names = "--with",
      split = ",",
      paramLabel = "FEATURE",
      hideParamSyntax = true,
      description =
          "What each must have: phase1, degenerate, unbounded, infeasible, multiple-optima or dp1-shorter; may be a list.")
  List<String> with = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same models (default: 1).")
  long seed = 1;

  @Option(
      names = "--notation",
      paramLabel = "NAME",
      description = "Of the key: condensed (default), dictionary or tableau.")
  Notation notation = Notation.CONDENSED;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder to write (default: exercises).")
  Path out = Path.of("exercises");

  @Mixin Outputs outputs = new Outputs();

  private final Terminal terminal;

  ExercisesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Matcher sides = Pattern.compile("(\\d{1,9})[xX\u00d7](\\d{1,9})").matcher(size);
    checkArgument(sides.matches(), "a size is ROWSxCOLUMNS, such as 3x3, not '%s'", size);
    checkArgument(count >= 1 && count <= MOST, "--count must be from 1 to %s", MOST);
    checkArgument(!Files.exists(out) || Files.isDirectory(out), "%s is a file, not a folder", out);
    Set<Feature> features = with.stream().map(Feature::of).collect(toImmutableSet());
    Exercises exercises =
        new Exercises(
            Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)), features, seed);
    List<LinearProgram> models =
        IntStream.rangeClosed(1, count)
            .mapToObj(
                k ->
                    exercises.next(
                        "exercise-"
                            + Strings.padStart("" + k, Math.max(2, ("" + count).length()), '0')))
            .toList();
    Map<String, String> documents =
        new Worksheet(models, notation, features.contains(Feature.DP1_SHORTER)).files();
    Map<String, AtomicFile.Content> files = new LinkedHashMap<>();
    models.forEach(
        model ->
            files.put(model.name() + ".lp", Outputs.contentOf(model, ModelFormat.LP, terminal)));
    documents.forEach((name, text) -> files.put(name, writer -> writer.write(text)));
    new OutputFolder(out, outputs.force).write(files, name -> name.matches("exercise-\\d+\\.lp"));
    terminal.print(
        "Wrote "
            + count
            + " models, "
            + String.join(", ", documents.keySet())
            + " to "
            + out
            + ".\n");
    return 0;
  }
}
