package org.pivotlab.core;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import org.pivotlab.core.internal.text.Decimals;

/** A constant plus a factor times the sum of some parts. */
final class Sum implements Expression {
  private final double constant;
  private final double factor;
  private final List<Expression> parts;

  Sum(double constant, double factor, List<Expression> parts) {
    checkArgument(
        Double.isFinite(constant) && Double.isFinite(factor),
        "an expression cannot hold the number %s",
        Double.isFinite(constant) ? factor : constant);
    this.constant = constant;
    this.factor = factor;
    this.parts = parts;
  }

  /** What is known of a sum while an expression is expanded. */
  private static final class Use {
    /** The uses of it that are still to be expanded. */
    int waiting;

    double weight;
  }

  /**
   * Hands over each term, perhaps several for one variable, and returns the constant. A sum is
   * expanded once, after all that use it, and without recursion, so neither sharing nor depth costs
   * more than the size.
   */
  static double expand(Expression whole, ObjDoubleConsumer<Variable> terms) {
    Sum top = new Sum(0, 1, List.of(whole));
    Map<Sum, Use> uses = usesBelow(top);
    double constant = 0;
    Deque<Sum> ready = new ArrayDeque<>(List.of(top));
    while (!ready.isEmpty()) {
      Sum sum = ready.remove();
      double weight = requireNonNull(uses.get(sum)).weight;
      constant = Decimals.sum(constant, weight * sum.constant);
      for (Expression part : sum.parts) {
        if (part instanceof Sum inner) {
          Use use = requireNonNull(uses.get(inner));
          use.weight += weight * sum.factor;
          if (--use.waiting == 0) {
            ready.add(inner);
          }
        } else {
          terms.accept((Variable) part, weight * sum.factor);
        }
      }
    }
    return constant;
  }

  private static Map<Sum, Use> usesBelow(Sum top) {
    Map<Sum, Use> uses = new HashMap<>();
    uses.computeIfAbsent(top, unused -> new Use()).weight = 1;
    Deque<Sum> open = new ArrayDeque<>(List.of(top));
    while (!open.isEmpty()) {
      for (Expression part : open.remove().parts) {
        if (part instanceof Sum inner
            && uses.computeIfAbsent(inner, unused -> new Use()).waiting++ == 0) {
          open.add(inner);
        }
      }
    }
    return uses;
  }
}
