package org.pivotlab.core;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkElementIndex;
import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.pivotlab.core.internal.model.Names;
import org.pivotlab.core.internal.text.Decimals;

/** The rows, or the columns, of a model being built: their names, bounds and removals. */
final class Axis {
  private final String noun;

  /** What a bound stands for. */
  private final DoubleUnaryOperator meaning;

  private final Names inherited;
  private final List<String> added = new ArrayList<>();
  private final Map<String, Integer> addedIndex = new HashMap<>();
  private final BitSet removed = new BitSet();

  /** By index, a constant that the bounds are still to lose. */
  private final Map<Integer, Double> shifts = new HashMap<>();

  private int lastNumber;
  private double[] lower;
  private double[] upper;

  Axis(String noun, DoubleUnaryOperator meaning, Names inherited, double[] lower, double[] upper) {
    this.meaning = meaning;
    this.noun = noun;
    this.inherited = inherited;
    this.lower = lower.clone();
    this.upper = upper.clone();
  }

  int size() {
    return inherited.list().size() + added.size();
  }

  boolean isReshaped() {
    return !added.isEmpty() || !removed.isEmpty();
  }

  String name(int index) {
    int old = inherited.list().size();
    return index < old ? inherited.list().get(index) : added.get(index - old);
  }

  int find(String name) {
    Integer known = addedIndex.get(name);
    int index = known != null ? known : inherited.find(name);
    return index >= 0 && removed.get(index) ? -1 : index;
  }

  int require(String name) {
    int index = find(name);
    checkArgument(index >= 0, "the model has no %s '%s'", noun, name);
    return index;
  }

  int require(int index) {
    checkElementIndex(index, size(), noun);
    if (removed.get(index)) {
      throw new IllegalArgumentException(noun + " '" + name(index) + "' was removed");
    }
    return index;
  }

  int add(String name) {
    checkArgument(!name.isEmpty(), "a %s needs a name", noun);
    checkArgument(find(name) < 0, "the model already has a %s '%s'", noun, name);
    int index = size();
    added.add(name);
    addedIndex.put(name, index);
    lower = Doubles.ensureCapacity(lower, index + 1, index);
    upper = Doubles.ensureCapacity(upper, index + 1, index);
    lower[index] = NEGATIVE_INFINITY;
    upper[index] = POSITIVE_INFINITY;
    return index;
  }

  void remove(int index) {
    removed.set(require(index));
  }

  void setLower(int index, double bound) {
    checkArgument(
        meaning.applyAsDouble(bound) < POSITIVE_INFINITY,
        "%s '%s' cannot have the lower bound %s",
        noun,
        name(index),
        bound);
    lower[require(index)] = meaning.applyAsDouble(bound);
  }

  void setUpper(int index, double bound) {
    checkArgument(
        meaning.applyAsDouble(bound) > NEGATIVE_INFINITY,
        "%s '%s' cannot have the upper bound %s",
        noun,
        name(index),
        bound);
    upper[require(index)] = meaning.applyAsDouble(bound);
  }

  /** Each index's place in the built model, or -1 if it was removed. */
  int[] renumbering() {
    int[] target = new int[size()];
    int next = 0;
    for (int i = 0; i < target.length; i++) {
      target[i] = removed.get(i) ? -1 : next++;
    }
    return target;
  }

  /** A copy of per-index values without the removed ones. */
  double[] kept(double[] values) {
    if (removed.isEmpty()) {
      return Arrays.copyOf(values, size());
    }
    return keptIndices().mapToDouble(i -> values[i]).toArray();
  }

  double[] keptLower() {
    return kept(shifted(lower));
  }

  double[] keptUpper() {
    return kept(shifted(upper));
  }

  void shift(int index, double constant) {
    checkArgument(
        Double.isFinite(constant),
        "%s '%s' cannot have the constant %s",
        noun,
        name(index),
        constant);
    if (constant != 0) {
      shifts.merge(require(index), constant, Decimals::sum);
    }
  }

  private double[] shifted(double[] bounds) {
    double[] moved = shifts.isEmpty() ? bounds : bounds.clone();
    shifts.forEach((index, constant) -> moved[index] = Decimals.sum(moved[index], -constant));
    return moved;
  }

  Names keptNames() {
    return isReshaped()
        ? new Names(keptIndices().mapToObj(this::name).collect(toImmutableList()))
        : inherited;
  }

  private IntStream keptIndices() {
    return IntStream.range(0, size()).filter(i -> !removed.get(i));
  }

  /** The first free name from the one that gives the new line's number. */
  String newName(String prefix) {
    lastNumber = Math.max(lastNumber, size());
    do {
      lastNumber++;
    } while (find(prefix + lastNumber) >= 0);
    return prefix + lastNumber;
  }
}
