/**
 * The rules that choose the leaving row. They use only the public interfaces. Start with {@link
 * org.pivotlab.pricing.internal.dual.DualDantzig}.
 */
@NullMarked
package org.pivotlab.pricing.internal.dual;

import org.jspecify.annotations.NullMarked;
