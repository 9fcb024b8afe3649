/** Solving with a basis in rational arithmetic. */
@NullMarked
package org.pivotlab.algebra.internal.exact;

import org.jspecify.annotations.NullMarked;
