package org.pivotlab.cli.internal.study;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pivotlab.cli.internal.options.Terminal;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.text.Labels;
import org.pivotlab.experiments.Application;
import org.pivotlab.experiments.Generators;
import org.pivotlab.experiments.internal.plan.Ranges;
import org.pivotlab.io.AtomicFile;
import org.pivotlab.io.ModelFiles;
import org.pivotlab.io.ModelFormat;

/** The models that a kind and a list or range of sizes stand for. */
final class GeneratedModels {
  private GeneratedModels() {}

  /**
   * Each is made when it is asked for. A kind that has random models has so many of each size, with
   * consecutive seeds.
   */
  static List<Supplier<LinearProgram>> of(String kind, String sizes, long seed, int count) {
    checkArgument(count >= 1, "--count must be at least 1");
    checkArgument(
        count == 1 || !kind.equals("klee-minty"), "there is only one Klee-Minty cube of each size");
    return Ranges.expand(sizes).stream()
        .flatMap(size -> IntStream.range(0, count).mapToObj(k -> maker(kind, size, seed + k)))
        .toList();
  }

  /** By file name, what to write. Each model is made again then, so that only one is in memory. */
  static Map<String, AtomicFile.Content> files(
      List<Supplier<LinearProgram>> makers, ModelFormat format, Terminal terminal) {
    Map<String, AtomicFile.Content> files = new LinkedHashMap<>();
    for (Supplier<LinearProgram> maker : makers) {
      files.put(
          maker.get().name() + "." + Labels.of(format),
          writer -> ModelFiles.write(maker.get(), format, writer, terminal::warn));
    }
    return files;
  }

  private static Supplier<LinearProgram> maker(String kind, String size, long seed) {
    Matcher sides = Pattern.compile("(\\d{1,9})(?:[xX\u00d7](\\d{1,9}))?").matcher(size);
    checkArgument(
        sides.matches(),
        "a size is a number or two, such as 20 or 20x30, or a range such as 4..14, not '%s'",
        size);
    int first = Integer.parseInt(sides.group(1));
    int second = sides.group(2) == null ? first : Integer.parseInt(sides.group(2));
    checkArgument(
        first == second || List.of("random", "transport").contains(kind),
        "the size of %s is one number",
        kind);
    return switch (kind) {
      case "random" -> () -> Generators.randomDictionary(first, second, seed);
      case "transport" -> () -> Generators.transport(first, second, seed);
      case "assignment" -> () -> Generators.assignment(first, seed);
      case "klee-minty" -> () -> Generators.kleeMinty(first);
      default -> {
        Application application =
            Arrays.stream(Application.values())
                .filter(each -> each.label().equals(kind))
                .findFirst()
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            "unknown kind '"
                                + kind
                                + "'; the known ones are random, klee-minty, transport, assignment, "
                                + Arrays.stream(Application.values())
                                    .map(Application::label)
                                    .collect(joining(", "))));
        yield () -> application.model(first, seed);
      }
    };
  }
}
