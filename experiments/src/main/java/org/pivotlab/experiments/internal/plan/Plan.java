package org.pivotlab.experiments.internal.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.experiments.Shard;
import org.pivotlab.io.ModelFiles;
import org.pivotlab.solver.Solver;
import org.pivotlab.solver.SolverBuilder;

/**
 * Everything that makes a study the study it is, and no path, so that shards from different
 * machines match. Its components are stored in {@code study.json}: renaming one changes the format.
 *
 * @param models by name, the SHA-256 of the file
 * @param plugins the SHA-256 of each plug-in's files
 * @param iterationLimit negative for none
 * @param feasibilityTolerance null, and then not stored, for the default; so too the rest
 */
public record Plan(
    String pivotlabVersion,
    Map<String, String> models,
    List<Configuration> configurations,
    List<String> skipped,
    List<String> plugins,
    List<Switch> switches,
    int seeds,
    int repeats,
    double warmUpSeconds,
    double timeLimitSeconds,
    long iterationLimit,
    @Nullable Double feasibilityTolerance,
    @Nullable Double optimalityTolerance,
    @Nullable Integer threads,
    @Nullable String encoding,
    @Nullable Long workLimit) {
  /**
   * The named strategies of one configuration.
   *
   * @param swept by key, the values of the parameters that are swept
   * @param inputs the {@link Digests} of what the strategies depend on
   */
  public record Configuration(
      String label,
      Map<Dimension, String> strategies,
      Map<String, String> swept,
      Map<String, String> inputs) {
    /** Formats 1 and 2 have neither of the last two. */
    public Configuration {
      swept = Objects.requireNonNullElse(swept, Map.of());
      inputs = Objects.requireNonNullElse(inputs, Map.of());
    }

    public SolverBuilder applyTo(SolverBuilder builder) {
      strategies.forEach((dimension, value) -> dimension.apply(builder, value));
      return builder;
    }
  }

  /** One run. */
  public record Key(String model, String configuration, int seed) {}

  public Plan {
    models = ImmutableSortedMap.copyOf(models);
    configurations = List.copyOf(configurations);
    skipped = List.copyOf(skipped);
    plugins = List.copyOf(plugins);
    switches = List.copyOf(switches);
  }

  public LinearProgram read(Path model) throws IOException {
    return ModelFiles.read(
        model, encoding == null ? UTF_8 : Charset.forName(encoding), warning -> {});
  }

  public List<String> labels() {
    return configurations.stream().map(Configuration::label).toList();
  }

  /**
   * A shard's runs, a model at a time. Each configuration moves through the shards, so that none is
   * tied to one machine.
   */
  public List<Key> runs(Shard shard) {
    List<Key> runs = new ArrayList<>();
    int instance = 0;
    for (String model : models.keySet()) {
      for (int seed = 0; seed < seeds; seed++, instance++) {
        for (int c = 0; c < configurations.size(); c++) {
          if ((instance + c) % shard.count() == shard.index() - 1) {
            runs.add(new Key(model, configurations.get(c).label(), seed));
          }
        }
      }
    }
    return runs;
  }

  public SolverBuilder solver(String label, Registry registry) {
    SolverBuilder builder =
        Solver.builder()
            .registry(registry)
            .timeLimit(Duration.ofNanos((long) (1e9 * timeLimitSeconds)));
    switches.forEach(each -> each.apply(builder));
    configuration(label).applyTo(builder);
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
    return iterationLimit < 0 ? builder : builder.iterationLimit(iterationLimit);
  }

  public Configuration configuration(String label) {
    return configurations.get(labels().indexOf(label));
  }

  /**
   * Whether a part of the engine is on in every run ("on"), in none ("off"), or as each label says
   * ("varied").
   */
  public String setting(Dimension dimension, Switch off) {
    return configurations.get(0).strategies.containsKey(dimension)
        ? "varied"
        : switches.contains(off) || switches.contains(Switch.TEXTBOOK) ? "off" : "on";
  }

  /**
   * This plan with only the models, configurations, plug-ins and seeds that another has too. If
   * that gives the other, this one has grown from it. The inputs are the other's.
   */
  public Plan cutDownTo(Plan other) {
    return new Plan(
        pivotlabVersion,
        Maps.filterKeys(models, other.models::containsKey),
        other.configurations.stream()
            .filter(
                theirs ->
                    labels().contains(theirs.label)
                        && configuration(theirs.label).strategies.equals(theirs.strategies))
            .toList(),
        other.skipped,
        other.plugins.stream().filter(plugins::contains).toList(),
        switches,
        Math.min(seeds, other.seeds),
        repeats,
        warmUpSeconds,
        timeLimitSeconds,
        iterationLimit,
        feasibilityTolerance,
        optimalityTolerance,
        threads,
        encoding,
        workLimit);
  }
}
