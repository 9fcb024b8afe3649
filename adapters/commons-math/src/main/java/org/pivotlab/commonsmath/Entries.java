package org.pivotlab.commonsmath;

import org.apache.commons.math3.linear.RealVector;

/**
 * Visits a vector's nonzeros in time proportional to what it stores. It is a vector itself only
 * because the type of a sparse iterator's entries is protected.
 */
abstract class Entries extends RealVector {
  @FunctionalInterface
  interface Visitor {
    void accept(int index, double value);
  }

  static void forEachNonzero(RealVector vector, Visitor visitor) {
    // The iterator of a dense vector cannot begin on an empty one.
    if (vector.getDimension() > 0) {
      vector
          .sparseIterator()
          .forEachRemaining(entry -> visitor.accept(entry.getIndex(), entry.getValue()));
    }
  }
}
