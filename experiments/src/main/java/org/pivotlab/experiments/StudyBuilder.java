package org.pivotlab.experiments;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.SolverOptions;
import org.pivotlab.core.internal.Version;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.experiments.internal.plan.Combinations;
import org.pivotlab.experiments.internal.plan.Digests;
import org.pivotlab.experiments.internal.plan.Dimension;
import org.pivotlab.experiments.internal.plan.ModelCatalog;
import org.pivotlab.experiments.internal.plan.Plan;
import org.pivotlab.solver.Solver;
import org.pivotlab.solver.SolverBuilder;

/**
 * Describes a {@link Study}. Its configurations are all valid combinations of the listed
 * strategies.
 */
public final class StudyBuilder {
  private static final long MOST_RUNS = 10_000_000;

  private final List<Path> models = new ArrayList<>();
  private final List<Path> plugins = new ArrayList<>();
  private final Map<Dimension, List<String>> listed = new EnumMap<>(Dimension.class);
  private SolverOptions options =
      SolverOptions.DEFAULTS.with(SolverOption.TIME_LIMIT, Duration.ofMinutes(1));
  private boolean shuffle = true;
  private boolean splitEqualities;
  private final Map<String, List<String>> sweeps = new LinkedHashMap<>();
  private int seeds = 1;
  private int repeats = 3;
  private int jobs = 1;
  private boolean traces;
  private Duration warmUp = Duration.ofMillis(500);

  private @Nullable String encoding;
  private boolean relax;

  StudyBuilder() {}

  /** Adds model files, and folders of them. */
  public StudyBuilder models(List<Path> paths) {
    models.addAll(paths);
    return this;
  }

  /** The encoding of the model files, where it cannot be told from their content. */
  public StudyBuilder encoding(Charset charset) {
    encoding = charset.name();
    return this;
  }

  /** Adds jars, sources and folders with strategies. */
  public StudyBuilder plugins(List<Path> paths) {
    plugins.addAll(paths);
    return this;
  }

  /** The algorithms to compare, by {@linkplain org.pivotlab.core.Algorithm#label label}. */
  public StudyBuilder algorithm(List<String> labels) {
    return list(Dimension.ALGORITHM, labels);
  }

  /** The phase-1 methods to compare. */
  public StudyBuilder phase1(List<String> names) {
    return list(Dimension.PHASE1, names);
  }

  /** The phase-2 methods to compare. */
  public StudyBuilder phase2(List<String> names) {
    return list(Dimension.PHASE2, names);
  }

  /** The primal pricing rules to compare. */
  public StudyBuilder pricing(List<String> names) {
    return list(Dimension.PRICING, names);
  }

  /**
   * The pricing rules for {@linkplain SolverBuilder#phase1Pricing phase 1 alone}. With one, all the
   * other pricing rules begin phase 2 at the same basis.
   */
  public StudyBuilder phase1Pricing(List<String> names) {
    return list(Dimension.PHASE1_PRICING, names);
  }

  /**
   * Varies a parameter of every listed strategy that has it, such as {@code drift} or {@code
   * rule.drift}. The switches {@code presolve}, {@code scaling} and {@code perturbation} take
   * {@code on} and {@code off}.
   */
  public StudyBuilder sweep(String key, List<String> values) {
    checkArgument(
        !values.isEmpty() && !sweeps.containsKey(key),
        "the sweep of '%s' needs one list of values",
        key);
    sweeps.put(key, values.stream().distinct().toList());
    return this;
  }

  /** The primal ratio tests to compare. */
  public StudyBuilder ratioTest(List<String> names) {
    return list(Dimension.RATIO_TEST, names);
  }

  /** The dual pricing rules to compare. */
  public StudyBuilder dualPricing(List<String> names) {
    return list(Dimension.DUAL_PRICING, names);
  }

  /** The dual ratio tests to compare. */
  public StudyBuilder dualRatioTest(List<String> names) {
    return list(Dimension.DUAL_RATIO_TEST, names);
  }

  /** The rules of the network simplex to compare. */
  public StudyBuilder arcPricing(List<String> names) {
    return list(Dimension.ARC_PRICING, names);
  }

  /** The crashes to compare. */
  public StudyBuilder crash(List<String> names) {
    return list(Dimension.CRASH, names);
  }

  /** The back ends to compare, by label. */
  public StudyBuilder matrix(List<String> names) {
    return list(Dimension.MATRIX, names);
  }

  /**
   * The switches and limits of each solve. The time limit, which is also what a failure is charged,
   * is a minute at first.
   */
  public StudyBuilder options(SolverOptions chosen) {
    checkArgument(
        !chosen.get(SolverOption.TIME_LIMIT).isZero(), "a study's time limit must be positive");
    checkArgument(
        !chosen.isChosen(SolverOption.SEED), "a study has seeds of its own; use seeds(count)");
    options = options.with(chosen);
    return this;
  }

  /**
   * Whether each seed but 0 shuffles the rows and columns, as it does at first. If not, the seeds
   * vary only the random sources.
   */
  public StudyBuilder shuffle(boolean on) {
    shuffle = on;
    return this;
  }

  /** Whether to solve {@link LinearProgram#withEqualitiesSplit} in place of each model. */
  public StudyBuilder splitEqualities(boolean on) {
    splitEqualities = on;
    return this;
  }

  /**
   * How many seeds, from 0. Seed 0 takes a model as it is, and each other shuffles its rows and
   * columns. One at first.
   */
  public StudyBuilder seeds(int count) {
    seeds = positive(count, "seeds");
    return this;
  }

  /**
   * How many solves a run's time is the best of. One of over five seconds is not repeated. Three at
   * first.
   */
  public StudyBuilder repeats(int count) {
    repeats = positive(count, "repeats");
    return this;
  }

  /**
   * Whether to keep a thinned trace of each run, from a solve that is not timed, for the report to
   * draw. A finished study can be given them later.
   */
  public StudyBuilder traces(boolean on) {
    traces = on;
    return this;
  }

  /** How many runs go on at once. One at first, which gives the steadiest times. */
  public StudyBuilder jobs(int count) {
    jobs = positive(count, "jobs");
    return this;
  }

  /**
   * How long a worker solves with a configuration before it first times it. The engine gets four
   * times that. Half a second at first.
   */
  public StudyBuilder warmUp(Duration time) {
    checkArgument(!time.isNegative(), "the warm-up cannot be negative");
    warmUp = time;
    return this;
  }

  /**
   * Makes the study, taking a digest of each model and plug-in.
   *
   * @throws IllegalArgumentException if a name is unknown, no combination is valid, or there is no
   *     model
   */
  public Study build() throws IOException {
    checkArgument(!models.isEmpty(), "a study needs a model");
    Registry registry = Registry.withPlugins(plugins);
    Combinations combinations =
        Combinations.of(
            listed, sweeps, registry, () -> Solver.builder().registry(registry).options(options));
    Map<String, Path> files = ModelCatalog.of(models);
    checkArgument(
        (double) files.size() * seeds * combinations.valid().size() <= MOST_RUNS,
        "the study has more than the limit of %s runs",
        MOST_RUNS);
    Map<String, String> digests = new TreeMap<>();
    for (Map.Entry<String, Path> file : files.entrySet()) {
      digests.put(file.getKey(), Digests.of(file.getValue()));
    }
    List<String> pluginDigests = new ArrayList<>();
    for (Path plugin : plugins) {
      pluginDigests.add(Digests.of(plugin));
    }
    Plan plan =
        new Plan(
            Version.current(),
            digests,
            combinations.valid(),
            combinations.skipped(),
            pluginDigests,
            options.texts(),
            shuffle,
            splitEqualities,
            seeds,
            repeats,
            TimeUnit.NANOSECONDS.convert(warmUp) / 1e9,
            encoding);
    return new Study(plan, files, plugins, jobs, traces, relax);
  }

  /**
   * Whether to solve the LP relaxation of a model with integer marks, which is otherwise refused.
   */
  public StudyBuilder relax(boolean on) {
    relax = on;
    return this;
  }

  private static int positive(int count, String what) {
    checkArgument(count >= 1, "the number of %s must be at least 1", what);
    return count;
  }

  private StudyBuilder list(Dimension dimension, List<String> names) {
    if (names.isEmpty()) {
      listed.remove(dimension);
    } else {
      listed.put(dimension, names.stream().map(String::strip).distinct().toList());
    }
    return this;
  }
}
