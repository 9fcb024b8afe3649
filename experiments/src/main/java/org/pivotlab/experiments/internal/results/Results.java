package org.pivotlab.experiments.internal.results;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.experiments.Shard;
import org.pivotlab.experiments.internal.plan.Plan;
import org.pivotlab.experiments.internal.report.Measure;

/** The runs of one study, gathered from its folders, in the study's order. */
public record Results(Manifest manifest, Map<Plan.Key, Run> runs, List<Path> folders) {
  private static final double AGREEMENT = 1e-6;

  /** Merges folders. A run that two of them hold is taken from the first. */
  public static Results read(List<Path> folders) throws IOException {
    checkArgument(!folders.isEmpty(), "name a study's folder");
    Plan plan = Manifest.read(folders.get(0)).study();
    Map<Plan.Key, Run> found = new HashMap<>();
    List<Shard> shards = new ArrayList<>();

    List<Manifest.Machine> machines = new ArrayList<>();
    for (Path folder : folders) {
      Manifest manifest = Manifest.read(folder);
      manifest.requireStudy(plan, folder);
      shards.addAll(manifest.shards());

      machines.addAll(manifest.machines());
      ResultsFile.read(folder.resolve(ResultsFile.NAME), plan).forEach(found::putIfAbsent);
    }
    List<Plan.Key> all = plan.runs(Shard.WHOLE);
    List<Plan.Key> present = all.stream().filter(found::containsKey).toList();
    return new Results(
        new Manifest(
            Manifest.FORMAT_VERSION,
            plan,
            present.size() == all.size() && folders.size() > 1 ? List.of(Shard.WHOLE) : shards,
            machines),
        Maps.toMap(present, key -> requireNonNull(found.get(key))),
        List.copyOf(folders));
  }

  public Plan plan() {
    return manifest.study();
  }

  /** A study of format 1 has no work. */
  public List<Measure> measures() {
    return Arrays.stream(Measure.values())
        .filter(
            measure ->
                runs.values().stream()
                    .allMatch(run -> !run.solved() || !run.get(measure.column).isEmpty()))
        .toList();
  }

  /** The names of the strategies' own counters. */
  public List<String> counters() {
    return ResultsFile.columns(runs.values()).stream()
        .filter(column -> column.startsWith(Run.COUNTER_PREFIX))
        .map(column -> column.substring(Run.COUNTER_PREFIX.length()))
        .toList();
  }

  /** The models' names, with the numbers in them in the order of their size. */
  public List<String> modelsInOrder() {
    Pattern number = Pattern.compile("\\d+");
    return plan().models().keySet().stream()
        .sorted(
            Comparator.comparing(
                name ->
                    number
                        .matcher(name)
                        .replaceAll(digits -> Strings.padStart(digits.group(), 20, '0'))))
        .toList();
  }

  /** A configuration's runs. */
  public List<Run> of(String label) {
    return runs.values().stream().filter(run -> run.get("configuration").equals(label)).toList();
  }

  /** The runs on the models of one family. */
  public Results ofFamily(String family) {
    return new Results(
        manifest,
        ImmutableMap.copyOf(Maps.filterKeys(runs, key -> Run.familyOf(key.model()).equals(family))),
        folders);
  }

  /** The families that have more than one model. */
  public List<String> families() {
    Multiset<String> families =
        plan().models().keySet().stream()
            .map(Run::familyOf)
            .collect(ImmutableMultiset.toImmutableMultiset());
    return families.elementSet().stream().filter(family -> families.count(family) > 1).toList();
  }

  public int refutedRuns() {
    return (int) runs.values().stream().filter(Run::isRefuted).count();
  }

  public int spoiledRuns() {
    return (int) runs.values().stream().filter(Run::isSpoiled).count();
  }

  public int missingRuns() {
    return plan().models().size() * plan().seeds() * plan().configurations().size() - runs.size();
  }

  /** The shards, in the finest split that was used, that lack runs. */
  public List<Shard> missingShards() {
    int count = manifest.shards().stream().mapToInt(Shard::count).max().orElse(1);
    return missingRuns() == 0
        ? List.of()
        : IntStream.rangeClosed(1, count)
            .mapToObj(index -> new Shard(index, count))
            .filter(shard -> !runs.keySet().containsAll(plan().runs(shard)))
            .toList();
  }

  /**
   * For each model and seed that every configuration has run, those runs in the configurations'
   * order.
   */
  public List<List<Run>> instances() {
    return runs.values().stream()
        .collect(
            groupingBy(
                run -> Map.entry(run.key().model(), run.key().seed()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .filter(instance -> instance.size() == plan().configurations().size())
        .toList();
  }

  /** One line for each model on which two verified runs differ in verdict or optimum. */
  public List<String> disagreements() {
    Map<String, Run> first = new HashMap<>();
    Map<String, String> found = new TreeMap<>();
    for (Run run : runs.values()) {
      if (!run.solved() || run.hasCaveat()) {
        continue;
      }
      Run other = first.computeIfAbsent(run.get("model"), model -> run);
      double objective = other.number("objective");
      if (!other.get("status").equals(run.get("status"))
          || Math.abs(objective - run.number("objective"))
              > AGREEMENT * Math.max(1, Math.abs(objective)) + rounding(run, other)) {
        found.putIfAbsent(
            run.get("model"), run.get("model") + ": " + answer(other) + ", but " + answer(run));
      }
    }
    return List.copyOf(found.values());
  }

  /**
   * How far a spreadsheet's rounding can have moved two objectives apart. It drops trailing zeros,
   * so a number of very few digits is taken to be as fine as the other, unless that has all of
   * ours. Only we write a trailing ".0".
   */
  private static double rounding(Run run, Run other) {
    List<BigDecimal> numbers =
        Stream.of(run, other)
            .map(each -> each.get("objective"))
            .filter(text -> !text.isEmpty() && !text.endsWith(".0"))
            .map(BigDecimal::new)
            .sorted(Comparator.comparing(BigDecimal::ulp))
            .toList();
    if (numbers.isEmpty()) {
      return 0;
    }
    BigDecimal finer = numbers.get(0);
    BigDecimal coarser = numbers.get(numbers.size() - 1);
    boolean believed = coarser.precision() >= 4 || finer.precision() >= 15;
    double most =
        (finer.ulp().doubleValue() + (believed ? coarser : finer).ulp().doubleValue()) / 2;
    return believed || finer.scale() == coarser.scale() ? most : 0;
  }

  private static String answer(Run run) {
    return (run.get("status") + " " + run.get("objective")).strip()
        + " with "
        + run.get("configuration")
        + " (seed "
        + run.get("seed")
        + ")";
  }
}
