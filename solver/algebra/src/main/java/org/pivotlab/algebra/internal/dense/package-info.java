/**
 * The inner loops of dense factorisations, in plain Java and on the Vector API. Start with {@link
 * org.pivotlab.algebra.internal.dense.BlockUpdate}.
 */
@NullMarked
package org.pivotlab.algebra.internal.dense;

import org.jspecify.annotations.NullMarked;
