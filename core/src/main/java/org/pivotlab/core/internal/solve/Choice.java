package org.pivotlab.core.internal.solve;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.pivotlab.core.strategy.Counter;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.core.strategy.StrategyContext;
import org.pivotlab.core.strategy.StrategyException;
import org.pivotlab.core.strategy.StrategyFactory;

/**
 * A factory with the user's parameters, checked.
 *
 * @param spec as the user wrote it: {@code name:key=value:key=value}
 */
public record Choice<T>(
    String noun,
    String spec,
    StrategyFactory<T> factory,
    ImmutableMap<String, String> values,
    Registry registry) {
  public static <T, F extends StrategyFactory<T>> Choice<T> parse(
      Registry registry, Class<F> kind, String spec) {
    List<String> parts = Splitter.on(':').trimResults().splitToList(spec);
    return of(registry, kind, registry.find(kind, parts.get(0)), parts.subList(1, parts.size()));
  }

  public static <T> Choice<T> of(
      Registry registry, Class<?> kind, StrategyFactory<T> factory, List<String> settings) {
    String label = noun(kind) + " '" + factory.name() + "'";
    Map<String, String> values = new LinkedHashMap<>();
    factory
        .parameters()
        .forEach(parameter -> values.put(parameter.key(), parameter.defaultValue()));
    Set<String> given = new HashSet<>();
    Map<String, String> nested = new HashMap<>();
    for (String setting : settings) {
      List<String> pair = Splitter.on('=').limit(2).trimResults().splitToList(setting);
      checkArgument(
          pair.size() == 2, "%s: write parameters as key=value, not '%s'", label, setting);
      int dot = pair.get(0).indexOf('.');
      if (dot > 0
          && !values.containsKey(pair.get(0))
          && values.containsKey(pair.get(0).substring(0, dot))) {
        // A parameter of the strategy that another parameter names, as in rule.drift=2.
        nested.merge(
            pair.get(0).substring(0, dot), ":" + setting.substring(dot + 1), String::concat);
        continue;
      }
      checkArgument(
          values.containsKey(pair.get(0)),
          "%s has no parameter '%s'; it takes %s",
          label,
          pair.get(0),
          values.isEmpty() ? "none" : String.join(", ", values.keySet()));
      checkArgument(
          given.add(pair.get(0)), "%s: the parameter '%s' is given twice", label, pair.get(0));
      values.put(pair.get(0), pair.get(1));
    }
    nested.forEach((key, more) -> values.merge(key, more, String::concat));
    String spec = factory.name() + (settings.isEmpty() ? "" : ":" + String.join(":", settings));
    Choice<T> choice =
        new Choice<>(noun(kind), spec, factory, ImmutableMap.copyOf(values), registry);
    if (!settings.isEmpty()) {
      // Only the factory knows which values are legal, and the user should hear before the solve.
      try {
        choice.create(0, name -> amount -> {});
      } catch (StrategyException e) {
        if (e.getCause() instanceof IllegalArgumentException bad) {
          throw new IllegalArgumentException(label + ": " + bad.getMessage(), e);
        }
        throw e;
      }
    }
    return choice;
  }

  /** A strategy that is at hand, and that every use shares. */
  public static <T> Choice<T> given(String name, T strategy, Registry registry) {
    return new Choice<>(
        name,
        name,
        new StrategyFactory<T>(name, "", context -> strategy) {},
        ImmutableMap.of(),
        registry);
  }

  /** "dual pricing rule" for {@code DualPricingRuleFactory}. */
  public static String noun(Class<?> kind) {
    StringBuilder words = new StringBuilder();
    for (char letter : kind.getSimpleName().replace("Factory", "").toCharArray()) {
      if (words.length() > 0 && !Character.isLowerCase(letter)) {
        words.append(' ');
      }
      words.append(Character.toLowerCase(letter));
    }
    return words.toString();
  }

  /** The same choice, with each strategy that it makes seen through an adapter. */
  public <U> Choice<U> adapted(Function<T, U> adapter) {
    return new Choice<>(
        noun,
        spec,
        new StrategyFactory<U>(
            factory.name(),
            factory.description(),
            context -> adapter.apply(factory.create(context))) {},
        values,
        registry);
  }

  public T create(long seed, Function<String, Counter> counters) {
    try {
      return factory.create(new StrategyContext(values, seed, registry, counters));
    } catch (RuntimeException | LinkageError | AssertionError e) {
      throw blame(e);
    }
  }

  /** Like {@code equals}, whose first call on a record takes the JVM 20 ms to link. */
  public boolean isSameAs(Choice<T> other) {
    return factory.equals(other.factory) && spec.equals(other.spec);
  }

  /** Such as "pricing rule 'devex'". */
  public String label() {
    return noun + " '" + spec + "'";
  }

  /** The error for an illegal choice. */
  public StrategyException illegal(String what) {
    return new StrategyException(label() + " " + what, null);
  }

  /** What to throw when a call into the plug-in threw. The engine's own signals pass through. */
  public RuntimeException blame(Throwable thrown) {
    if (thrown instanceof StrategyException || thrown instanceof SolveStopped) {
      return (RuntimeException) thrown;
    }
    if (thrown instanceof OutOfMemoryError outOfMemory) {
      throw outOfMemory;
    }
    StackTraceElement[] trace = thrown.getStackTrace();
    return new StrategyException(
        label() + " threw " + thrown + (trace.length > 0 ? " at " + trace[0] : ""), thrown);
  }
}
