/** The symmetric systems of an interior-point method: their ordering, factor and solves. */
@NullMarked
package org.pivotlab.algebra.internal.cholesky;

import org.jspecify.annotations.NullMarked;
