/** Solving with a basis in floating point: the sparse LU, the dense dictionary, and scaling. */
@NullMarked
package org.pivotlab.algebra.internal;

import org.jspecify.annotations.NullMarked;
