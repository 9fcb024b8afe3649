/**
 * Orders of elimination that keep a Cholesky factor sparse. Start with {@link
 * org.pivotlab.algebra.internal.ordering.OrderSearch}.
 */
@NullMarked
package org.pivotlab.algebra.internal.ordering;

import org.jspecify.annotations.NullMarked;
