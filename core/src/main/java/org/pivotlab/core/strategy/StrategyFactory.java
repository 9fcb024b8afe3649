package org.pivotlab.core.strategy;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.collect.ImmutableList;
import java.util.function.Function;

/**
 * A named, described, stateless maker of strategies. Each kind of strategy has a subclass, which is
 * the service that {@link java.util.ServiceLoader} looks for.
 *
 * @param <T> the kind of strategy
 */
public abstract class StrategyFactory<T> {

  private final String name;
  private final String description;
  private final Function<StrategyContext, ? extends T> maker;
  private final ImmutableList<Parameter> parameters;

  /** A factory that calls {@code maker} once for each solve. */
  protected StrategyFactory(
      String name,
      String description,
      Function<StrategyContext, ? extends T> maker,
      Parameter... parameters) {
    checkArgument(
        !name.isEmpty()
            && Character.isLetterOrDigit(name.codePointAt(0))
            && name.codePoints()
                .allMatch(c -> Character.isLetterOrDigit(c) || "._-".indexOf(c) >= 0),
        "a strategy's name has only letters, digits, '.', '_' and '-', unlike '%s'",
        name);
    this.name = name;
    this.description = checkNotNull(description);
    this.maker = checkNotNull(maker);
    this.parameters = ImmutableList.copyOf(parameters);
  }

  /** The name that selects this strategy. */
  public final String name() {
    return name;
  }

  /** One line on what it does. */
  public final String description() {
    return description;
  }

  /** The settings it accepts. */
  public final ImmutableList<Parameter> parameters() {
    return parameters;
  }

  /** A fresh strategy for one solve. */
  public final T create(StrategyContext context) {
    return checkNotNull(maker.apply(context), "the factory made no strategy");
  }
}
