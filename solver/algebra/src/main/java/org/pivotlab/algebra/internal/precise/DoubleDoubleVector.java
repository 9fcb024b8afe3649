package org.pivotlab.algebra.internal.precise;

import org.pivotlab.core.internal.solve.ErrorFree;
import org.pivotlab.core.internal.text.Decimals;

/**
 * A sparse vector in double-double arithmetic: each entry is the unevaluated sum {@code high + low}
 * of two doubles, which gives about 32 digits. Sums and products keep their rounding errors in
 * {@code low}, as in the Dot2 algorithm of Ogita, Rump and Oishi (2005). It also keeps each entry's
 * <em>terms</em>, the sum of the sizes of what was added, against which its error is judged.
 */
public final class DoubleDoubleVector {
  /**
   * An entry below this share of its terms is zero as far as this precision can tell. It is a
   * hundred times what a solve may leave.
   */
  private static final double NOISE = 100 * IterativeRefinement.RESIDUAL;

  final double[] high;
  final double[] low;

  /** Positive exactly for the listed entries. */
  final double[] terms;

  /**
   * After a careful solve, how each entry would move if every equation were out by a random share
   * of its terms; else empty. It is carried through sums with its sign, because the errors of one
   * solve largely cancel in them.
   */
  private double[] drift = {};

  private final int[] indices;
  private int count;

  public DoubleDoubleVector(int size) {
    high = new double[size];
    low = new double[size];
    terms = new double[size];
    indices = new int[size];
  }

  public int count() {
    return count;
  }

  public int index(int k) {
    return indices[k];
  }

  public void clear() {
    for (int k = 0; k < count; k++) {
      int i = indices[k];
      high[i] = 0;
      low[i] = 0;
      terms[i] = 0;
      if (drift.length > 0) {
        drift[i] = 0;
      }
    }
    count = 0;
  }

  /** An entry, rounded; zero if it is noise. */
  public double get(int i) {
    double value = high[i] + low[i];
    return Math.abs(value) <= noise(i) ? 0 : value;
  }

  /** An entry less one of the model's numbers, rounded; zero if the two differ by noise. */
  public double minus(int i, double number) {
    double difference = high[i] - number + low[i];
    if (Math.abs(difference) < 1e-3 * Math.abs(number)) {
      difference -= Decimals.residue(number);
    }
    return Math.abs(difference) <= noise(i) ? 0 : difference;
  }

  private double noise(int i) {
    return NOISE * (drift.length == 0 ? terms[i] : terms[i] + Math.abs(drift[i]));
  }

  /** Whether an entry may be noise although it is large beside its own terms. */
  boolean hasDrift() {
    return drift.length > 0;
  }

  void addDrift(int i, double amount) {
    if (drift.length == 0) {
      drift = new double[terms.length];
    }
    drift[i] += terms[i] > 0 ? amount : 0;
  }

  public double terms(int i) {
    return terms[i];
  }

  /** Adds a number that is just the double it is. */
  public void add(int i, double number) {
    add(i, number, 0, Math.abs(number));
  }

  /** Adds one of the model's numbers, read as a decimal. */
  public void addDecimal(int i, double number) {
    if (number != 0) {
      add(i, number, Decimals.residue(number), Math.abs(number));
    }
  }

  /** Adds one of the model's numbers times an entry of another vector. */
  public void addProduct(int i, double number, DoubleDoubleVector other, int at) {
    addProduct(i, number, Decimals.residue(number), other, at);
  }

  /** The same for a number whose residue is given. */
  public void addProduct(int i, double number, double residue, DoubleDoubleVector other, int at) {
    double factor = other.high[at];
    double product = number * factor;
    add(
        i,
        product,
        ErrorFree.productError(number, factor, product) + number * other.low[at] + residue * factor,
        Math.abs(number) * other.terms[at]);
    if (other.drift.length > 0) {
      addDrift(i, number * other.drift[at]);
    }
  }

  /**
   * Subtracts {@code factor (entry + residue)}, where the residue is below the entry's last bit.
   */
  void subtractProduct(int i, double factor, double entry, double residue) {
    double product = -factor * entry;
    add(
        i,
        product,
        ErrorFree.productError(-factor, entry, product) - factor * residue,
        Math.abs(product));
  }

  /** Makes an entry's first double its rounded value. */
  void normalize(int i) {
    double large = high[i];
    double small = low[i];
    high[i] = 0;
    low[i] = 0;
    add(i, large, 0, 0);
    add(i, small, 0, 0);
  }

  public void add(int i, double large, double small, double size) {
    if (terms[i] == 0) {
      if (size == 0) {
        return;
      }
      indices[count++] = i;
    }
    double old = high[i];
    double sum = old + large;
    double taken = sum - old;
    high[i] = sum;
    low[i] += small + ((old - (sum - taken)) + (large - taken));
    terms[i] += size;
  }
}
