package org.pivotlab.experiments.internal.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.SolverOptions;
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
 * @param options the {@linkplain SolverOptions#texts options} of every solve
 * @param encoding of the model files; null, and then not stored, for UTF-8
 */
public record Plan(
    String pivotlabVersion,
    Map<String, String> models,
    List<Configuration> configurations,
    List<String> skipped,
    List<String> plugins,
    Map<String, String> options,
    boolean shuffles,
    boolean splitsEqualities,
    int seeds,
    int repeats,
    double warmUpSeconds,
    @Nullable String encoding) {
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
    options = ImmutableSortedMap.copyOf(options);
    SolverOptions.parse(options); // A damaged one is refused when it is read.
  }

  public SolverOptions solverOptions() {
    return SolverOptions.parse(options);
  }

  public double timeLimitSeconds() {
    return TimeUnit.NANOSECONDS.convert(solverOptions().get(SolverOption.TIME_LIMIT)) / 1e9;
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

  /**
   * Some runs in the order in which to time them. On each model and seed the configurations come in
   * an order of its own, which does not depend on how they were listed.
   */
  public static List<Key> interleaved(List<Key> runs) {
    return runs.stream()
        .sorted(
            Comparator.comparing(Key::model)
                .thenComparingInt(Key::seed)
                .thenComparingLong(
                    key ->
                        Hashing.sha256()
                            .hashString(
                                key.model + "\n" + key.seed + "\n" + key.configuration, UTF_8)
                            .asLong()))
        .toList();
  }

  public SolverBuilder solver(String label, Registry registry) {
    return configuration(label)
        .applyTo(Solver.builder().registry(registry).options(solverOptions()));
  }

  public Configuration configuration(String label) {
    return configurations.get(labels().indexOf(label));
  }

  /**
   * Whether a part of the engine is on in every run ("on"), in none ("off"), or as each label says
   * ("varied").
   */
  public String setting(Dimension dimension, SolverOption<Boolean> option) {
    return configurations.stream().anyMatch(each -> each.strategies.containsKey(dimension))
        ? "varied"
        : solverOptions().get(option) ? "on" : "off";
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
        options,
        shuffles,
        splitsEqualities,
        Math.min(seeds, other.seeds),
        repeats,
        warmUpSeconds,
        encoding);
  }
}
