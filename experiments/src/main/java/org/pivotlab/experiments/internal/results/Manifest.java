package org.pivotlab.experiments.internal.results;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.base.CaseFormat;
import com.google.common.collect.Sets;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.SolverOptions;
import org.pivotlab.core.internal.text.Escapes;
import org.pivotlab.core.internal.text.Texts;
import org.pivotlab.experiments.Shard;
import org.pivotlab.experiments.internal.plan.Plan;
import org.pivotlab.io.AtomicFile;
import org.pivotlab.io.FileFormatException;

/**
 * The content of {@code study.json}.
 *
 * @param shards the shares of the study that the folder is for
 * @param machines each JVM and hardware that made runs
 */
public record Manifest(int formatVersion, Plan study, List<Shard> shards, List<Machine> machines) {
  static final String NAME = "study.json";
  static final int FORMAT_VERSION = 4;
  private static final Gson GSON = new GsonBuilder().setPrettyPrinting().create();

  /** Where runs were made. */
  public record Machine(String jvm, String os, String processor, int cores) {
    static Machine current() {
      return new Machine(
          System.getProperty("java.vm.name") + " " + Runtime.version(),
          System.getProperty("os.name") + " " + System.getProperty("os.arch"),
          processorName(),
          Runtime.getRuntime().availableProcessors());
    }

    private static String processorName() {
      try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
        return lines
            .filter(line -> line.startsWith("model name"))
            .map(line -> line.substring(line.indexOf(':') + 1).strip())
            .findFirst()
            .orElse("unknown");
      } catch (IOException notLinux) {
        return Objects.requireNonNullElse(System.getenv("PROCESSOR_IDENTIFIER"), "unknown");
      }
    }
  }

  public Manifest {
    checkNotNull(study);
    shards = shards.stream().distinct().toList();
    machines = machines.stream().distinct().toList();
  }

  static Manifest read(Path folder) throws IOException {
    Path file = folder.resolve(NAME);
    checkArgument(
        Files.isRegularFile(file), "%s: not a study's folder: it has no %s", folder, NAME);
    String text = Texts.decode(Files.readAllBytes(file));
    try {
      JsonObject stored = JsonParser.parseString(text).getAsJsonObject();
      int version = stored.get("formatVersion").getAsInt();
      if (version < 1 || version > FORMAT_VERSION) {
        throw new FileFormatException(
            file.toString(),
            0,
            "it has format version "
                + version
                + ", and this Pivotlab reads versions 1 to "
                + FORMAT_VERSION);
      }
      if (version < 4) {
        gatherOptions(stored.getAsJsonObject("study"));
      }
      stored.addProperty("formatVersion", FORMAT_VERSION);
      return GSON.fromJson(stored, Manifest.class);
    } catch (RuntimeException e) {
      Matcher line = Pattern.compile("at line (\\d+)").matcher(String.valueOf(e.getMessage()));
      throw new FileFormatException(
          file.toString(),
          line.find() ? Long.parseLong(line.group(1)) : 0,
          "the description of the study is damaged");
    }
  }

  /** Up to format 3 each option had a key of its own, or was one of a list of switches. */
  private static void gatherOptions(JsonObject study) {
    Map<String, String> texts = new HashMap<>();
    texts.put(
        "time-limit",
        Duration.ofNanos(Math.round(1e9 * study.get("timeLimitSeconds").getAsDouble())).toString());
    for (String key :
        List.of(
            "iterationLimit",
            "workLimit",
            "threads",
            "feasibilityTolerance",
            "optimalityTolerance")) {
      if (study.has(key) && study.get(key).getAsDouble() >= 0) {
        texts.put(
            CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_HYPHEN, key), study.get(key).getAsString());
      }
    }
    for (JsonElement each : study.getAsJsonArray("switches")) {
      String flag = CaseFormat.UPPER_UNDERSCORE.to(CaseFormat.LOWER_HYPHEN, each.getAsString());
      texts.put(flag.replaceFirst("^no-", ""), String.valueOf(!flag.startsWith("no-")));
    }
    study.addProperty("shuffles", texts.remove("shuffle") == null);
    study.addProperty("splitsEqualities", texts.remove("split-equalities") != null);
    SolverOptions options = SolverOptions.parse(texts);
    study.add(
        "options",
        GSON.toJsonTree(
            (options.get(SolverOption.TEXTBOOK) ? options.textbook() : options).texts()));
  }

  /** A file that says the same stays as it is, so the release that wrote it can still read it. */
  void write(Path folder) throws IOException {
    if (!Files.exists(folder.resolve(NAME)) || !read(folder).equals(this)) {
      AtomicFile.write(folder.resolve(NAME), Escapes.json(GSON.toJson(this)) + "\n");
    }
  }

  private static JsonObject flattened(Plan plan) {
    JsonObject parts = GSON.toJsonTree(plan).getAsJsonObject();
    parts.remove("options");
    plan.options().forEach(parts::addProperty);
    return parts;
  }

  /** Refuses another study, naming what differs. */
  void requireStudy(Plan plan, Path folder) {
    JsonObject mine = flattened(study);
    JsonObject other = flattened(plan);
    List<String> differences =
        Sets.union(mine.keySet(), other.keySet()).stream()
            .filter(key -> !Objects.equals(mine.get(key), other.get(key)))
            .toList();
    checkArgument(
        differences.isEmpty(),
        "%s holds a different study: it differs in %s",
        folder,
        String.join(", ", differences));
  }
}
