/**
 * Solves with a basis in rational arithmetic. Start with {@link
 * org.pivotlab.algebra.internal.exact.ExactBasis}.
 */
@NullMarked
package org.pivotlab.algebra.internal.exact;

import org.jspecify.annotations.NullMarked;
