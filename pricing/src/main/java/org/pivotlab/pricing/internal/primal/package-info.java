/**
 * The rules that choose the entering variable. They use only the public interfaces. Start with
 * {@link org.pivotlab.pricing.internal.primal.Dantzig}.
 */
@NullMarked
package org.pivotlab.pricing.internal.primal;

import org.jspecify.annotations.NullMarked;
