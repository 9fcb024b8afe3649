package org.pivotlab.core;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import org.pivotlab.core.internal.text.Labels;

/** A way to solve a model from scratch. Each ends on a basis, which gets the same proof. */
public enum Algorithm {
  /** Lets the others take turns, and takes the answer of the first to finish. */
  AUTO,
  /** The dual simplex method. */
  DUAL,
  /** The primal simplex method. */
  PRIMAL,
  /** The simplex method on a growing subset of the rows, for a model with very many. */
  ROW_SIFTING,
  /** The simplex method on a growing subset of the columns, for a model with very many. */
  COLUMN_SIFTING,
  /**
   * An interior-point method and a crossover to a basis. It only finds optima, so the dual simplex
   * takes over on a model that has none.
   */
  INTERIOR,
  /**
   * The simplex method on a spanning tree, for a model that is a network or the dual of one. The
   * dual simplex takes over on any other.
   */
  NETWORK;

  /**
   * Whether this is one run of the primal or the dual simplex. Every other algorithm may run both.
   */
  public boolean isOneSimplexRun() {
    return this == DUAL || this == PRIMAL;
  }

  /** The name used on the command line and in JSON, such as {@code row-sifting}. */
  public String label() {
    return Labels.of(this);
  }

  /** The algorithm with this label; an unknown one is an {@link IllegalArgumentException}. */
  public static Algorithm ofLabel(String label) {
    return Arrays.stream(values())
        .filter(each -> each.label().equals(label))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "unknown algorithm '"
                        + label
                        + "'; the known ones are "
                        + Arrays.stream(values()).map(Algorithm::label).collect(joining(", "))));
  }
}
