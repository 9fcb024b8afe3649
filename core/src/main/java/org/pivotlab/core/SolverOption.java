package org.pivotlab.core;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A switch, limit or number that steers a solve, with its name, its default and the values that it
 * takes. Each has a method of the same name in {@code SolverBuilder}, which describes it.
 *
 * @param <T> the type of its values
 */
public final class SolverOption<T> {
  private static final Map<String, SolverOption<?>> BY_LABEL = new HashMap<>();

  public static final SolverOption<Algorithm> ALGORITHM =
      new SolverOption<>("algorithm", Algorithm.AUTO, Algorithm::valueOf, any -> true, "");
  public static final SolverOption<MatrixBackend> MATRIX =
      new SolverOption<>("matrix", MatrixBackend.SPARSE, MatrixBackend::valueOf, any -> true, "");
  public static final SolverOption<Boolean> TEXTBOOK = toggle("textbook", false);
  public static final SolverOption<Boolean> PRESOLVE = toggle("presolve", true);
  public static final SolverOption<Boolean> SCALING = toggle("scaling", true);
  public static final SolverOption<Boolean> CRASH = toggle("crash", true);
  public static final SolverOption<Boolean> PERTURBATION = toggle("perturbation", true);
  public static final SolverOption<Boolean> PHASE1_ONLY = toggle("phase1-only", false);
  public static final SolverOption<Boolean> STOP_ON_CYCLE = toggle("stop-on-cycle", false);
  public static final SolverOption<Boolean> EXACT = toggle("exact", false);
  public static final SolverOption<Double> FEASIBILITY_TOLERANCE =
      tolerance("feasibility-tolerance");
  public static final SolverOption<Double> OPTIMALITY_TOLERANCE = tolerance("optimality-tolerance");
  public static final SolverOption<Long> ITERATION_LIMIT = limit("iteration-limit");
  public static final SolverOption<Long> WORK_LIMIT = limit("work-limit");
  public static final SolverOption<Long> MEMORY_LIMIT = limit("memory-limit");
  public static final SolverOption<Duration> TIME_LIMIT =
      new SolverOption<>(
          "time-limit",
          ChronoUnit.FOREVER.getDuration(),
          Duration::parse,
          time -> !time.isNegative(),
          "cannot be negative");
  public static final SolverOption<Double> OBJECTIVE_CUTOFF =
      new SolverOption<>(
          "objective-cutoff",
          Double.NaN,
          Double::valueOf,
          cutoff -> !cutoff.isNaN(),
          "must be a number");
  public static final SolverOption<Integer> THREADS =
      new SolverOption<>("threads", 1, Integer::valueOf, count -> count >= 1, "must be at least 1");
  public static final SolverOption<Long> SEED =
      new SolverOption<>("seed", 0L, Long::valueOf, any -> true, "");

  private final String label;
  private final T byDefault;
  private final Function<String, T> parser;
  private final Predicate<T> isValid;
  private final String rule;

  private SolverOption(
      String label, T byDefault, Function<String, T> parser, Predicate<T> isValid, String rule) {
    this.label = label;
    this.byDefault = byDefault;
    this.parser = parser;
    this.isValid = isValid;
    this.rule = rule;
    BY_LABEL.put(label, this);
  }

  private static SolverOption<Boolean> toggle(String label, boolean on) {
    return new SolverOption<>(label, on, Boolean::valueOf, any -> true, "");
  }

  private static SolverOption<Long> limit(String label) {
    return new SolverOption<>(
        label, Long.MAX_VALUE, Long::valueOf, limit -> limit >= 0, "cannot be negative");
  }

  private static SolverOption<Double> tolerance(String label) {
    return new SolverOption<>(
        label,
        0.0,
        Double::valueOf,
        size -> size >= 0 && Double.isFinite(size),
        "must be a number from 0");
  }

  /** The option with this label; an unknown one is an {@link IllegalArgumentException}. */
  public static SolverOption<?> ofLabel(String label) {
    SolverOption<?> option = BY_LABEL.get(label);
    checkArgument(option != null, "unknown option '%s'", label);
    return option;
  }

  /** Its name, such as {@code time-limit}. */
  public String label() {
    return label;
  }

  /** Its value until one is chosen. */
  public T byDefault() {
    return byDefault;
  }

  /** The value whose {@code toString} is this text. */
  public T parse(String text) {
    return checked(parser.apply(text));
  }

  T checked(T value) {
    checkArgument(
        isValid.test(checkNotNull(value)),
        "the %s %s",
        label.equals("threads") ? "number of threads" : label.replace('-', ' '),
        rule);
    return value;
  }

  @Override
  public String toString() {
    return label;
  }
}
