/**
 * The Newton systems of an interior-point method: their ordering, Cholesky factor and solves. Start
 * with {@link org.pivotlab.algebra.internal.cholesky.NewtonSystem}.
 */
@NullMarked
package org.pivotlab.algebra.internal.cholesky;

import org.jspecify.annotations.NullMarked;
