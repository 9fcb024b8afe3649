/**
 * Solves with a basis in double-double arithmetic. Start with {@link
 * org.pivotlab.algebra.internal.precise.DoubleDoubleBasis}.
 */
@NullMarked
package org.pivotlab.algebra.internal.precise;

import org.jspecify.annotations.NullMarked;
