/** Pricing rules: which variable enters the basis, or in the dual simplex which leaves. */
@NullMarked
package org.pivotlab.pricing;

import org.jspecify.annotations.NullMarked;
