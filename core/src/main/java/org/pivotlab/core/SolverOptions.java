package org.pivotlab.core;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import java.util.Map;

/**
 * The values that were chosen for some {@link SolverOption}s. A solver and a study both take them.
 * Immutable.
 */
public final class SolverOptions {
  /** Nothing is chosen. */
  public static final SolverOptions DEFAULTS = new SolverOptions(ImmutableMap.of());

  private final ImmutableMap<SolverOption<?>, Object> chosen;

  private SolverOptions(ImmutableMap<SolverOption<?>, Object> chosen) {
    this.chosen = chosen;
  }

  /** The options that {@link #texts} gave. */
  public static SolverOptions parse(Map<String, String> texts) {
    ImmutableMap.Builder<SolverOption<?>, Object> chosen = ImmutableMap.builder();
    texts.forEach(
        (label, text) ->
            chosen.put(SolverOption.ofLabel(label), SolverOption.ofLabel(label).parse(text)));
    return new SolverOptions(chosen.buildOrThrow());
  }

  /** The chosen value, or else the default. */
  @SuppressWarnings("unchecked") // Each value was put with an option of its type.
  public <T> T get(SolverOption<T> option) {
    Object value = chosen.get(option);
    return value == null ? option.byDefault() : (T) value;
  }

  /** Whether a value was chosen, even the default one. */
  public boolean isChosen(SolverOption<?> option) {
    return chosen.containsKey(option);
  }

  /**
   * These with one more choice. A value that the option does not take is an {@link
   * IllegalArgumentException}.
   */
  public <T> SolverOptions with(SolverOption<T> option, T value) {
    return with(new SolverOptions(ImmutableMap.of(option, option.checked(value))));
  }

  /** These with the choices of others, which win. */
  public SolverOptions with(SolverOptions others) {
    return new SolverOptions(
        ImmutableMap.<SolverOption<?>, Object>builder()
            .putAll(chosen)
            .putAll(others.chosen)
            .buildKeepingLast());
  }

  /** These with an option back at its default. */
  public SolverOptions without(SolverOption<?> option) {
    return new SolverOptions(
        ImmutableMap.copyOf(Maps.filterKeys(chosen, key -> !key.equals(option))));
  }

  /** These in textbook mode, which has no presolve, scaling, crash or perturbation. */
  public SolverOptions textbook() {
    return with(SolverOption.TEXTBOOK, true)
        .with(SolverOption.PRESOLVE, false)
        .with(SolverOption.SCALING, false)
        .with(SolverOption.CRASH, false)
        .with(SolverOption.PERTURBATION, false);
  }

  /** By label, each value that is not the default, as text. */
  public ImmutableSortedMap<String, String> texts() {
    ImmutableSortedMap.Builder<String, String> texts = ImmutableSortedMap.naturalOrder();
    chosen.forEach(
        (option, value) -> {
          if (!value.equals(option.byDefault())) {
            texts.put(option.label(), value.toString());
          }
        });
    return texts.buildOrThrow();
  }

  @Override
  public String toString() {
    return texts().toString();
  }
}
