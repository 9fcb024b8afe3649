package org.pivotlab.core.strategy;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.pivotlab.core.internal.solve.Choice;

/**
 * What a factory is given to make a strategy for one solve. A bad value is an {@link
 * IllegalArgumentException}.
 */
public final class StrategyContext {
  private static final int LONGEST_COUNTER_NAME = 100;

  private final ImmutableMap<String, String> values;
  private final RandomGenerator random;
  private final long seed;
  private final Registry registry;
  private final Function<String, Counter> counters;

  /**
   * A context with a value for every parameter, whose counters count nothing; useful in a
   * strategy's own tests.
   */
  public StrategyContext(Map<String, String> values, long seed) {
    this(values, seed, Registry.standard(), name -> amount -> {});
  }

  /** The same with the registry that {@link #create} looks in, and counters by name. */
  public StrategyContext(
      Map<String, String> values,
      long seed,
      Registry registry,
      Function<String, Counter> counters) {
    this.registry = registry;
    this.values = ImmutableMap.copyOf(values);
    this.seed = seed;
    this.random = new SplittableRandom(seed);
    this.counters = counters;
  }

  /**
   * A counter that starts at zero in each solve, and reaches its statistics, the JSON and a study's
   * results. Strategies that ask for the same name share one.
   */
  public Counter counter(String name) {
    checkArgument(
        !name.isBlank()
            && name.equals(name.strip())
            && name.length() <= LONGEST_COUNTER_NAME
            && CharMatcher.javaIsoControl().matchesNoneOf(name),
        "a counter's name is one line of up to %s characters with no blank at its ends, unlike '%s'",
        LONGEST_COUNTER_NAME,
        name);
    return counters.apply(name);
  }

  /**
   * A fresh strategy to build on, such as {@code create(PricingRuleFactory.class,
   * "devex:drift=2")}. Pass every call on to it.
   */
  public <T, F extends StrategyFactory<T>> T create(Class<F> kind, String name) {
    return Choice.parse(registry, kind, name).create(random.nextLong(), counters);
  }

  /**
   * The same with this strategy's own seed, for a strategy that only watches another. The other
   * then chooses just as it would alone.
   */
  public <T, F extends StrategyFactory<T>> T decorated(Class<F> kind, String name) {
    return Choice.parse(registry, kind, name).create(seed, counters);
  }

  /** A random source seeded by the solve's seed, for this strategy alone. */
  public RandomGenerator random() {
    return random;
  }

  /** A parameter as it was written. */
  public String text(String key) {
    String value = values.get(key);
    if (value == null) {
      throw new IllegalArgumentException("the parameter '" + key + "' is not declared");
    }
    return value;
  }

  /** A parameter that must be one of the given words. */
  public String choice(String key, String... allowed) {
    checkArgument(
        Arrays.asList(allowed).contains(text(key)),
        "%s must be %s, not '%s'",
        key,
        String.join(" or ", allowed),
        text(key));
    return text(key);
  }

  /** A parameter that must be a whole number of at least {@code least}. */
  public int integer(String key, int least) {
    Integer value = Ints.tryParse(text(key));
    if (value == null || value < least) {
      throw new IllegalArgumentException(
          key + " must be a whole number from " + least + ", not '" + text(key) + "'");
    }
    return value;
  }

  /** A parameter that must be a finite number of at least {@code least}. */
  public double number(String key, double least) {
    Double value = Doubles.tryParse(text(key));
    if (value == null || !Double.isFinite(value) || value < least) {
      throw new IllegalArgumentException(
          key + " must be a number from " + least + ", not '" + text(key) + "'");
    }
    return value;
  }
}
