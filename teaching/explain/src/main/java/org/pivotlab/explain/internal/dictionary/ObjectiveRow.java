package org.pivotlab.explain.internal.dictionary;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.pivotlab.core.Sense;
import org.pivotlab.explain.internal.document.Inline;

/**
 * What an iteration improves: the user's objective {@code z}, the infeasibility {@code w}, or
 * {@code z} with a penalty of {@code M w}.
 *
 * @param signs the variables that {@code w} sums, each with 1 if it is too large and -1 if too
 *     small; none for {@code z}
 */
public record ObjectiveRow(Map<Integer, Integer> signs, boolean isBigM) {
  public static final ObjectiveRow USERS = new ObjectiveRow(Map.of(), false);

  /** A number {@code timesM M + plain}, where {@code M} is larger than any other. */
  public record Amount(BigFraction timesM, BigFraction plain) implements Comparable<Amount> {
    public int signum() {
      return timesM.signum() != 0 ? timesM.signum() : plain.signum();
    }

    public Amount times(BigFraction factor) {
      return new Amount(timesM.multiply(factor), plain.multiply(factor));
    }

    public Amount plus(Amount other) {
      return new Amount(timesM.add(other.timesM), plain.add(other.plain));
    }

    public Amount negate() {
      return new Amount(timesM.negate(), plain.negate());
    }

    public Amount abs() {
      return signum() < 0 ? negate() : this;
    }

    @Override
    public int compareTo(Amount other) {
      return plus(other.negate()).signum();
    }

    public String text(Symbols symbols) {
      return timesM.signum() == 0
          ? Inline.number(plain)
          : Inline.term(timesM, symbols.bigM, true)
              + (plain.signum() == 0 ? "" : " " + Inline.term(plain, "", false));
    }
  }

  /** Whether this is {@code w} alone. */
  public boolean isInfeasibility() {
    return !signs.isEmpty() && !isBigM;
  }

  public String symbol(ExactDictionary d) {
    return isInfeasibility() ? d.symbols.infeasibility : d.symbols.objective;
  }

  /** The change per unit of a nonbasic variable. */
  public Amount rate(ExactDictionary d, int variable) {
    return combined(
        d,
        d.reducedCost(variable, d::cost),
        signs.isEmpty()
            ? BigFraction.ZERO
            : d.reducedCost(variable, j -> BigFraction.of(signs.getOrDefault(j, 0))));
  }

  public Amount value(ExactDictionary d) {
    return combined(d, d.objective(), infeasibility(d));
  }

  private Amount combined(ExactDictionary d, BigFraction z, BigFraction w) {
    return isInfeasibility()
        ? new Amount(BigFraction.ZERO, w)
        : new Amount(w.multiply(d.model.sense().sign()), z);
  }

  /** The sum by which the signed variables miss their bounds. An artificial's bound is zero. */
  public BigFraction infeasibility(ExactDictionary d) {
    BigFraction sum = BigFraction.ZERO;
    for (int j : d.basic) {
      int sign = signs.getOrDefault(j, 0);
      sum =
          sign == 0
              ? sum
              : sum.add(
                  d.value(j)
                      .subtract(Objects.requireNonNullElse(d.bound(j, sign > 0), BigFraction.ZERO))
                      .multiply(sign));
    }
    return sum;
  }

  /** The direction, 1 or -1, in which a variable improves it; 0 if its rate is zero. */
  public int improving(ExactDictionary d, int variable) {
    return -rate(d, variable).signum() * (isInfeasibility() ? 1 : d.model.sense().sign());
  }

  /** The nonbasic variables that have room to improve it. An artificial must stay at zero. */
  public List<Integer> candidates(ExactDictionary d) {
    return d.nonbasic.stream()
        .filter(j -> !d.isArtificial(j) && d.canMove(j, improving(d, j)))
        .sorted()
        .toList();
  }

  /** Such as "raises z". */
  public String effect(ExactDictionary d) {
    return isInfeasibility()
        ? "lowers the infeasibility " + symbol(d)
        : (d.model.sense() == Sense.MAXIMIZE ? "raises " : "lowers ") + symbol(d);
  }
}
