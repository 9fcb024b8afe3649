package org.pivotlab.engine.internal.context;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.core.strategy.Counter;

/** The counters of one solve, shared by every engine that takes part in it. */
public final class SolveCounters implements Statistics {
  /** Each is a column of a study. */
  private static final int MOST_COUNTERS = 1000;

  private final EnumMap<Phase, PhaseCounts> phases = new EnumMap<>(Phase.class);
  private final long[] interventions = new long[Intervention.values().length];
  private final WorkLimit workLimit;
  private final Map<String, long[]> counters = new TreeMap<>();
  private final Map<String, long[]> byStrategy = new TreeMap<>();
  private PhaseCounts current;
  private long since;
  private boolean timing;
  private long iterations;
  private long degeneratePivots;
  private long boundFlips;
  private long refactorizations;
  private long cycles;
  private long trialPivots;

  /**
   * The work that other threads can take over: that of the algorithms which lost, and of the turns
   * whose loops are parallel. The rest is on the critical path.
   */
  public long sharedWork;

  /** The work of checking the answer, and of repairing it. */
  public long checkWork;

  /** Those of the solve, if these are a trial's. */
  private @Nullable SolveCounters tried;

  private Algorithm algorithm = Algorithm.AUTO;
  private final Map<Algorithm, Effort> efforts = new EnumMap<>(Algorithm.class);

  private static final class PhaseCounts {
    long iterations;
    long nanos;
    long multiplications;
    long additions;
  }

  SolveCounters(WorkLimit workLimit) {
    this.workLimit = workLimit;
    for (Phase phase : Phase.values()) {
      phases.put(phase, new PhaseCounts());
    }
    current = requireNonNull(phases.get(Phase.PHASE1));
  }

  /** Charges time and arithmetic to this phase from now on. */
  public void enter(Phase phase) {
    pause();
    current = of(phase);
    timing = true;
  }

  /** Goes on timing the phase that was paused. */
  public void resume() {
    pause();
    timing = true;
  }

  /** Adds another's counts, and its work. */
  public void add(SolveCounters other) {
    other.phases.forEach(
        (phase, counts) -> {
          PhaseCounts own = of(phase);
          own.iterations += counts.iterations;
          own.nanos += counts.nanos;
          own.multiplications += counts.multiplications;
          own.additions += counts.additions;
        });
    Arrays.setAll(interventions, k -> interventions[k] + other.interventions[k]);
    other.counters.forEach((name, count) -> counter(name).add(count[0]));
    other.byStrategy.forEach((name, count) -> iterationsOf(name).add(count[0]));
    iterations += other.iterations;
    degeneratePivots += other.degeneratePivots;
    boundFlips += other.boundFlips;
    refactorizations += other.refactorizations;
    cycles += other.cycles;
    trialPivots += other.trialPivots;
    sharedWork += other.sharedWork;
    checkWork += other.checkWork;
    workLimit.spend(other.work());
  }

  void reset() {
    phases.replaceAll((phase, counts) -> new PhaseCounts());
    current = of(Phase.PHASE1);
    timing = false;
    Arrays.fill(interventions, 0);
    counters.values().forEach(count -> count[0] = 0);
    byStrategy.values().forEach(count -> count[0] = 0);
    iterations = 0;
    degeneratePivots = 0;
    boundFlips = 0;
    refactorizations = 0;
    cycles = 0;
    trialPivots = 0;
    sharedWork = 0;
    checkWork = 0;
    efforts.clear();
  }

  /** The counts as they are now. */
  public SolveCounters copy() {
    SolveCounters copy = new SolveCounters(new WorkLimit(null));
    copy.add(this);
    return copy;
  }

  /** Says that some of the counts are an algorithm's. */
  public void attribute(Algorithm to, long itsIterations, long itsWork, boolean won) {
    efforts.merge(
        to,
        new Effort(itsIterations, itsWork),
        (a, b) -> new Effort(a.iterations() + b.iterations(), a.work() + b.work()));
    algorithm = won ? to : algorithm;
  }

  @Override
  public Algorithm algorithm() {
    return algorithm;
  }

  @Override
  public ImmutableMap<Algorithm, Effort> algorithms() {
    return ImmutableMap.copyOf(efforts);
  }

  public void pause() {
    long now = System.nanoTime();
    if (timing) {
      current.nanos += now - since;
    }
    since = now;
    timing = false;
  }

  public void iteration(Phase phase, boolean degenerate) {
    if (tried != null) {
      tried.trialPivots++;
    }
    of(phase).iterations++;
    iterations++;
    degeneratePivots += degenerate ? 1 : 0;
  }

  public void flips(int count) {
    boundFlips += count;
  }

  public void refactorization() {
    refactorizations++;
  }

  @SuppressWarnings("EnumOrdinal") // Counted inside the iteration, where a map would box.
  public void note(Intervention intervention) {
    interventions[intervention.ordinal()]++;
  }

  void arithmetic(long multiplications, long additions) {
    current.multiplications += multiplications;
    current.additions += additions;
    workLimit.spend(multiplications / 2);
  }

  Counter counter(String name) {
    long[] count = counters.computeIfAbsent(name, unused -> new long[1]);
    checkState(
        counters.size() <= MOST_COUNTERS, "a solve may have at most %s counters", MOST_COUNTERS);
    return amount -> count[0] += amount;
  }

  @Override
  public ImmutableSortedMap<String, Long> counters() {
    return ImmutableSortedMap.copyOf(Maps.transformValues(counters, count -> count[0]));
  }

  /**
   * Counts one strategy's share of the iterations, under its key in {@link #iterationsByStrategy}.
   */
  public Counter iterationsOf(String strategy) {
    long[] count = byStrategy.computeIfAbsent(strategy, unused -> new long[1]);
    return amount -> count[0] += amount;
  }

  @Override
  public ImmutableSortedMap<String, Long> iterationsByStrategy() {
    return ImmutableSortedMap.copyOf(
        Maps.filterValues(Maps.transformValues(byStrategy, count -> count[0]), count -> count > 0));
  }

  private PhaseCounts of(Phase phase) {
    return requireNonNull(phases.get(phase));
  }

  @Override
  public long iterations() {
    return iterations;
  }

  @Override
  public long iterations(Phase phase) {
    return of(phase).iterations;
  }

  @Override
  public Duration time(Phase phase) {
    return Duration.ofNanos(of(phase).nanos);
  }

  @Override
  public long work() {
    return workLimit.work();
  }

  @Override
  public long degeneratePivots() {
    return degeneratePivots;
  }

  @Override
  public long boundFlips() {
    return boundFlips;
  }

  @Override
  public long refactorizations() {
    return refactorizations;
  }

  @Override
  @SuppressWarnings("EnumOrdinal")
  public long count(Intervention intervention) {
    return interventions[intervention.ordinal()];
  }

  @Override
  public long multiplications(Phase phase) {
    return of(phase).multiplications;
  }

  @Override
  public long additions(Phase phase) {
    return of(phase).additions;
  }

  @Override
  public String toString() {
    return "Statistics[phase1="
        + iterations(Phase.PHASE1)
        + ", phase2="
        + iterations(Phase.PHASE2)
        + ", cleanup="
        + iterations(Phase.CLEANUP)
        + "]";
  }

  void countAsTrialsOf(SolveCounters other) {
    tried = other.tried != null ? other.tried : other;
  }

  public void cycle() {
    cycles++;
  }

  @Override
  public long cycles() {
    return cycles;
  }

  @Override
  public long trialPivots() {
    return trialPivots;
  }
}
