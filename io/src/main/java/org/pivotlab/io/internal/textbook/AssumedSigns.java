package org.pivotlab.io.internal.textbook;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.pivotlab.core.Rational;

/**
 * A variable with no sign is taken to be non-negative, as in most books. That must not be why a
 * model is infeasible. A reader cannot call the solver, so the least-index rule decides it here.
 */
final class AssumedSigns {
  /** The most work, in bits of the fractions computed. It is well under a second's. */
  private static final long BUDGET = 5_000_000;

  private long work;

  private AssumedSigns() {}

  /** False too if the model is too large to tell. */
  static boolean areHarmless(BoardModel model, Set<String> unsigned) {
    AssumedSigns check = new AssumedSigns();
    boolean isFeasible = check.isFeasible(model, Set.of());
    return (isFeasible || !check.isFeasible(model, unsigned)) && check.work <= BUDGET;
  }

  private boolean isFeasible(BoardModel model, Set<String> freed) {
    // Each basic variable as a sum of the nonbasic ones. All are non-negative: -x is a variable
    // too.
    Map<String, Sum> dictionary = new TreeMap<>();
    for (Sum row : model.inequalities()) {
      Sum slack = new Sum();
      slack.constant = row.constant;
      row.terms.forEach(
          (name, entry) -> {
            if (!model.nonPositive.contains(name)) {
              slack.terms.put(name, entry);
            }
            if (freed.contains(name) || model.mayBeNegative(name)) {
              slack.terms.put("-" + name, entry.negate());
            }
          });
      dictionary.put("#" + dictionary.size(), slack);
    }
    while (work <= BUDGET) {
      String leaving =
          Iterables.getFirst(
              Maps.filterValues(dictionary, row -> row.constant.numerator().signum() < 0).keySet(),
              null);
      if (leaving == null) {
        return true;
      }
      Sum row = requireNonNull(dictionary.remove(leaving));
      Set<String> candidates =
          Maps.filterValues(row.terms, entry -> entry.numerator().signum() > 0).keySet();
      if (candidates.isEmpty()) {
        return false;
      }
      String entering = Collections.min(candidates);
      Rational pivot = requireNonNull(row.terms.remove(entering));
      Sum solved = new Sum().add(Sum.ONE.dividedBy(pivot), Sum.difference(Sum.of(leaving), row));
      long bits = 64L + pivot.numerator().bitLength() + pivot.denominator().bitLength();
      for (Sum other : dictionary.values()) {
        Rational entry = other.terms.remove(entering);
        work += entry == null ? 1 : bits * solved.terms.size();
        if (entry != null && work <= BUDGET) {
          other.add(entry, solved);
        }
      }
      dictionary.put(entering, solved);
    }
    return false;
  }
}
