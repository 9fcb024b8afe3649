/**
 * The sparse LU factorisation of a basis, its solves and its updates. Start with {@link
 * org.pivotlab.algebra.internal.lu.LuFactor}.
 */
@NullMarked
package org.pivotlab.algebra.internal.lu;

import org.jspecify.annotations.NullMarked;
