package org.pivotlab.testing;

import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.pivotlab.core.LinearProgram;

/**
 * A seeded model whose numbers were computed in doubles and then rounded. Until then, some of its
 * rows or columns depended on others, or some ray cost nothing. Each has an optimum.
 *
 * @param known the optimum that was meant, if that has a closed form
 * @param plain otherwise a model with that optimum and without the dependency
 */
public record RoundedModel(LinearProgram model, OptionalDouble known, LinearProgram plain) {
  /** The kinds of model, which {@link RoundedFamilies} describes. */
  public enum Family {
    AVERAGE_COST,
    TRANSPORT,
    BLENDING,
    PRICED_OUT,
    SECOND_OBJECTIVE,
    FLAT_POLYTOPE,
    REPEATED_REGRESSOR,
    CENTRED_REGRESSOR,
    CLOSED_ECONOMY,
    EXCHANGE_RATES,
    BALANCED_FLOW,
    SPENT_BUDGET,
    PINNED_POINT,
    MIXED_UNITS
  }

  /**
   * Draws one. The same seed gives the same model at any number of digits.
   *
   * @param size 1 gives up to some tens of rows, and each dimension grows in proportion to it
   * @param digits 17 leaves the doubles as they are
   */
  public static RoundedModel of(Family family, long seed, int size, int digits) {
    RoundedFamilies.Drawn drawn =
        new RoundedFamilies(new Random(seed * 0x9E3779B97F4A7C15L + family.name().hashCode()), size)
            .draw(family);
    return new RoundedModel(
        drawn.model().rounded(digits), drawn.known(), drawn.plain().rounded(17));
  }

  /** The optimum that was meant, by a solver that is trusted on a well-posed model. */
  public double optimum(ToDoubleFunction<LinearProgram> reference) {
    return known.orElseGet(() -> reference.applyAsDouble(plain));
  }
}
